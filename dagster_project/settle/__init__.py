"""Settling days: choose their inputs, run dbt, check the results and publish them."""
