import pytest

from tests.costs import scenarios
from tests.day_ahead.inbox import Inbox
from tests.harness import kept_open, new_workspace, settle


@pytest.fixture(scope="session")
def workspace(tmp_path_factory):
    workspace = new_workspace(tmp_path_factory.mktemp("costs"))
    inbox = Inbox()
    scenarios.add_all(inbox)
    inbox.write(workspace.inbox)
    settle(workspace, first=scenarios.FIRST_DAY)
    with kept_open(workspace):
        yield workspace
