proxy_is_monotonic:
  never: basis != 'unsettled' and not (is_rising(mw) and is_rising(price))
  says: "The step 1 curve of {resource} at {sced_timestamp} is not monotonic. Check its offer and limits."
