models:
  - name: rucdcamt
    description: The RUC decommitment payment, on the day that the decommitment begins.
    config:
      schema: charges
      meta:
        section: "5.7.3"
        unit: "$"
        grain: [resource, interval_start]
        value: amount
        formula: >-
          -max(0, {supr} - {avoided_loss}) / {ncdchr}, where the loss avoided is the sum of max(0,
          MEPR - RTSPP) * L
        inputs:
          - [ruc_start_costs, train=resource, commitment_start, "event='decommit'"]
          - [ruc_intervals, train=resource, commitment_start, "role='decommit'"]
