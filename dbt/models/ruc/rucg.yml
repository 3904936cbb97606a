models:
  - name: rucg
    description: The RUC guarantee.
    config:
      schema: determinants
      meta:
        section: "5.7.1.1"
        unit: "$"
        grain: [operating_day, resource]
        value: rucg
        formula: >-
          {start_cost} for starts and transitions + {minimum_energy_cost}, the sum of MEPR *
          min(L, RTMG)
        inputs:
          - [ruc_start_costs, train=resource]
          - [ruc_intervals, train=resource, "role='commit'"]
          - [ruc_hours, train=resource]
