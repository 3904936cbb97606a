capacity_factor_is_usual:
  column: capacity_factor
  min: -5
  max: 105
  says: "The capacity factor of {resource} is {capacity_factor}%. Check its capacity_mw and its meter."
multiplier_is_possible:
  blocks: true
  column: cfmlt
  min: 1
  max: 2
  says: "CFMLT of {resource} is {cfmlt}, which is impossible."
