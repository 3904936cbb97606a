models:
  - name: rucexrqc
    description: Revenue less cost in QSE clawback intervals.
    config:
      schema: determinants
      meta:
        section: "5.7.1.4"
        unit: "$"
        grain: [operating_day, resource]
        value: rucexrqc
        formula: >-
          max(0, {clawback_margin}), the sum where QCLAW = 1 of RTSPP * RTMG + other revenue -
          MEPR * min(L, RTMG) - cost cap * max(0, RTMG - L)
        inputs:
          - [ruc_intervals, train=resource, "role='clawback'"]
