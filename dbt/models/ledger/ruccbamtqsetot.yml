models:
  - name: ruccbamtqsetot
    description: The total of RUCCBAMT for a QSE and hour.
    config:
      schema: charges
      meta:
        section: "5.7.2"
        unit: "$"
        grain: [qse, interval_start]
        value: amount
        formula: >-
          the sum of {members} rounded amounts, of which {unsettled_members} are unsettled
        inputs:
          - [ruccbamt, qse, interval_start]
