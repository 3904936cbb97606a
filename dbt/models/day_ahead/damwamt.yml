models:
  - name: damwamt
    description: The day-ahead make-whole payment.
    config:
      schema: charges
      meta:
        section: "4.6.2.3.1"
        unit: "$"
        grain: [resource, interval_start]
        value: amount
        formula: -{shortfall} * {daesr} / {period_daesr}
        inputs:
          - [dam_shortfall, resource, period_start]
