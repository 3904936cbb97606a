title: the 60-day metered energy report (SMNE)
about: Settlement metered net energy by train and interval (NP3-965-ER).
clock: numbered_interval
key: [resource, interval_start]
is_disclosure: true
file_name: SMNE
sets_aside: true
is_near_instructions: true
capacity_facts: (resource, interval_start, rtmg)
columns:
  resource: {headers: [Resource Code, Resource Name], required: true, about: "The train, or a joint owner's share of it."}
  rtmg: {type: number, headers: [Interval Value], required: header}
