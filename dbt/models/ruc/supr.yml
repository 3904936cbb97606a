models:
  - name: supr
    description: >-
      The startup price: the offer, limited to SUCAP where offers are capped; with no offer,
      SUCAP.
    config:
      schema: determinants
      meta:
        section: "5.7.1.1"
        unit: "$"
        grain: [resource, interval_start, start_type]
        value: supr
        formula: offer {suo}, cap {sucap}
        rules: [offer_caps]
        inputs:
          - [sucap, resource, interval_start, start_type, "market='RUC'"]
          - [supplied, holder=resource, interval_start, start_type, "determinant='SUO'"]
