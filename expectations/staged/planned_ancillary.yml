responsibility_is_covered:
  never: exactly(planned_mw) < exactly(responsibility_mw)
  says: "{qse} plans {planned_mw} MW of {service} at {interval_start}, short of its {responsibility_mw} MW (3.9.1(3))."
