models:
  - name: fa
    description: The fuel adder.
    config:
      schema: determinants
      meta:
        section: "Verifiable Cost Manual"
        unit: "$/MMBtu"
        grain: [operating_day, resource]
        value: fa
        formula: the supplied or approved adder, else the default
        rules: [default_fa]
        inputs:
          - [supplied, holder=resource, "determinant='FA'"]
