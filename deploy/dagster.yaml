# A cluster's Dagster settings. Copy this to $ERCOT_SETTLE_DATA/dagster/dagster.yaml.
telemetry:
  enabled: false
nux:
  enabled: false

storage:
  postgres:
    postgres_url:
      env: ERCOT_SETTLE_RUNS

run_launcher:
  module: dagster_celery.launcher
  class: CeleryRunLauncher
  config:
    broker:
      env: CELERY_BROKER_URL
    backend:
      env: CELERY_RESULT_BACKEND
    default_queue: dagster

concurrency:
  runs:
    # The number of workers.
    max_concurrent_runs: 2

run_monitoring:
  enabled: true
  poll_interval_seconds: 15
  start_timeout_seconds: 900
  # Celery cannot tell that a whole machine has died, so only this limit ends its run.
  max_runtime_seconds: 3600
  # A run is started afresh, never resumed.
  max_resume_run_attempts: 0

run_retries:
  enabled: true
  max_retries: 2
  # A blocked day or a refused file would only fail again.
  retry_on_asset_or_op_failure: false
