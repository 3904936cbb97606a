models:
  - name: daerev
    description: A committed hour's energy revenue.
    config:
      schema: determinants
      meta:
        section: "4.6.2.3.1"
        unit: "$"
        grain: [resource, interval_start]
        value: daerev
        formula: -{daspp} * {daesr}
        inputs:
          - [daspp, settlement_point, interval_start]
          - [logical_node_daspp, resource, interval_start]
