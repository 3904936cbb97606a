title: a system lambda report
about: The published system lambda by SCED run (NP6-322-CD).
clock: sced_run
key: [sced_timestamp]
sets_aside: true
columns:
  system_lambda: {type: number, headers: [CappedSystemLambda], required: header}
  uncapped_system_lambda: {type: number, about: "System lambda before the cap, $/MWh."}
