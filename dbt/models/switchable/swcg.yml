models:
  - name: swcg
    description: The switchable cost guarantee.
    config:
      schema: determinants
      meta:
        section: "6.6.12.1"
        unit: "$"
        grain: [operating_day, resource]
        value: swcg
        formula: "{swsuc} + {swmec} + {swoc} + {swac} + {swpslr}"
        inputs:
          - [swsuc, resource]
          - [swmec, resource]
          - [swoc, resource]
          - [swac, resource]
          - [swpslr, resource]
