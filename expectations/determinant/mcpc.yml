price_is_possible:
  blocks: true
  column: mcpc
  min: 0
  max: 100000
  says: "The MCPC of {service} is {mcpc}, which is impossible. Correct the file, or supply it."
price_is_usual:
  column: mcpc
  max: 5000
  says: "The MCPC of {service} is {mcpc}, which is unusual."
