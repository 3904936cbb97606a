models:
  - name: rtmg
    description: >-
      The metered generation of each train with a real-time commitment: supplied, else ERCOT's
      meter.
    config:
      schema: determinants
      meta:
        section: "5.7.1.1"
        unit: MWh
        grain: [resource, interval_start]
        value: rtmg
        formula: "{rtmg} MWh"
