price_is_possible:
  blocks: true
  column: rtspp
  min: -100000
  max: 100000
  says: "RTSPP at {settlement_point} is {rtspp}, which is impossible. Correct the file, or supply RTSPP."
price_is_usual:
  column: rtspp
  min: -251
  max: 5000
  says: "RTSPP at {settlement_point} is {rtspp}, which is unusual."
