"""The shared warehouse of a cluster: DuckLake on a PostgreSQL catalog."""

import os
from importlib.util import find_spec
from pathlib import Path

import duckdb

from dagster_project import duck
from dagster_project.errors import UserError
from dagster_project.workspace import Workspace


def address() -> str | None:
    """The catalog's connection string. Without one the warehouse is a single file."""
    return os.environ.get("ERCOT_SETTLE_LAKE") or None


def _load(connection: duck.Connection, extension: str) -> None:
    package = find_spec(f"duckdb_extension_{extension}")
    if not package or not package.origin:
        raise UserError("ERCOT_SETTLE_LAKE needs the cluster extra: pip install '.[cluster]'.")
    file = next(Path(package.origin).parent.rglob(f"{extension}.duckdb_extension"))
    connection.execute(f"load {duck.literal(file)}")


def attach(connection: duck.Connection, workspace: Workspace, *, read_only: bool) -> None:
    for extension in ("postgres_scanner", "ducklake"):
        _load(connection, extension)
    options = f"data_path {duck.literal(f'{workspace.root}/lake/')}, override_data_path true"
    try:
        connection.execute(
            f"attach {duck.literal(f'ducklake:postgres:{address()}')} as warehouse "
            f"({options}{', read_only' if read_only else ''})"
        )
    except duckdb.Error as error:
        # DuckDB's message repeats the connection string, which may hold a password.
        reason = str(error).replace(str(address()), "ERCOT_SETTLE_LAKE")
        raise UserError(f"The shared warehouse cannot be opened: {reason}") from None
