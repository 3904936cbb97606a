"""ercot-settle: an open shadow-settlement warehouse for ERCOT."""
