models:
  - name: fprc
    description: The fuel price in the Mitigated Offer Cap of a resource with approved costs.
    config:
      schema: determinants
      meta:
        section: "4.4.9.4.1(1)"
        unit: "$/MMBtu"
        grain: [resource, interval_start]
        value: fprc
        formula: >-
          (max({wafp}, {fip} + {fa}) * {gas_share} + {fop} * {oil_share} + ({sfp} + {fa}) *
          {solid_share}) / 100
        inputs:
          - [fip]
          - [fa, resource]
          - [wafp, resource, interval_start]
          - [approved_costs, resource]
          - [supplied, holder=resource, interval_start, "determinant='RTPERFIP|RTPERFOP'"]
