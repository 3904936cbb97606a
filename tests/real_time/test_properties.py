"""A random market against exact arithmetic, and what must hold whatever the numbers."""

from datetime import date
from fractions import Fraction

import pytest

from tests.real_time import exact
from tests.real_time.market import scenario
from tests.real_time.random_market import FUEL, draw_runs, instruct, register

COMMITMENTS = draw_runs(168, "commit", 30)
DECOMMITMENTS = draw_runs(573, "decommit", 10)
SWITCHES = draw_runs(1037, "switch", 20)
SWITCH_DAYS = {
    "nprr1019": date(2026, 2, 17),
    "nprr1037": date(2026, 2, 18),
    "rtc": date(2026, 2, 19),
}
UNCAPPED_DAY, CAPPED_DAY = date(2026, 2, 17), date(2026, 2, 18)


@scenario
def random_market(market):
    for version, day in SWITCH_DAYS.items():
        today, caps = market.on(day), "uncapped" if day == UNCAPPED_DAY else "capped"
        today.add("rules", name="switchable", value=version, effective_from=day)
        today.add("rules", name="offer_caps", value=caps, effective_from=day)
        today.fuel(FUEL.fip, FUEL.fop)
        today.give("RTRSVPOR", None, SWITCHES[0].rtrsvpor)
        today.give("RTRDP", None, SWITCHES[0].rtrdp)
        for run in SWITCHES + (COMMITMENTS + DECOMMITMENTS) * (day <= CAPPED_DAY):
            instruct(today, run)
    for run in COMMITMENTS + DECOMMITMENTS + SWITCHES:
        register(market.on(UNCAPPED_DAY), run)


def assert_agrees(results, day, runs, calculate):
    expected = {run.train: calculate(run) for run in runs}
    for name in expected[runs[0].train]:
        if name.isupper():
            paid = "select resource, list(amount) as value from charges.ledger where charge = ? and"
            rows = results.sql(f"{paid} operating_day = ? group by all", name, day)
            found = {row["resource"]: [Fraction(x) for x in row["value"]] for row in rows}
            assert found == {run.train: [expected[run.train][name]] * run.hours for run in runs}
        else:
            rows = results.sql(f"from determinants.{name} where operating_day = ?", day)
            wanted = {train: float(values[name]) for train, values in expected.items()}
            found = {row["resource"]: row[name] for row in rows}
            assert found == pytest.approx(wanted, rel=0, abs=1e-6), name


@pytest.mark.parametrize(("day", "is_capped"), [(UNCAPPED_DAY, False), (CAPPED_DAY, True)])
def test_ruc_agrees_with_exact_arithmetic(results, day, is_capped):
    assert_agrees(results, day, COMMITMENTS, lambda run: exact.ruc(run, FUEL, is_capped))
    assert_agrees(results, day, DECOMMITMENTS, lambda run: exact.decommitment(run, FUEL, is_capped))


@pytest.mark.parametrize(("version", "day"), SWITCH_DAYS.items())
def test_switches_agree_with_exact_arithmetic(results, version, day):
    assert_agrees(results, day, SWITCHES, lambda run: exact.switch(run, FUEL, version))


@pytest.mark.parametrize("charge", ["RUCMWAMT", "RUCDCAMT", "SWMWAMT"])
def test_a_make_whole_is_never_a_charge(results, charge):
    extremes = "select min(amount) as low, max(amount) as high from charges.ledger where charge = ?"
    (found,) = results.sql(f"{extremes} and resource like 'RANDOM%'", charge)
    assert found["low"] < 0
    assert found["high"] == 0


def test_make_whole_and_clawback_are_never_both_due(results):
    pairs = results.sql("""
        select distinct sign(paid.amount)::int as paid, sign(charged.amount)::int as charged
        from charges.rucmwamt as paid
        join charges.ruccbamt as charged using (resource, interval_start)
        where resource like 'RANDOM%'""")
    assert {(row["paid"], row["charged"]) for row in pairs} - {(0, 0)} == {(-1, 0), (0, 1)}


def test_nprr1037_never_pays_more_than_nprr1019(results):
    paid = "select resource, -sum(amount) as paid from charges.swmwamt where operating_day = ?"
    before, after = (
        {
            row["resource"]: row["paid"]
            for row in results.sql(f"{paid} group by 1", SWITCH_DAYS[name])
        }
        for name in ("nprr1019", "nprr1037")
    )
    assert all(after[run.train] <= before[run.train] for run in SWITCHES)
    assert any(after[run.train] < before[run.train] for run in SWITCHES)
