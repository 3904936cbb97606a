never_with_a_make_whole:
  blocks: true
  never: amount != 0 and (resource, interval_start) in (select (resource, interval_start) from charges.rucmwamt where amount != 0)
  says: "{resource} has both a RUC make-whole and a clawback at {interval_start}."
