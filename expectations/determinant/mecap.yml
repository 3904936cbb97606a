cap_is_usual:
  never: isfinite(mecap) and mecap not between 0 and 20000
  says: "MECAP of {resource} is {mecap}, which is unusual."
