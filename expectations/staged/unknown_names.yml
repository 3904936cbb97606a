resource_is_known:
  never: "true"
  says: >-
    {resource} is not registered, and has no ERCOT row, award or instruction that day, so no charge
    uses this row. Register it, or correct the name; the nearest is {nearest_name}.
