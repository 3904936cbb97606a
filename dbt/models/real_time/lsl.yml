models:
  - name: lsl
    description: >-
      The COP's low sustained limit, whatever its status, in each interval that a real-time charge
      needs.
    config:
      schema: determinants
      meta:
        section: "5.7.1.1"
        unit: MW
        grain: [resource, interval_start]
        value: lsl
        formula: "{lsl} MW"
        inputs:
          - [supplied, holder=resource, interval_start, "determinant='LSL'"]
