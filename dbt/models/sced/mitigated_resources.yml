models:
  - name: mitigated_resources
    description: >-
      One row for each SCED run in which a resource is mitigated, which it stays to the end of the
      hour.
    config:
      schema: sced
      meta:
        section: "3.19.4(7), (8)"
        grain: [resource, sced_timestamp]
        formula: "mitigated since {mitigated_since}, on {constraint_name}: {reason}"
        rules: [sf_threshold, dme_share_threshold]
        inputs:
          - [constraint_tests, constraint_name, sced_timestamp=mitigated_since]
