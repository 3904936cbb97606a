models:
  - name: switch_legs
    description: >-
      Each physical switch near a day being settled, matched to its instruction, with the time
      that counts.
    config:
      schema: staging
      meta:
        grain: [operating_day, train, direction, shutdown_start]
