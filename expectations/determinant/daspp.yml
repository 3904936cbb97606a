price_is_possible:
  blocks: true
  column: daspp
  min: -100000
  max: 100000
  says: "DASPP at {settlement_point} is {daspp}, which is impossible. Correct the file, or supply DASPP."
price_is_usual:
  column: daspp
  min: -251
  max: 5000
  says: "DASPP at {settlement_point} is {daspp}, which is unusual."
one_price_per_point:
  column: price_spread
  max: 0.005
  says: "The file gives {settlement_point} prices that are {price_spread} apart at {interval_start}. The first is used."
