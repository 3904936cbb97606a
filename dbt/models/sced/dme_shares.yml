models:
  - name: dme_shares
    description: >-
      Each decision-making entity's share of a constraint's import side, and whether it is
      pivotal.
    config:
      schema: sced
      meta:
        section: "3.19.4(2)"
        unit: percent
        grain: [constraint_name, contingency_name, dme, sced_timestamp]
        value: share
        formula: >-
          100 * {effective_capacity} / {import_capacity}; without it the flow is
          {flow_without_mw}, against a limit of {limit_mw}
        rules: [sf_threshold]
        inputs:
          - [shift_factors, constraint_name, contingency_name, dme, sced_timestamp]
