models:
  - name: damwamtqsetot
    description: The total of DAMWAMT for a QSE and hour.
    config:
      schema: charges
      meta:
        section: "4.6.2.3.1"
        unit: "$"
        grain: [qse, interval_start]
        value: amount
        formula: >-
          the sum of {members} rounded amounts, of which {unsettled_members} are unsettled
        inputs:
          - [damwamt, qse, interval_start]
