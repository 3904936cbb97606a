models:
  - name: settled_intervals
    description: >-
      The intervals that each real-time charge sums over, with the configuration that ran in them.
    config:
      schema: staging
      meta:
        grain: [train, role, interval_start]
