models:
  - name: metered_months
    description: >-
      Each meter's energy and each resource's highest HSL by month, so that a day need not read a
      year of files.
    config:
      schema: market
      meta:
        section: "4.4.9.4.1(1)(e)"
        unit: MWh
        grain: [month, resource]
        published_by: month
        formula: >-
          {month}: {metered_mwh} MWh in {metered_intervals} intervals, from {source_files}
