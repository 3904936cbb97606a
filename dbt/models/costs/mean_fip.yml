models:
  - name: mean_fip
    description: >-
      The mean FIP over days 1 to 15 of the month before, gaps filled from the latest earlier day.
    config:
      schema: determinants
      meta:
        section: "Verifiable Cost Manual"
        unit: "$/MMBtu"
        grain: [operating_day]
        value: mean_fip
        formula: the mean of {prices}, from {source_file}
