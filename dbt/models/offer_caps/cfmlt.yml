models:
  - name: cfmlt
    description: >-
      The capacity factor multiplier. It enters the Mitigated Offer Cap only under `moc = cfmlt`.
    config:
      schema: determinants
      meta:
        section: "4.4.9.4.1(1)(d)"
        unit: none
        grain: [operating_day, resource]
        value: cfmlt
        formula: the band of a capacity factor of {capacity_factor}%
        inputs:
          - [capacity_factor, train]
          - [supplied, holder=resource, "determinant='CFMLT'"]
