curve_is_monotonic:
  never: not is_monotonic
  says: "The {curve} curve of {resource} at {interval_start} falls or has a blank point, so it is not monotonic."
curve_is_within_price_limits:
  never: lowest_price < offer_floor - 0.005 or highest_price > swcap + 0.005
  says: "The {curve} curve of {resource} runs from {lowest_price} to {highest_price}, outside {offer_floor} to SWCAP {swcap}."
curve_has_at_most_ten_points:
  column: points
  max: 10
  says: "The {curve} curve of {resource} has {points} points, and at most 10 are allowed."
incremental_is_above_decremental:
  never: is_below_decremental
  says: "The incremental curve of {resource} is not above its decremental curve at {interval_start} (6.4.4)."
curve_spans_the_reasonability_limits:
  never: curve in ('incremental', 'decremental') and (first_mw != lrl or last_mw != hrl)
  says: "The {curve} curve of {resource} runs from {first_mw} to {last_mw} MW, not from LRL {lrl} to HRL {hrl} (6.4.4)."
