models:
  - name: real_time_inputs
    description: >-
      Each interval of a real-time charge with its meter, price, limits and other payments.
    config:
      schema: staging
      meta:
        grain: [train, role, interval_start]
