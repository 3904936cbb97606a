models:
  - name: dam_hourly_costs
    description: >-
      A committed hour's minimum-energy and incremental cost. An hour that telemetry shows
      off-line has none.
    config:
      schema: determinants
      meta:
        section: "4.6.2.3.1"
        unit: "$"
        grain: [resource, interval_start]
        value: hourly_cost
        formula: >-
          min({dameo}, {mecap}) * {dalsl} + {daaiec} * ({daesr} - {dalsl}), unless off-line
          ({is_offline})
        rules: [offer_caps]
        inputs:
          - [daaiec, resource, interval_start]
          - [mecap, resource, interval_start]
