models:
  - name: daesamtqsetot
    description: The total of DAESAMT for a QSE and hour.
    config:
      schema: charges
      meta:
        section: "4.6.2.1"
        unit: "$"
        grain: [qse, interval_start]
        value: amount
        formula: >-
          the sum of {members} rounded amounts, of which {unsettled_members} are unsettled
        inputs:
          - [daesamt, qse, interval_start]
