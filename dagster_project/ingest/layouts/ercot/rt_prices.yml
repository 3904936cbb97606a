title: a real-time settlement point price report
about: Real-time settlement point prices, adders included (NP6-905-CD), with corrections (NP4-197-M).
clock: interval
key: [settlement_point, is_energy_weighted, interval_start, revised_at]
replaces_by: [settlement_point, is_energy_weighted, interval_start]
sets_aside: true
zero_price: rtspp
is_near_instructions: true
columns:
  settlement_point: &point {headers: [Settlement Point Name, Location], required: true}
  point_type: &type {type: code, headers: [Settlement Point Type, Location Type], is_kept: false}
  is_energy_weighted: &weighted
    type: flag
    derive: coalesce(point_type like '%EW' or point_type like '%WEIGHTED', false)
    about: A load zone's second price (LZEW), which no charge here uses.
  rtspp: {type: number, headers: [Settlement Point Price, SPP], required: header}
  revised_at: {type: time, derive: "null"}
also:
  - title: a real-time price correction
    columns:
      settlement_point: *point
      point_type: *type
      is_energy_weighted: *weighted
      original: {type: number, headers: [SPPOriginal]}
      rtspp: {type: number, headers: [SPPCorrected], required: true}
      revised_at: {type: stamp, headers: [PriceCorrectionTime], required: true}
