models:
  - name: switch_rates
    description: >-
      The cost per MWh of each switched interval: at LSL, above it, and of the energy not made in
      the other grid.
    config:
      schema: staging
      meta:
        grain: [train, interval_start]
