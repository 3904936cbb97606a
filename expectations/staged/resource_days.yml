category_is_known:
  never: category not in (select category from rulebook.categories)
  says: "{resource} has the type {category}, which has no caps. Register it under a known category."
train_is_not_split:
  never: split_group is not null and train != resource
  says: "{resource} is part of a train and is registered as split (3.8.1(1))."
only_switchables_switch:
  never: >-
    is_registered and is_switchable is not true
    and (operating_day, resource) in (select (operating_day, resource) from determinants.switch_terms)
  says: "{resource} has a switch instruction and is not registered as switchable."
