"""Which days go stale when a file arrives. Days are counted from an arbitrary one."""

from dataclasses import replace
from datetime import date, timedelta

import pytest

from dagster_project.ingest.versions import Holding, Rank
from dagster_project.settle.reach import Inputs

AROUND = range(-10, 11)


def day(number):
    return date(2026, 2, 10) + timedelta(number)


def holding(table, first, last=None, reach="nearby"):
    days = day(first), day(first if last is None else last)
    return Holding(table, "", reach, *days, "id", f"{table}.csv", Rank(False, "", 1, 1), 1, 1)


def instruction(first, last):
    return holding("instructions", first, last, "carried")


def stale(before, after, numbers=AROUND):
    old, new = Inputs(before), Inputs(after)
    return [n for n in numbers if old.fingerprint(day(n)) != new.fingerprint(day(n))]


@pytest.mark.parametrize(
    ("table", "days_after"),
    [
        ("rt_prices", 0),
        ("metered_energy", 0),
        ("lmps", 1),
        ("run_adders", 1),
        ("cop", 2),
        ("determinants", 2),
        ("sced_resources", 7),
        ("dam_resources", 7),
    ],
)
def test_without_instructions_a_file_reaches_only_later_days(table, days_after):
    assert stale([], [holding(table, 0)]) == list(range(days_after + 1))


@pytest.mark.parametrize("table", ["rt_prices", "metered_energy", "cop", "determinants", "lmps"])
def test_an_instructed_day_reads_from_three_days_before_to_two_after_release(table):
    held = [instruction(0, 3)]
    read = [n for n in AROUND if stale(held, [*held, holding(table, n)], [0])]
    assert read == list(range(-3, 6))


def test_the_plan_after_release_reaches_back_to_every_day_of_the_instruction():
    held = [instruction(0, 3)]
    assert stale(held, [*held, holding("cop", 4)]) == [0, 1, 2, 3, 4, 5, 6]


def test_a_switch_back_after_midnight_reaches_the_day_of_release():
    held = [instruction(0, 0)]
    assert stale(held, [*held, holding("switches", 1, reach="carried")])[0] == 0


def test_a_fuel_price_reaches_every_later_day():
    assert stale([], [holding("fuel_prices", 0, reach="carried")]) == list(range(11))


def test_a_meter_reading_reaches_the_twelve_months_whose_capacity_factor_holds_it():
    days = stale([], [holding("metered_energy", 0, reach="capacity")], range(-40, 500))
    assert (day(days[0]), day(days[-1])) == (date(2026, 4, 1), date(2027, 3, 31))


def test_an_edited_file_changes_only_the_days_that_were_edited():
    before = [holding("rt_prices", 0), holding("rt_prices", 1)]
    after = [replace(old, source_id="new", rank=Rank(False, "", 1, 2)) for old in before]
    after[1] = replace(after[1], digest=2)
    assert stale(before, after) == [1]


def test_the_order_of_files_changes_nothing():
    held = [instruction(0, 1), instruction(1, 4), holding("cop", 5), holding("lmps", -1)]
    assert stale(held, held[::-1]) == []


def test_an_instruction_gives_each_of_its_days_something_to_settle():
    assert Inputs([instruction(0, 2)]).days == {day(0), day(1), day(2)}


def test_a_run_sees_the_days_around_those_it_settles():
    window = Inputs([instruction(0, 1)]).window([day(0)])
    assert [window.get(day(n)) for n in (-8, -7, -3, -2, 0, 3, 4)] == [
        *(None, "history", "history", "near", "settled", "near", None)
    ]
