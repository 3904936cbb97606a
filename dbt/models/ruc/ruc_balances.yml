models:
  - name: ruc_balances
    description: Each RUC-committed hour beside its day's guarantee and revenues.
    config:
      schema: staging
      meta:
        grain: [resource, interval_start]
