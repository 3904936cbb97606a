models:
  - name: committed_hours
    description: Each committed hour being settled, with what limits its offers.
    config:
      schema: staging
      meta:
        grain: [resource, interval_start]
