models:
  - name: ancillary_payments
    description: The day-ahead ancillary payments of every service, by QSE and hour.
    config:
      schema: staging
      meta:
        grain: [qse, service, has_resource, interval_start]

unit_tests:
  - name: ancillary_awards_add_up_before_half_a_cent_is_rounded
    model: ancillary_payments
    given:
      - {input: ref('days'), rows: [{operating_day: 2025-01-30}]}
      - input: ref('ancillary_awards')
        format: csv
        rows: |
          operating_day,qse,mcpc,awarded_mw
          2025-01-30,tie,2.01,0.5
          2025-01-30,under_a_tie,2.01,0.499
          2025-01-30,two_ties,2.01,0.5
          2025-01-30,two_ties,2.01,0.5
      - {input: ref('dam_hours'), rows: []}
      - {input: "source('market', 'dam_loads')", rows: []}
      - {input: "source('market', 'dam_resources')", rows: []}
    expect:
      rows:
        - {qse: tie, amount: -1.01}
        - {qse: under_a_tie, amount: -1.00}
        - {qse: two_ties, amount: -2.01}
