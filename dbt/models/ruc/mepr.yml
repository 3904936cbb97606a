models:
  - name: mepr
    description: >-
      The minimum-energy price: the offer, limited to MECAP where offers are capped; with no
      offer, MECAP.
    config:
      schema: determinants
      meta:
        section: "5.7.1.1"
        unit: "$/MWh"
        grain: [resource, interval_start]
        value: mepr
        formula: offer {meo}, cap {mecap}
        rules: [offer_caps]
        inputs:
          - [mecap, resource, interval_start=hour_start]
          - [supplied, holder=resource, interval_start, "determinant='MEO'"]
