models:
  - name: swpslr
    description: The revenue lost to a physical switch, less the fuel it saved.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [operating_day, resource]
        value: swpslr
        formula: "{lost_revenue} - ({fip} + {fa}) * {sfc}"
        inputs:
          - [lost_revenue, resource]
          - [fip]
          - [supplied, holder=resource, "determinant='SFC'"]
