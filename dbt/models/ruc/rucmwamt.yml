models:
  - name: rucmwamt
    description: The RUC make-whole payment.
    config:
      schema: charges
      meta:
        section: "5.7.1"
        unit: "$"
        grain: [resource, interval_start]
        value: amount
        formula: -max(0, {rucg} - {rucmerev} - {rucexrr} - {rucexrqc}) / {ruchr}
        inputs:
          - [rucg, resource]
          - [rucmerev, resource]
          - [rucexrr, resource]
          - [rucexrqc, resource]
