models:
  - name: day_rules
    description: The rules in force as one row per day. A day with no rule has a null.
    config:
      schema: staging
      meta:
        grain: [operating_day]
