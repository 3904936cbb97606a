"""Publishes a pickled batch, and is killed at a given database call. Run by test_kills.py."""

import os
import pickle
import signal
import sys
from pathlib import Path

from dagster_project.warehouse import store
from dagster_project.warehouse.publish import publish

STEPS = {"execute", "commit", "replace", "fsync", "unlink"}


def main(batch_file, copy_bytes, fatal_step):
    store.COPY_BYTES = int(copy_bytes)
    steps = 0

    def count(frame, event, function):
        nonlocal steps
        if event == "c_return" and function.__name__ in STEPS:
            steps += 1
            if steps == int(fatal_step):
                os.kill(os.getpid(), signal.SIGKILL)

    batch = pickle.loads(Path(batch_file).read_bytes())
    sys.setprofile(count)
    publish(batch, [], 0, "killed")
    sys.setprofile(None)
    print(steps)


if __name__ == "__main__":
    main(*sys.argv[1:])
