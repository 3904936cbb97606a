title: a determinants file
about: Any input under ERCOT's name for it. A value here beats ERCOT's public files.
clock: day_or_finer
key: [determinant, resource, settlement_point, interval_start, operating_day, grain, qse, start_type, sced_timestamp, constraint_name, contingency_name]
days_before: 2
is_near_instructions: true
carried: determinant in ('FIP', 'FOP')
capacity_facts: if(determinant in ('RTMG', 'HSL'), (determinant, resource, interval_start, value), null)
lookup: {seed: determinant_catalogue, by: determinant}
columns:
  determinant: {required: true, choices: determinant_catalogue.determinant, example: LSL}
  value: {type: number, required: true, example: 100, about: "The value, in the catalogue's unit."}
  grain:
    derive: >-
      case when sced_timestamp is not null then 'run' when at_interval is not null then 'interval'
      when at_hour is not null then 'hour' else 'day' end
    about: "What the row covers: run, interval, hour or day."
  qse: {}
  resource: {example: EXAMPLE_CC1_1, about: "The configuration or train. Blank: every resource."}
  settlement_point: {}
  start_type: {choices: [hot, intermediate, cold], about: "Blank: all three."}
  sced_timestamp: {type: time}
  constraint_name: {}
  contingency_name: {about: "The contingency. Blank: any."}
refuse:
  - when: given_by = 'interval' and grain <> 'interval'
    cause: "{determinant} is an amount per 15-minute interval, and this row covers a whole {grain}"
    remedy: Give one row per interval, with hour_ending and interval
  - when: given_by = 'day' and grain <> 'day'
    cause: "{determinant} is one value for the day"
    remedy: Leave hour_ending and interval blank
  - when: (given_by = 'run') <> (grain = 'run')
    cause: sced_timestamp is for SF, LAMBDA1, REFLMP and PIVOTAL, which need it; this row is {determinant}
  - when: central_day(sced_timestamp) <> operating_day
    cause: sced_timestamp is not on {operating_day}
  - when: resource is null and (keyed_by in ('train', 'constraint') or determinant = 'REFLMP')
    cause: "{determinant} needs a resource"
  - when: keyed_by = 'constraint' and constraint_name is null
    cause: "{determinant} needs a constraint_name"
  - when: keyed_by = 'market' and coalesce(resource, settlement_point) is not null
    cause: "{determinant} is one value for the whole market"
    remedy: Leave resource and settlement_point blank
  - when: start_type is not null and not is_by_start_type
    cause: "{determinant} does not vary by start type"
    remedy: Leave start_type blank
  - when: value not between lowest and highest
    cause: "{determinant} is {value:g}, outside {lowest:g} to {highest:g} ({unit})"
  - when: unit = 'flag' and value not in (0, 1)
    cause: "{determinant} is {value:g}, and must be 0 or 1"
