title: a fuel_prices file
about: The fuel index prices. A day with no row takes the latest earlier one.
key: [operating_day]
carried: "true"
dated_by: operating_day
columns:
  operating_day: {type: date, required: true, example: 2025-01-30}
  fip: {type: number, required: header, example: 3.12}
  fop: {type: number, example: 17.6}
refuse:
  - when: fip is null and fop is null
    cause: fip is blank
    remedy: Fill it in, or remove the row so that the latest earlier price stands in
