title: an LMP report
about: Locational marginal prices by SCED run (NP6-788-CD).
clock: sced_run
key: [settlement_point, sced_timestamp]
sets_aside: true
zero_price: lmp
days_before: 1
is_near_instructions: true
columns:
  settlement_point: {headers: [Location], required: true}
  lmp: {type: number, required: header, about: "Locational marginal price, $/MWh."}
