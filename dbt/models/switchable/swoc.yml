models:
  - name: swoc
    description: >-
      The switchable operating cost above LSL, less what was avoided in the other grid.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [operating_day, resource]
        value: swoc
        formula: "{operating_cost} - {opc}"
        inputs:
          - [switch_intervals, train=resource]
          - [opc, resource]
