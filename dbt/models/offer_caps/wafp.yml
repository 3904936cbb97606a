models:
  - name: wafp
    description: >-
      The weighted average price of an hour's spot fuel, or 0 where it does not qualify, with its
      documentation deadlines.
    config:
      schema: determinants
      meta:
        section: "4.4.9.4.1(1)(f), (i), (j)"
        unit: "$/MMBtu"
        grain: [resource, interval_start]
        value: wafp
        formula: >-
          {submitted_price}, if above {threshold_price} and {volume_mmbtu} is enough of
          {burn_mmbtu} burned
        rules: [wafp_threshold, wafp_least_share]
        inputs:
          - [fuel_purchases, resource, interval_start]
          - [supplied, holder=resource, interval_start, "determinant='WAFP'"]
