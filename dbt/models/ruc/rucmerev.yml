models:
  - name: rucmerev
    description: The revenue from minimum energy in RUC-committed hours.
    config:
      schema: determinants
      meta:
        section: "5.7.1.2"
        unit: "$"
        grain: [operating_day, resource]
        value: rucmerev
        formula: the sum of RTSPP * min(L, RTMG)
        inputs:
          - [ruc_intervals, train=resource, "role='commit'"]
