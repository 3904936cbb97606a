ids_have_names:
  never: not is_named
  says: >-
    Series {header_id} of {extract_name} has no header or no name, so it is not used. Add the extract's
    HEADER, BILLDETERMINANT, RESOURCENODAL and SETTLEMENTPOINT tables.
