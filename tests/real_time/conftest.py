from datetime import date, timedelta

import pytest

from tests.harness import kept_open, new_workspace, query, settle
from tests.real_time.market import DAY, SCENARIOS, Market, at


class Results:
    """The published warehouse, read by resource and day."""

    def __init__(self, workspace):
        self.workspace = workspace

    def sql(self, sql, *parameters):
        return query(self.workspace, sql, *parameters)

    def rows(self, table, name, day=DAY, key="resource"):
        schema = "charges" if "amt" in table else "determinants"
        where = f"{key} = ? and operating_day = ?"
        return self.sql(f"from {schema}.{table} where {where} order by all", name, day)

    def one(self, table, name, day=DAY, key="resource"):
        (row,) = self.rows(table, name, day, key)
        return row

    def value(self, table, name, day=DAY):
        return self.one(table, name, day)[table]

    def amounts(self, charge, name, day=DAY):
        return [row["amount"] for row in self.rows(charge, name, day)]

    def by_hour(self, table, name, day=DAY, key="resource"):
        """A table's own value, by hours from the day's midnight."""
        return {
            (row["interval_start"].timestamp() - at(0, day).timestamp()) / 3600: row[table]
            for row in self.rows(table, name, day, key)
        }

    def errors(self, day):
        errors = "select message from audit.findings where severity = 'error' and operating_day = ?"
        return " ".join(row["message"] for row in self.sql(errors, day))


@pytest.fixture(scope="session")
def results(tmp_path_factory):
    market = Market()
    for arrange in SCENARIOS:
        arrange(market)
    # Gas is $4 and oil $16 on every day that a scenario has not priced.
    priced = {row["operating_day"] for _, row in market.rows["fuel_prices"]}
    first = date(2020, 1, 1)
    for day in (first + timedelta(days) for days in range(7 * 365)):
        if day not in priced:
            market.on(day).fuel()
    workspace = new_workspace(tmp_path_factory.mktemp("real_time"))
    settle(workspace, market.write(workspace.inbox))
    with kept_open(workspace):
        yield Results(workspace)
