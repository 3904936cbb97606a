reading_is_possible:
  blocks: true
  column: rtmg
  min: -1000
  max: 2000
  says: "{resource} is metered at {rtmg} MWh in 15 minutes, which is impossible. Correct the file, or supply RTMG."
reading_is_present:
  never: rtmg is null
  says: "{resource} has a blank meter reading, which is taken as missing."
