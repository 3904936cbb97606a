title: a train_units file
about: The units in each combined-cycle configuration, and their resource nodes.
key: [resource, unit]
replaces_by: [resource]
carried: "true"
columns:
  resource: {required: true, example: EXAMPLE_CC1_1}
  unit: {required: true, example: EXAMPLE_CT1}
  settlement_point: {required: true, example: EXAMPLE_CT1_RN, about: The unit's own resource node.}
  hrl: {type: number, required: true, example: 170}
  is_steam_turbine: {type: flag, example: "N", about: "For standard O&M by unit. Blank: the counts in `resources` are used."}
refuse:
  - when: hrl <= 0
    cause: hrl is {hrl:g}, and a unit's weight needs one above 0
