models:
  - name: ruc_start_events
    description: Each start, transition and decommitment that is priced at SUPR.
    config:
      schema: staging
      meta:
        grain: [train, event, interval_start]
