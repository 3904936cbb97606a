award_is_negative:
  column: awarded_mw
  max: 0
  says: "A bid award of {awarded_mw} MW is positive, where ERCOT's are negative. It is taken as bought."
