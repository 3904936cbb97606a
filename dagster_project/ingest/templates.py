"""An example of each participant file, made from its layout."""

import csv
from collections.abc import Iterator
from pathlib import Path

from dagster_project.ingest.clocks import HEADERS
from dagster_project.ingest.layout import Layout, layouts

_EXAMPLE_TIME = {"at_day": "2025-01-30", "at_hour": "15", "at_repeat": "N", "at_interval": ""}


def example_row(layout: Layout) -> dict[str, object]:
    form = layout.forms[0]
    times = (*form.clock.needs, *form.clock.takes) if form.clock else ()
    row: dict[str, object] = {HEADERS[n][0]: _EXAMPLE_TIME[n] for n in times if n in _EXAMPLE_TIME}
    return row | {
        name: column.example for name, column in form.columns.items() if not column.derive
    }


def write_templates(folder: Path) -> Iterator[str]:
    """Write the files that are not there yet; one that is may hold the user's work."""
    folder.mkdir(parents=True, exist_ok=True)
    for layout in layouts().values():
        path = folder / f"{layout.table}.csv"
        if layout.is_ercot:
            continue
        if path.exists():
            yield f"Kept {path}"
            continue
        row = example_row(layout)
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([row.keys(), row.values()])
        yield f"Wrote {path}"
