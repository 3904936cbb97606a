award_is_possible:
  blocks: true
  column: awarded_mw
  min: 0
  max: 100000
  says: "An ancillary-only offer is awarded {awarded_mw} MW, which is impossible. Correct or withdraw the file."
