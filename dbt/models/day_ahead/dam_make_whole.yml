models:
  - name: dam_make_whole
    description: Each period's shortfall, spread over its hours by their awards.
    config:
      schema: staging
      meta:
        grain: [resource, interval_start]
