models:
  - name: lost_revenue
    description: The revenue lost in each interval of a physical switch.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [operating_day, resource, interval_start]
        value: lost_revenue
        formula: "{rtspp} * {rtlpx}"
        inputs:
          - [rtlpx, resource, interval_start]
