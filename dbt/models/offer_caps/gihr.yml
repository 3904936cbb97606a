models:
  - name: gihr
    description: The generic incremental heat rate.
    config:
      schema: determinants
      meta:
        section: "4.4.9.4.1(1)"
        unit: MMBtu/MWh
        grain: [operating_day, resource]
        value: gihr
        formula: 10.5 if {commercial_operation_date} is on or before 2004-01-01, else 14.5
        inputs:
          - [resource_days, resource]
