models:
  - name: standard_om
    description: "Standard O&M for each registered resource: per start, and per MWh in `om`."
    config:
      schema: determinants
      meta:
        section: "5.6.1(6)"
        unit: "$/MWh"
        grain: [operating_day, resource]
        value: om
        formula: >-
          the {om_category} row: {voms_hot} hot, {voms_intermediate} intermediate, {voms_cold}
          cold, and {om} per MWh
        rules: [standard_om]
