values_agree:
  blocks: true
  never: is_contested
  says: >-
    {determinant} has more than one value for {holder} at {interval_start}. Keep one; an hourly
    determinant cannot change within its hour.
