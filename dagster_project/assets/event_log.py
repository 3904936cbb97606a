"""Dagster's SQLite event log, with its connections kept open. A workspace's dagster.yaml names it.

A run writes about a thousand events, and Dagster's own class opens and checkpoints two
databases for each. It has no public base class, which is one reason that Dagster's minor
version is pinned.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import sqlalchemy
from dagster._core.storage.event_log import SqliteEventLogStorage


@lru_cache(maxsize=8)
def _engine(address: str) -> sqlalchemy.Engine:
    engine = sqlalchemy.create_engine(address, connect_args={"timeout": 60})
    # With a write-ahead log this can lose the last events in a power cut, and never corrupts.
    sqlalchemy.event.listen(
        engine, "connect", lambda link, _: link.execute("pragma synchronous = 1")
    )
    return engine


class PooledEventLog(SqliteEventLogStorage):
    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> "PooledEventLog":
        return cls(inst_data=inst_data, **config_value)

    @contextmanager
    def _connect(self, shard: str) -> Iterator[sqlalchemy.Connection]:
        if shard in self._initialized_dbs:
            with self._db_lock, _engine(self.conn_string_for_shard(shard)).begin() as connection:
                yield connection
        else:
            with super()._connect(shard) as connection:
                yield connection
