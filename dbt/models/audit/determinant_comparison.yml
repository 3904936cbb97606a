models:
  - name: determinant_comparison
    description: >-
      ERCOT's intermediate values from its extracts, beside ours, in the order that they are
      computed.
    config:
      schema: audit
      meta:
        grain: [charge, determinant, resource, interval_start]
