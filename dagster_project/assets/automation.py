"""The settlement job, and what starts it with nobody watching."""

import hashlib
import time

import dagster as dg

from dagster_project.assets.files import archive as archive_asset
from dagster_project.assets.request import current_workspace
from dagster_project.assets.settled import settled_tables
from dagster_project.ingest import archive
from dagster_project.ingest.catalog import open_catalog
from dagster_project.settle.plan import has_work

# A file this young may still be being copied.
QUIET_SECONDS = 5

settle_job = dg.define_asset_job(
    "settle",
    selection=dg.AssetSelection.assets(archive_asset, settled_tables),
    description="Take in new files, then settle, check and publish each day whose inputs changed.",
)


@dg.schedule(
    job=settle_job,
    cron_schedule="0 6 * * *",
    execution_timezone="America/Chicago",
    default_status=dg.DefaultScheduleStatus.RUNNING,
)
def daily_settlement() -> dg.RunRequest | dg.SkipReason:
    """Each morning, settle whatever is outstanding."""
    workspace = current_workspace()
    if not has_work(workspace, [workspace.inbox]):
        return dg.SkipReason("Every day is settled from the files on hand.")
    return dg.RunRequest()


@dg.sensor(job=settle_job, default_status=dg.DefaultSensorStatus.RUNNING)
def inbox_sensor() -> dg.RunRequest | dg.SkipReason:
    """Start a run when the inbox holds a new or edited file."""
    workspace = current_workspace()
    with open_catalog(workspace) as catalog:
        files = archive.arriving_files(workspace, [workspace.inbox])
        new = [p for p in files if p.is_file() and not archive.known_hash(workspace, catalog, p)]
    if not new:
        return dg.SkipReason("Nothing new in the inbox.")
    if any(0 <= time.time() - path.stat().st_ctime < QUIET_SECONDS for path in new):
        return dg.SkipReason("A file is still arriving.")
    arrivals = repr([(path, archive.signature(path)) for path in new])
    return dg.RunRequest(run_key=hashlib.sha256(arrivals.encode()).hexdigest())
