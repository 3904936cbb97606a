parts_add_up:
  never: stated_total != sum_of_parts
  says: >-
    {charge} is billed as {stated_total}, and its parts add up to {sum_of_parts}. The total is
    compared, and the parts are not. Complete or correct them.
