models:
  - name: dasuo
    description: >-
      A committed hour's startup offer of each type, limited to SUCAP where offers are capped.
    config:
      schema: determinants
      meta:
        section: "4.6.2.3.1"
        unit: "$"
        grain: [resource, interval_start, start_type]
        value: dasuo
        formula: min({offered}, {sucap})
        rules: [offer_caps]
        inputs:
          - [daesr, resource, interval_start]
          - [sucap, resource, interval_start, start_type, "market='DAM'"]
