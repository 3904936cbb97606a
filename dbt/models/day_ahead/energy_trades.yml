models:
  - name: energy_trades
    description: Day-ahead energy sold and bought, by QSE, settlement point and hour.
    config:
      schema: staging
      meta:
        grain: [qse, settlement_point, interval_start, is_sale]
