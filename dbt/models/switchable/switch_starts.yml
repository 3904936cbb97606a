models:
  - name: switch_starts
    description: >-
      The startup cost of each switch instruction, on its first day. A train that changes
      configuration has an adjustment instead.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [resource, start_time]
        value: start_cost
        formula: >-
          {swsf} * {startup_cost} where eligible ({is_eligible}); from {from_resource}, the
          adjustment is max(0, {startup_cost} - {startup_cost_before})
        inputs:
          - [switch_terms, train=resource, start_time]
          - [start_terms, train=resource, commitment_start, "kind='switch'"]
          - [swsf, resource, start_time]
          - [verifiable_startup_cost, resource=configuration, interval_start=hour_start, start_type, "market='DAM'"]
          - [verifiable_startup_cost, resource=from_resource, interval_start=hour_start, start_type, "market='DAM'"]
          - [rcgsc, resource=configuration, interval_start=hour_start, start_type]
