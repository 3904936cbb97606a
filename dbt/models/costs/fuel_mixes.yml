models:
  - name: fuel_mixes
    description: >-
      The price of a resource's approved fuel mix: for a start, at LSL and above LSL.
    config:
      schema: determinants
      meta:
        section: "5.6.1; Verifiable Cost Manual"
        unit: "$/MMBtu"
        grain: [operating_day, resource, purpose]
        value: mix
        formula: ({gas_share} * {fip} + {oil_share} * {fop} + {solid_share} * {sfp}) / 100
        inputs:
          - [fip]
