models:
  - name: train_meters
    description: The meter of each train with a real-time commitment, on the days around it too.
    config:
      schema: staging
      meta:
        grain: [resource, interval_start]
