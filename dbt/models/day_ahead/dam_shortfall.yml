models:
  - name: dam_shortfall
    description: How far a commitment period's revenue falls short of its guaranteed cost.
    config:
      schema: determinants
      meta:
        section: "4.6.2.3.1"
        unit: "$"
        grain: [resource, period_start]
        value: shortfall
        formula: max(0, {damgcost} + {daerev} + {daasrev})
        inputs:
          - [damgcost, resource, period_start]
          - [daerev, train=resource, period_start]
          - [daasrev, train=resource, period_start]
