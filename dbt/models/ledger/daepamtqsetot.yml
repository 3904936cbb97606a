models:
  - name: daepamtqsetot
    description: The total of DAEPAMT for a QSE and hour.
    config:
      schema: charges
      meta:
        section: "4.6.2.2"
        unit: "$"
        grain: [qse, interval_start]
        value: amount
        formula: >-
          the sum of {members} rounded amounts, of which {unsettled_members} are unsettled
        inputs:
          - [daepamt, qse, interval_start]
