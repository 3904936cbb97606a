models:
  - name: shift_factors
    description: >-
      Each supplied shift factor with the resource's telemetry in that run. Negative is the import
      side.
    config:
      schema: sced
      meta:
        section: "3.19.4"
        unit: none
        grain: [constraint_name, contingency_name, resource, sced_timestamp]
        formula: SF {sf}, HSL {hsl}, LSL {lsl}, base point {base_point}
