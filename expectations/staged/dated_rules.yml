rules_have_no_gap_or_overlap:
  blocks: true
  never: >-
    effective_to is not null and (name, effective_to + 1) not in (select (name, effective_from) from rulebook.dated_rules)
  says: "The {name} rule that ends on {effective_to} is not followed by one that starts the next day."
