ancillary_award_is_possible:
  blocks: true
  never: least(ru_mw, rd_mw, rr_mw, rr_pfr_mw, rr_ffr_mw, rr_ufr_mw, ecr_sd_mw, ecr_md_mw, ns_mw) < 0
  says: "{resource} has a negative ancillary award. Correct or withdraw the file."
