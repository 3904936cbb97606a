"""The benchmark's made-up days, at a tiny size."""

from benchmarks.days import write_day
from dagster_project.ingest.intake import take_in
from tests.harness import new_workspace


def test_a_day_is_the_same_each_time_and_every_row_of_it_loads(tmp_path):
    first, second = (tmp_path / name / "2026-04-01" for name in ("first", "second"))
    for folder in (first, second):
        write_day(folder, thinning=50)
    for path in first.iterdir():
        assert path.read_bytes() == (second / path.name).read_bytes()

    found = take_in(new_workspace(tmp_path / "workspace"), [first])
    assert [(file.status, file.loaded.remarks) for file in found] == [("loaded", [])] * 8
    # 30 resources: 4 are storage, and 1 is a train's spare configuration.
    assert sorted((file.table, file.loaded.rows) for file in found) == [
        ("cop", 30 * 24),
        ("dam_prices", 29 * 24),
        ("dam_resources", 4 * 24),
        ("dam_resources", 26 * 24),
        ("fuel_prices", 1),
        ("metered_energy", 25 * 96),
        ("rt_prices", 29 * 96),
        ("sced_resources", 25 * 96),
    ]
