models:
  - name: rucexrr
    description: Revenue less cost above LSL in RUC-committed hours.
    config:
      schema: determinants
      meta:
        section: "5.7.1.3"
        unit: "$"
        grain: [operating_day, resource]
        value: rucexrr
        formula: >-
          max(0, {excess_revenue}), the sum of (RTSPP - cost cap) * max(0, RTMG - L) + other
          revenue
        inputs:
          - [ruc_intervals, train=resource, "role='commit'"]
