models:
  - name: swac
    description: >-
      The other costs of a switch that ERCOT approves. One that is not supplied is 0.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [operating_day, resource]
        value: swac
        formula: "{swfc} + {sweic} + {swasic} + {swmwdc} + {swfipc}"
        inputs:
          - [supplied, holder=resource, "determinant='SWFC|SWEIC|SWASIC|SWMWDC|SWFIPC'"]
