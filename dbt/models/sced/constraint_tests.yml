models:
  - name: constraint_tests
    description: >-
      Whether each constraint is competitive in each SCED run, beside ERCOT's published status.
    config:
      schema: sced
      meta:
        section: "3.19.4"
        unit: true or false
        grain: [constraint_name, contingency_name, sced_timestamp]
        value: is_competitive
        formula: >-
          {decided_by}: ECI {eci}; a pivotal DME: {has_pivotal_dme}; largest import shift factor
          {largest_import_sf}; failed earlier in the hour: {failed_earlier}; ERCOT says
          {cct_status}
        rules: [constraint_tests, eci_threshold, sf_threshold]
        inputs:
          - [dme_shares, constraint_name, contingency_name, sced_timestamp]
