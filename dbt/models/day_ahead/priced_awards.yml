models:
  - name: priced_awards
    description: >-
      Each energy award of the days being settled, with ERCOT's price or else the logical node's.
    config:
      schema: staging
      meta:
        grain: [resource, interval_start]
