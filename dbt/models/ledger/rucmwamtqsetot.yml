models:
  - name: rucmwamtqsetot
    description: The total of RUCMWAMT for a QSE and hour.
    config:
      schema: charges
      meta:
        section: "5.7.1"
        unit: "$"
        grain: [qse, interval_start]
        value: amount
        formula: >-
          the sum of {members} rounded amounts, of which {unsettled_members} are unsettled
        inputs:
          - [rucmwamt, qse, interval_start]
