models:
  - name: reconciliation
    description: ERCOT's latest statement against the ledger, at the grain of the statement.
    config:
      schema: audit
      meta:
        section: "9.14"
        unit: "$"
        grain: [operating_day, charge, qse, account_id, resource, settlement_point, interval_start]
