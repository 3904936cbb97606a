models:
  - name: rmr_constraint_values
    description: What each analysed constraint allows an RMR unit's cap to add to lambda.
    config:
      schema: sced
      meta:
        section: "4.4.9.4.3(1)(a) to (d)"
        unit: "$/MWh"
        grain: [resource, constraint_name, contingency_name, sced_timestamp]
        value: adder
        formula: >-
          min({highest_value} + 0.01, {max_shadow_price} - 1) * {unloading_sf}, where
          {highest_value} is the largest max(0, step 2 price at HSL - {lambda1}) / |SF| below the
          maximum
        rules: [rmr_moc, rmrsf]
