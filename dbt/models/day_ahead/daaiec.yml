models:
  - name: daaiec
    description: >-
      The day-ahead average incremental energy cost: the mean height of the capped offer curve.
    config:
      schema: determinants
      meta:
        section: "4.6.5"
        unit: "$/MWh"
        grain: [resource, interval_start]
        value: daaiec
        formula: >-
          {curve_area} / ({daesr} - {from_mw}), the area under {offer_price} at {offer_mw} MW, cut
          at {rteocost}
        rules: [aiec_base]
        inputs:
          - [daesr, resource, interval_start]
          - [rteocost, resource, interval_start]
          - [offer_curves, resource, interval_start, "curve='day_ahead'"]
          - [supplied, holder=resource, interval_start, "determinant='DAAIEC'"]
