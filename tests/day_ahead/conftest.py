import pytest

from tests.day_ahead import scenarios
from tests.day_ahead.inbox import Inbox
from tests.day_ahead.random_market import RandomMarket
from tests.harness import kept_open, new_workspace, settle


@pytest.fixture(scope="session")
def market():
    return RandomMarket(Inbox(), seed=20101201)


@pytest.fixture(scope="session")
def workspace(tmp_path_factory, market):
    """One settle for the random market of 2024 and the scenarios of 2026."""
    workspace = new_workspace(tmp_path_factory.mktemp("day_ahead"))
    scenarios.add_all(market.inbox)
    market.inbox.write(workspace.inbox)
    settle(workspace)
    with kept_open(workspace):
        yield workspace
