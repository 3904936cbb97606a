"""The pipeline as Dagster assets. An asset's key is its table's schema and name."""
