models:
  - name: swmwamtqsetot
    description: The total of SWMWAMT for a QSE and hour.
    config:
      schema: charges
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [qse, interval_start]
        value: amount
        formula: >-
          the sum of {members} rounded amounts, of which {unsettled_members} are unsettled
        inputs:
          - [swmwamt, qse, interval_start]
