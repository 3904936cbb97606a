"""Measure the pipeline on made-up market-size days, beside DuckDB's bare load and gridstatus."""

import argparse
import os
import platform
import sys
from pathlib import Path

from benchmarks import table
from benchmarks.measure import MOST_DAYS, Bench, Cost, median

# A shared machine's speed drifts, so each reference is measured next to what it is compared with.
ORDER = (
    *("floor", "gridstatus", "short range", "floor", "long range", "floor", "gridstatus"),
    *("added day", "first day", "demo", "bare dbt"),
)


def _bench() -> Bench:
    parser = argparse.ArgumentParser(
        "python -m benchmarks",
        description=__doc__,
        formatter_class=argparse.ArgumentDefaultsHelpFormatter,
    )
    parser.add_argument("--work", type=Path, default="data/benchmark", help="the work folder")
    parser.add_argument("--short", type=int, default=3, help="days in the short range")
    parser.add_argument("--long", type=int, default=30, help="days in the long range")
    parser.add_argument("--thinning", type=int, default=1, help="keep one resource in this many")
    options = parser.parse_args()
    if not 0 < options.short < options.long <= MOST_DAYS:
        parser.error(f"--short must be at least 1, and --long above it and at most {MOST_DAYS}")
    if not 1 <= options.thinning <= 50:
        parser.error("--thinning must be from 1 to 50")
    return Bench(options.work.absolute(), options.short, options.long, options.thinning)


def main() -> None:
    bench = _bench()
    print("Writing the days that are not yet cached", file=sys.stderr)
    bench.write_days()
    steps = {
        "floor": bench.floor,
        "gridstatus": bench.gridstatus,
        "demo": bench.demo,
        "bare dbt": bench.bare_dbt,
        "first day": lambda: bench.settle("empty", bench.days[-1:]),
        "short range": lambda: bench.settle("short", bench.days[: bench.short]),
        "long range": lambda: bench.settle("long", bench.days[: bench.long]),
        "added day": lambda: bench.add_day("long"),
    }
    measured: dict[str, list[Cost]] = {name: [] for name in steps}
    for name in ORDER:
        print(f"Measuring: {name}", end="", file=sys.stderr, flush=True)
        measured[name].append(steps[name]())
        print(f", {measured[name][-1].seconds:.1f} s", file=sys.stderr)
    costs = {name: median(repeats) for name, repeats in measured.items()}
    quick = bench.quick_commands("long")
    megabytes = sum(path.stat().st_size for path in bench.days[0].iterdir()) / 1e6
    machine = f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}"
    print(f"{megabytes:.0f} MB of CSV a day; {machine}; Python {platform.python_version()}.\n")
    print(table.markdown(costs, quick, bench.short, bench.long))


if __name__ == "__main__":
    main()
