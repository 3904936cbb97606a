models:
  - name: rucdcamtqsetot
    description: The total of RUCDCAMT for a QSE and hour.
    config:
      schema: charges
      meta:
        section: "5.7.3"
        unit: "$"
        grain: [qse, interval_start]
        value: amount
        formula: >-
          the sum of {members} rounded amounts, of which {unsettled_members} are unsettled
        inputs:
          - [rucdcamt, qse, interval_start]
