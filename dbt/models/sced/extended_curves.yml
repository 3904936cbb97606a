models:
  - name: extended_curves
    description: >-
      Submitted curves, extended to LSL and HSL: 6.5.7.3(4)(c) and (d)(ii), and the base of a
      transition's curve.
    config:
      schema: staging
      meta:
        grain: [resource, sced_timestamp]
