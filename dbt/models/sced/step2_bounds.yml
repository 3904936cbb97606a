models:
  - name: step2_bounds
    description: >-
      Each step 1 curve with the floor and cap that step 2 puts on it, before any RMR cap.
    config:
      schema: staging
      meta:
        grain: [resource, sced_timestamp]
