"""One workspace's life through the command line. The tests run in order, each on the last one's."""

import json
import os
import resource
import subprocess

import duckdb
import pytest

from tests.harness import COMMAND, command, new_workspace, query
from tests.small_market import MAKE_WHOLE, make_whole_by_day, write_day, write_participant_files

pytestmark = pytest.mark.slow
FIRST, SECOND = DAYS = ("2025-11-02", "2025-11-20")


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    # Quotes, brackets and spaces in a path must stay text in SQL and in patterns.
    workspace = new_workspace(tmp_path_factory.mktemp("commands") / "o'neil [1] data")
    write_participant_files(workspace.inbox, DAYS)
    for day in DAYS:
        write_day(workspace.inbox, day)
    (workspace.inbox / "resources.csv").write_text(
        "resource,effective_from,category\nUNIT1,soon,SCGT90\n"
    )
    return workspace


def run(workspace, *arguments, **options):
    return command(*arguments, "--data", workspace.root, **options)


def paid(workspace):
    return make_whole_by_day(query(workspace, MAKE_WHOLE))


def versions(workspace):
    sql = """select version, sum(amount) as paid from audit.ledger_history
        where charge = 'DAMWAMT' and operating_day = ? group by 1"""
    return {row["version"]: row["paid"] for row in query(workspace, sql, SECOND)}


def test_two_runs_together_queue_and_a_bad_file_stops_no_other(workspace):
    arguments = [*COMMAND, "run", "--data", workspace.root]
    options = {"text": True, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    # The machine's own zone must not matter on the 25-hour day.
    runs = [
        subprocess.Popen(arguments, env=os.environ | {"TZ": "Asia/Kolkata"}, **options)
        for _ in range(2)
    ]
    outputs = [process.communicate()[0] for process in runs]
    assert [process.returncode for process in runs] == [1, 1]
    assert sorted("Nothing changed" in text for text in outputs) == [False, True]
    for text in outputs:
        assert "Refused resources.csv: row 2: effective_from 'soon' is not a date" in text
        assert "-5,600.00" in text
    assert paid(workspace) == {FIRST: -2800, SECOND: -2800}
    assert json.loads(workspace.stamp.read_text()) == {"format_version": 1}


def test_a_full_disk_leaves_the_warehouse_whole(workspace):
    (workspace.inbox / "resources.csv").unlink()
    write_day(workspace.inbox, SECOND, price=21)
    size = workspace.warehouse.stat().st_size // 2
    result = run(
        workspace, "run", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
    )
    assert (result.returncode, "Traceback" in result.stderr) == (1, False)
    assert paid(workspace) == {FIRST: -2800, SECOND: -2800}


def test_the_next_run_recovers_while_an_analyst_holds_the_file(workspace):
    with duckdb.connect(workspace.warehouse) as analyst:
        result = run(workspace, "run")
        assert analyst.sql("select sum(amount) from charges.damwamt").fetchone() == (-5600,)
    assert result.returncode == 0
    assert f"Published {SECOND}." in result.stdout
    assert paid(workspace) == {FIRST: -2800, SECOND: -2400}
    assert versions(workspace) == {1: -2800, 2: -2400}


def test_rebuild_restores_a_damaged_warehouse_with_its_history(workspace):
    for path in workspace.inbox.iterdir():
        path.unlink()
    workspace.warehouse.write_bytes(b"not a database" * 1000)
    assert "ercot-settle rebuild" in run(workspace, "sql", "select 1").stderr
    assert run(workspace, "rebuild").returncode == 0
    assert paid(workspace) == {FIRST: -2800, SECOND: -2400}
    assert versions(workspace) == {1: -2800, 2: -2400}
    files = query(
        workspace, "select source_files from audit.ledger_versions where operating_day = ?", SECOND
    )
    assert all(f"dam-{SECOND}.csv" in row["source_files"] for row in files)


def test_a_withdrawn_file_takes_its_charges_with_it(workspace):
    assert run(workspace, "withdraw", f"dam-{SECOND}.csv").returncode == 0
    assert paid(workspace) == {FIRST: -2800}
    moved = """select sum(change) as moved from audit.ledger_changes
        where charge = 'DAMWAMT' and version = 3"""
    assert query(workspace, moved) == [{"moved": 2400}]
