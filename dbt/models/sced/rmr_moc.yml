models:
  - name: rmr_moc
    description: >-
      An RMR unit's cap in each run where NPRR826 sets it. It binds only while the unit is
      mitigated.
    config:
      schema: sced
      meta:
        section: "4.4.9.4.3(1)(e)"
        unit: "$/MWh"
        grain: [resource, sced_timestamp]
        value: moc
        formula: "{lambda1} + {adder}, the lowest over the analysed constraints"
        rules: [rmr_moc]
        inputs:
          - [rmr_constraint_values, resource, sced_timestamp]
