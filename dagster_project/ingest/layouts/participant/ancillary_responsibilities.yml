title: an ancillary_responsibilities file
about: A QSE's ancillary supply responsibility, to check its operating plan against (3.9.1(3)).
clock: hour
key: [qse, ancillary_type, interval_start]
columns:
  qse: {required: true, example: QEXAMPLE}
  ancillary_type: {required: true, choices: ancillary_types.ancillary_type, example: REGUP}
  responsibility_mw: {type: number, required: true, min: 0, example: 15}
