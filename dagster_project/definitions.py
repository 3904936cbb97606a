"""What Dagster loads. The command line, the schedules and the UI all run these jobs."""

import dagster as dg

from dagster_project.assets.automation import daily_settlement, inbox_sensor, settle_job
from dagster_project.assets.files import archive
from dagster_project.assets.request import Request
from dagster_project.assets.settled import settled_tables

defs = dg.Definitions(
    assets=[archive, settled_tables],
    jobs=[settle_job],
    schedules=[daily_settlement],
    sensors=[inbox_sensor],
    resources={"request": Request.configure_at_launch()},
    executor=dg.in_process_executor,
)
