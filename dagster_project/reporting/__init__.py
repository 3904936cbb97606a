"""The analyst's desk: explain, reconcile, compare and report."""
