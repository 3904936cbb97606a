title: a DAM settlement point price report
about: Day-ahead settlement point prices (NP4-190-CD), with corrections (NP4-196-M).
clock: hour
key: [settlement_point, interval_start, revised_at]
replaces_by: [settlement_point, interval_start]
sets_aside: true
zero_price: daspp
columns:
  settlement_point: &point {headers: [Settlement Point Name, Location], required: true}
  daspp: {type: number, headers: [Settlement Point Price, SPP], required: header}
  revised_at: {type: time, derive: "null"}
also:
  - title: a DAM price correction
    columns:
      settlement_point: *point
      original: {type: number, headers: [SPPOriginal]}
      daspp: {type: number, headers: [SPPCorrected], required: true}
      revised_at: {type: stamp, headers: [PriceCorrectionTime], required: true}
