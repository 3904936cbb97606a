models:
  - name: dam_start_costs
    description: >-
      What a period is guaranteed for its start, and for each change of configuration within it.
    config:
      schema: determinants
      meta:
        section: "4.6.2.3.1"
        unit: "$"
        grain: [train, interval_start]
        value: start_cost
        formula: >-
          {event}: max(0, {dasuo} - {dasuo_before}) at the {start_type} offer, where paid
          ({is_paid})
        inputs:
          - [start_terms, train, commitment_start=period_start, "kind='day_ahead'"]
          - [dasuo, resource, interval_start, start_type]
          - [dasuo, resource=resource_before, interval_start=hour_before, start_type]
