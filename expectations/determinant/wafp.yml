wafp_qualifies:
  never: dropped_because is not null
  says: "The WAFP of {submitted_price} for {resource} at {interval_start} is dropped: {dropped_because}."
