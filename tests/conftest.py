from dagster_project.garbage import collect_garbage_rarely

collect_garbage_rarely()
