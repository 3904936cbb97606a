"""PostgreSQL, Redis and other processes that a test starts on loopback, and always stops."""

import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.harness import require

PATIENCE_SECONDS = 900
PASSWORD = "secret-word"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_for(condition, what, every=0.2):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(every)
    return found


@contextmanager
def running(arguments, log, stop=signal.SIGTERM, **options):
    """A process in a group of its own, so that its children end with it."""
    with log.open("ab") as output:
        process = subprocess.Popen(
            list(map(str, arguments)),
            stdout=output,
            stderr=output,
            start_new_session=True,
            **options,
        )
    try:
        yield process
    finally:
        process.send_signal(stop)
        with suppress(subprocess.TimeoutExpired):
            process.wait(30)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def await_port(process, port, log):
    def is_listening():
        assert process.poll() is None, log.read_text()
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    wait_for(is_listening, f"port {port}")


@contextmanager
def postgres():
    """Yields a function that creates a database and gives its address."""
    tools = max(Path("/usr/lib/postgresql").glob("*/bin"), default=None)
    require(tools and (tools / "initdb").exists(), "PostgreSQL")
    require(find_spec("duckdb_extension_ducklake"), "The cluster extra")
    # PostgreSQL refuses to run as root, and nobody else may enter pytest's own folders.
    account = {"user": "nobody", "group": "nogroup"} if os.geteuid() == 0 else {}
    with TemporaryDirectory() as name:
        folder, port = Path(name), free_port()
        if account:
            shutil.chown(folder, **account)
        (folder / "password").write_text(PASSWORD)
        (folder / "password").chmod(0o644)
        create = "-D data -U ercot -A scram-sha-256 --pwfile password -E UTF8 --no-locale --no-sync"
        subprocess.run(
            [tools / "initdb", *create.split()],
            cwd=folder,
            check=True,
            capture_output=True,
            **account,
        )
        serve = [tools / "postgres", "-D", "data", "-h", "127.0.0.1", "-p", port, "-k", "", "-F"]
        with running(serve, folder / "log", signal.SIGINT, cwd=folder, **account) as server:
            await_port(server, port, folder / "log")
            address = f"postgresql://ercot:{PASSWORD}@127.0.0.1:{port}"
            is_ready = [tools / "pg_isready", "-q", "-d", f"{address}/postgres"]
            wait_for(lambda: subprocess.call(is_ready) == 0, "PostgreSQL")

            def database(name):
                client = [tools / "psql", "-Xq", f"{address}/postgres"]
                subprocess.run([*client, "-c", f"create database {name}"], check=True)
                return f"{address}/{name}"

            yield database


@contextmanager
def redis(folder):
    require(shutil.which("redis-server"), "Redis")
    port, log = free_port(), folder / "redis.log"
    serve = ["redis-server", "--bind", "127.0.0.1", "--port", port, "--save", ""]
    with running(serve, log, cwd=folder) as server:
        await_port(server, port, log)
        yield f"redis://127.0.0.1:{port}/0"
