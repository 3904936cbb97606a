models:
  - name: curve_agreement
    description: >-
      Our curves against ERCOT's published SCED1 and SCED2 curves, by rule and day, with the
      largest gaps.
    config:
      schema: sced
      meta:
        section: "6.5.7.3"
        unit: "$/MWh"
        grain: [operating_day, step, rule]
