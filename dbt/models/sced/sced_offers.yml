models:
  - name: sced_offers
    description: >-
      Each on-line or quick-start resource's offer by SCED run, and the floor that an instruction
      puts on it.
    config:
      schema: staging
      meta:
        grain: [resource, sced_timestamp]
