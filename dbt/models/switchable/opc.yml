models:
  - name: opc
    description: The operating cost avoided in the other grid.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [operating_day, resource]
        value: opc
        formula: the sum of the avoided rate * AENG
        rules: [switchable]
        inputs:
          - [switch_intervals, train=resource]
