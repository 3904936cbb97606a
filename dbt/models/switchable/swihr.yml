models:
  - name: swihr
    description: The number of eligible instructed hours in the day.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: hours
        grain: [operating_day, resource]
        value: swihr
        formula: "{swihr} hours"
        inputs:
          - [switch_terms, train=resource]
