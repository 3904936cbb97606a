models:
  - name: scheduled_curves
    description: >-
      The proxy curves of resources that run to a schedule or have no curve: 6.5.7.3(4)(a), (b)
      and (d)(i).
    config:
      schema: staging
      meta:
        grain: [resource, sced_timestamp]
