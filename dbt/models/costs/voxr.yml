models:
  - name: voxr
    description: The fuel adder as a share of the mean fuel price.
    config:
      schema: determinants
      meta:
        section: "Verifiable Cost Manual"
        unit: none
        grain: [operating_day, resource]
        value: voxr
        formula: "{fa} / {mean_fip}"
        inputs:
          - [fa, resource]
          - [mean_fip]
          - [supplied, holder=resource, "determinant='VOXR'"]
