price_is_possible:
  blocks: true
  never: fip not between -100 and 10000 or fop not between 0 and 10000
  says: "FIP is {fip} and FOP is {fop}, and one is impossible. Fuel prices are in $/MMBtu."
price_is_usual:
  column: fip
  min: 0.5
  max: 50
  says: "FIP is {fip} $/MMBtu, which is unusual."
