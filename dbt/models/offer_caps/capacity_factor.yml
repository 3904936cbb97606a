models:
  - name: capacity_factor
    description: >-
      A train's capacity factor over the 12 months that end two months before the day's own.
    config:
      schema: determinants
      meta:
        section: "4.4.9.4.1(1)(e)"
        unit: percent
        grain: [operating_day, train]
        value: capacity_factor
        formula: >-
          100 * {metered_mwh} / ({capacity_mw} * {metered_intervals} / 4), over
          {coverage_percent}% of the window
        inputs:
          - [metered_months, resource=train, "month>=window_start", "month<=window_end"]
