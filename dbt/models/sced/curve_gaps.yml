models:
  - name: curve_gaps
    description: >-
      The gap between our curve and ERCOT's in each run, at ten prices evenly spread from LSL to
      HSL.
    config:
      schema: staging
      meta:
        grain: [resource, sced_timestamp, step]
