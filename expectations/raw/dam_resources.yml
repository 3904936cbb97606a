energy_award_is_possible:
  blocks: true
  never: abs(daesr) > 5000 or (daesr < 0 and category not in ('ESR', 'PWRSTR'))
  says: "{resource} has an energy award of {daesr} MW, which is impossible. Correct or withdraw the file."
ancillary_award_is_possible:
  blocks: true
  never: >-
    least(ru_mw, rd_mw, rr_mw, rr_pfr_mw, rr_ffr_mw, rr_ufr_mw, ecr_sd_mw, ecr_md_mw, ns_mw) < 0
    or greatest(ru_mw, rd_mw, rr_mw, rr_pfr_mw, rr_ffr_mw, rr_ufr_mw, ecr_sd_mw, ecr_md_mw, ns_mw) > 10000
  says: "{resource} has an ancillary award below 0 or above 10,000 MW. Correct or withdraw the file."
limits_are_in_order:
  never: dalsl > hsl
  says: "{resource} has an LSL of {dalsl} above its HSL of {hsl}."
award_is_within_hsl:
  never: daesr > hsl + 0.1
  says: "{resource} is awarded {daesr} MW, above its HSL of {hsl}."
offer_has_three_parts:
  never: daesr > 0 and (dameo is null) != (coalesce(dasuo_hot, dasuo_intermediate, dasuo_cold) is null)
  says: "{resource} has only one of a startup and a minimum-energy offer, so it is taken as self-committed."
startup_offer_is_not_negative:
  never: least(dasuo_hot, dasuo_intermediate, dasuo_cold) < 0
  says: "{resource} has a negative startup offer."
