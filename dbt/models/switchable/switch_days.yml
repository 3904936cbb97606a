models:
  - name: switch_days
    description: Each train and day with an eligible switch, with its supplied daily amounts.
    config:
      schema: staging
      meta:
        grain: [operating_day, resource]
