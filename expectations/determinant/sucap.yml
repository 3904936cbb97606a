cap_is_usual:
  never: isfinite(sucap) and sucap not between 0 and 5000000
  says: "The {start_type} SUCAP of {resource} is {sucap}, which is unusual."
