models:
  - name: floored_curves
    description: "The proxy curves of RUC-committed and switched resources: 6.5.7.3(4)(e)."
    config:
      schema: staging
      meta:
        grain: [resource, sced_timestamp]
