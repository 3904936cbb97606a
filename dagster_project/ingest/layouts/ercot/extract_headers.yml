title: the header table of the MKTINPUT extract
about: What each series in ERCOT's settlement extracts is.
key: [extract_name, header_id]
carried: "true"
only_beside: [extract_intervals]
columns:
  extract_name: {derive: "'MKTINPUT'"}
  header_id: {type: number, headers: [UIDMKTINPUTHEADER], required: true}
  <<: &rest
    determinant_id: {type: number, headers: [UIDBILLDETERMINANT], required: true}
    qse: {headers: [QSECODE]}
    resource_id: {type: number, headers: [UIDRESOURCE]}
    point_id: {type: number, headers: [UIDSETLPOINT]}
    start_type: {type: code, headers: [STARTTYPE], about: "1 or hot, 2 or intermediate, 3 or cold."}
    revised_at: {type: stamp, headers: [LSTIME]}
also:
  - title: the header table of the DAMOUTPUT extract
    columns:
      extract_name: {derive: "'DAMOUTPUT'"}
      header_id: {type: number, headers: [UIDDAMOUTPUTHEADER], required: true}
      <<: *rest
  - title: the header table of the RUCOUTPUT extract
    columns:
      extract_name: {derive: "'RUCOUTPUT'"}
      header_id: {type: number, headers: [UIDRUCOUTPUTHEADER], required: true}
      <<: *rest
  - title: the header table of the RTMOUTPUT extract
    columns:
      extract_name: {derive: "'RTMOUTPUT'"}
      header_id: {type: number, headers: [UIDRTMOUTPUTHEADER], required: true}
      <<: *rest
