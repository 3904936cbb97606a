models:
  - name: damwrmrrev
    description: >-
      An RMR unit's day-ahead make-whole: computed, not paid, and not in the ledger.
    config:
      schema: charges
      meta:
        section: "4.6.2.3.1(5) (2010)"
        unit: "$"
        grain: [resource, interval_start]
        value: amount
        formula: -{shortfall} * {daesr} / {period_daesr}
        inputs:
          - [dam_shortfall, resource, period_start]
