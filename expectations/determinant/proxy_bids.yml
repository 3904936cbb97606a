bid_does_not_rise:
  never: not is_rising(list_reverse(price))
  says: "The bid of {resource} at {interval_start} rises with MW, and a bid may only fall (6.5.7.3(7))."
