models:
  - name: ranked_issues
    description: >-
      The statements that cover each charge, the latest first.
    config:
      schema: staging
      meta:
        grain: [operating_day, party, market, charge, issue]
