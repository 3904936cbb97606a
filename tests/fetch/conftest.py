import threading

import pytest

from tests.fetch.server import ACCOUNT, Ercot
from tests.harness import new_workspace


@pytest.fixture(autouse=True)
def ercot(monkeypatch):
    """Every address that a test here could reach is this server's."""
    with Ercot() as server:
        monkeypatch.setenv("ERCOT_SETTLE_LIST_URL", server.address)
        monkeypatch.setenv("ERCOT_SETTLE_API_URL", f"{server.address}/api")
        monkeypatch.setenv("ERCOT_SETTLE_TOKEN_URL", f"{server.address}/token")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        for name in (*ACCOUNT, "ERCOT_SETTLE_FETCH", "ERCOT_SETTLE_EXPECT", "ERCOT_SETTLE_WEBHOOK"):
            monkeypatch.delenv(name, raising=False)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.closing.set()
        server.shutdown()


@pytest.fixture
def account(monkeypatch):
    for name, value in ACCOUNT.items():
        monkeypatch.setenv(name, value)


@pytest.fixture
def workspace(tmp_path, monkeypatch):
    monkeypatch.setenv("ERCOT_SETTLE_DATA", str(tmp_path / "data"))
    return new_workspace(tmp_path / "data")
