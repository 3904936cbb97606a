models:
  - name: approved_costs
    description: >-
      The verifiable costs in force, with standard O&M where it is elected, and whether they have
      lapsed.
    config:
      schema: determinants
      meta:
        section: "5.6.1"
        grain: [operating_day, resource]
        formula: costs effective from {effective_from}
        inputs:
          - [standard_om, resource]
          - [filing_duties, resource]
