models:
  - name: dam_make_whole
    description: Each period's shortfall, spread over its hours by their awards.
    config:
      schema: staging
      meta:
        grain: [resource, interval_start]

unit_tests:
  - name: make_whole_rounds_half_a_cent_away_from_zero
    description: As doubles, 2.01 / 2 and 2000000.005 - 2000000 both fall short of the tie.
    model: dam_make_whole
    given:
      - input: ref('committed_hours')
        format: csv
        rows: |
          resource,train,operating_day,period_start,daesr
          unit,tie,2025-01-30,2025-01-30 12:00:00Z,1
          unit,under_a_tie,2025-01-30,2025-01-30 12:00:00Z,1
          unit,tie_from_large_sums,2025-01-30,2025-01-30 12:00:00Z,1
      - {input: ref('resource_days'), rows: [{resource: unit, operating_day: 2025-01-30}]}
      - input: ref('dam_shortfall')
        format: csv
        rows: |
          resource,period_start,damgcost,shortfall,period_daesr
          tie,2025-01-30 12:00:00Z,10,2.01,2
          under_a_tie,2025-01-30 12:00:00Z,10,2.009999,2
          tie_from_large_sums,2025-01-30 12:00:00Z,2000000.005,0.004999999888241291,1
    expect:
      rows:
        - {resource: tie, amount: -1.01}
        - {resource: under_a_tie, amount: -1.00}
        - {resource: tie_from_large_sums, amount: -0.01}
