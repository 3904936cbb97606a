#!/bin/sh
# Starts one worker, which computes in the local folder that it is given. See docs/cluster.md.
set -eu
: "${ERCOT_SETTLE_DATA:?}" "${ERCOT_SETTLE_LAKE:?}" "${CELERY_BROKER_URL:?}" "${CELERY_RESULT_BACKEND:?}"
mkdir -p "${1:?Give this worker a scratch folder of its own}"
cd "$1"
export ERCOT_SETTLE_SCRATCH="$PWD" DAGSTER_HOME="$ERCOT_SETTLE_DATA/dagster"

# One run at a time, since DuckDB uses every core, and each in a new process, to free its memory.
exec celery --app dagster_celery.app worker --hostname "$(basename "$PWD")@%h" --queues dagster \
  --concurrency 1 --disable-prefetch --max-tasks-per-child 1
