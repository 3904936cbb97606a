models:
  - name: swsuc
    description: The switchable startup cost.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [operating_day, resource]
        value: swsuc
        formula: "{start_cost} + {adjswsuc}"
        inputs:
          - [switch_starts, resource]
          - [supplied, holder=resource, "determinant='ADJSWSUC'"]
