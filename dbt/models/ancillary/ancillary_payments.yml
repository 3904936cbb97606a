models:
  - name: ancillary_payments
    description: The day-ahead ancillary payments of every service, by QSE and hour.
    config:
      schema: staging
      meta:
        grain: [qse, service, has_resource, interval_start]
