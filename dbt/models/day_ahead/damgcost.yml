models:
  - name: damgcost
    description: The guaranteed cost of a day-ahead commitment period.
    config:
      schema: determinants
      meta:
        section: "4.6.2.3.1"
        unit: "$"
        grain: [resource, period_start]
        value: damgcost
        formula: >-
          {start_cost} for the start + {transition_cost} for transitions + {hourly_cost} for the
          hours
        inputs:
          - [dam_start_costs, train=resource, period_start]
          - [dam_hourly_costs, train=resource, period_start]
