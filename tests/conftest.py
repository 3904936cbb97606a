import gc

# As the command line does: dbt is much slower with the default.
gc.set_threshold(200_000, 20, 100)
