heat_rate_is_usual:
  never: list_min(ihr_points || ahr_points) < 3 or list_max(ihr_points || ahr_points) > 40
  says: "A heat rate of {resource} is outside 3 to 40. Heat rates are in MMBtu/MWh."
