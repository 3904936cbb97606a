models:
  - name: rtlpx
    description: >-
      The energy lost to a physical switch. It is dated by the day that it settles on, whichever
      day the interval is in.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: MWh
        grain: [operating_day, resource, interval_start]
        value: rtlpx
        formula: >-
          max(0, {baseline_rtmg} - {rtmg}), unless supplied; the baseline is the interval from
          {baseline_start}
