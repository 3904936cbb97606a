models:
  - name: damwrmrrevqsetot
    description: The total of DAMWRMRREV for a QSE and hour.
    config:
      schema: charges
      meta:
        section: "4.6.2.3.1 (2010)"
        unit: "$"
        grain: [qse, interval_start]
        value: amount
        formula: >-
          the sum of {members} rounded amounts, of which {unsettled_members} are unsettled
        inputs:
          - [damwrmrrev, qse, interval_start]
