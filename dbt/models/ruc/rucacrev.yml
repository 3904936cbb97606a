models:
  - name: rucacrev
    description: >-
      The revenue from a train's added capacity, where RUC moved it up from its own commitment.
    config:
      schema: determinants
      meta:
        section: "5.7.2"
        unit: "$"
        grain: [operating_day, resource]
        value: rucacrev
        formula: >-
          max(0, {minimum_energy_revenue} + max(0, {excess_revenue})), over the moved-up intervals
        inputs:
          - [ruc_intervals, train=resource, "role='commit'"]
