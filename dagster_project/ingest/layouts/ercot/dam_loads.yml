title: the 60-day DAM load resource report
about: Each load resource's day-ahead ancillary awards (NP3-966-ER).
clock: hour
key: [resource, interval_start]
is_disclosure: true
file_name: DAM_Load_Resource_Data
knows_all_columns: true
columns:
  qse: {}
  resource: {headers: [Load Resource Name], required: true}
  mpc: {type: number, headers: [Max Power Consumption for Load Resource], required: header}
  lpc: {type: number, headers: [Low Power Consumption for Load Resource]}
  ru_mw: {type: number, headers: [RegUp Awarded], required: header}
  ru_mcpc: {type: number, headers: [RegUp MCPC]}
  rd_mw: {type: number, headers: [RegDown Awarded], required: header}
  rd_mcpc: {type: number, headers: [RegDown MCPC]}
  rr_mw: {type: number, headers: [RRS Awarded]}
  rr_pfr_mw: {type: number, headers: [RRSPFR Awarded]}
  rr_ffr_mw: {type: number, headers: [RRSFFR Awarded]}
  rr_ufr_mw: {type: number, headers: [RRSUFR Awarded]}
  rr_mcpc: {type: number, headers: [RRS MCPC]}
  ecr_sd_mw: {type: number, headers: [ECRSSD Awarded, ECRS Awarded]}
  ecr_md_mw: {type: number, headers: [ECRSMD Awarded]}
  ecr_mcpc: {type: number, headers: [ECRS MCPC]}
  ns_mw: {type: number, headers: [NonSpin Awarded], required: header}
  ns_mcpc: {type: number, headers: [NonSpin MCPC]}
