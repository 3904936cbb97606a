models:
  - name: daasrev
    description: A committed hour's ancillary revenue.
    config:
      schema: determinants
      meta:
        section: "4.6.2.3.1"
        unit: "$"
        grain: [resource, interval_start]
        value: daasrev
        formula: -(the sum of MCPC * award over the services)
        inputs:
          - [ancillary_awards, resource, interval_start]
