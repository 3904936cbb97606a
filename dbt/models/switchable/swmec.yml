models:
  - name: swmec
    description: The switchable minimum-energy cost.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [operating_day, resource]
        value: swmec
        formula: the sum of the minimum-energy rate * min(L, RTMG)
        inputs:
          - [switch_intervals, train=resource]
