# ercot-settle sets these variables each time it runs dbt.
ercot_settle:
  target: pipeline
  outputs:
    pipeline:
      type: duckdb
      path: "{{ env_var('ERCOT_SETTLE_DATABASE') }}"
      threads: 2
      config_options:
        autoinstall_known_extensions: false
        # Not in `settings`, which dbt repeats for each model: DuckDB refuses that once it has spilled.
        memory_limit: "{{ env_var('ERCOT_SETTLE_MEMORY_LIMIT') }}"
        temp_directory: "{{ env_var('ERCOT_SETTLE_TEMP_DIRECTORY') }}"
        threads: "{{ env_var('ERCOT_SETTLE_THREADS') }}"
      settings:
        TimeZone: UTC
        preserve_insertion_order: false
        # A checkpoint stalls the other thread, and dbt makes one at the end.
        checkpoint_threshold: 1GB
        enable_progress_bar: false
