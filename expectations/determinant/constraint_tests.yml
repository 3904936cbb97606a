constraint_is_tested:
  never: not is_tested
  says: >-
    {constraint_name} cannot be tested at {sced_timestamp}, so no resource is found mitigated by it.
    Supply shift factors (SF in determinants) and the SCED file for the run.
