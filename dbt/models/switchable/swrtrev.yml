models:
  - name: swrtrev
    description: The real-time revenue of the switched hours.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [operating_day, resource]
        value: swrtrev
        formula: >-
          max(0, {revenue}), the sum of RTSPP * RTMG - other payments + reserve revenue
        rules: [switchable]
        inputs:
          - [switch_intervals, train=resource]
