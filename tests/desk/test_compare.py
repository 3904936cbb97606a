"""The same days under NPRR1019 and NPRR1037, against the two cases that differ only in that."""

import csv
import json
from collections import Counter
from decimal import Decimal

import pytest

from tests.harness import CASES, command, new_workspace, settle


def paid(case):
    totals = Counter()
    with (CASES / case / "expected.csv").open() as file:
        for row in csv.DictReader(file):
            if row["name"] == "SWMWAMT":
                totals[row["key"]] += Decimal(row["value"])
    return totals


@pytest.mark.slow
def test_compare_shows_charges_and_caps_and_publishes_nothing(tmp_path):
    workspace = new_workspace(tmp_path)
    settle(workspace, CASES / "switchable-nprr1037" / "inbox")
    before = workspace.warehouse.read_bytes()
    rules = ("--rule", "switchable=nprr1019", "moc=current")
    result = command("compare", *rules, "--format", "json", "--data", tmp_path)
    rows = json.loads(result.stdout, parse_float=Decimal)

    old, new = paid("switchable-nprr1037"), paid("switchable-nprr1019")
    assert {row["resource"]: row["difference"] for row in rows if row["charge"] == "SWMWAMT"} == {
        name: new[name] - old[name] for name in old if new[name] != old[name]
    }
    # With no meter history CFMLT is unknown, so only the cap without it can be settled.
    caps = [row for row in rows if row["charge"] == "MOC"]
    assert caps
    assert all(row["on_file"] is None and row["compared"] > 0 for row in caps)
    assert workspace.warehouse.read_bytes() == before
