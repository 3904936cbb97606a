models:
  - name: rules_in_force
    description: The version of each rule that a day was settled under.
    config:
      schema: rulebook
      meta:
        grain: [operating_day, name]
