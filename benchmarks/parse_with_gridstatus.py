"""Prints the seconds that gridstatus takes to parse a day's files. It runs in its own environment.

gridstatus has no call for a file on disk, so these are the steps that its `get_60_day_*` calls take
after the download, with `process=True`. Nothing here uses the network.
"""

import sys
import time
from pathlib import Path

import pandas as pd
from gridstatus import Ercot, ercot_60d_utils


def parse(ercot: Ercot, path: Path) -> pd.DataFrame:
    frame = pd.read_csv(path)
    if path.name.startswith("60d_DAM_Gen"):
        return ercot_60d_utils.process_dam_gen(ercot.parse_doc(frame.assign(DSTFlag="N")))
    if path.name.startswith("60d_DAM_ESR"):
        return ercot_60d_utils.process_dam_esr(ercot.parse_doc(frame.assign(DSTFlag="N")))
    if "SCED Time Stamp" in frame:
        frame["SCED Timestamp"] = pd.to_datetime(frame["SCED Time Stamp"]).dt.tz_localize(
            ercot.default_timezone, ambiguous=frame["Repeated Hour Flag"] == "N"
        )
        return ercot_60d_utils.process_sced_gen(frame)
    if "Interval Time" in frame:
        frame["Interval Time"] = pd.to_datetime(frame["Interval Time"]).dt.tz_localize(
            ercot.default_timezone
        )
        return frame
    return frame if "fip" in frame else ercot.parse_doc(frame)


if __name__ == "__main__":
    started = time.perf_counter()
    for file in Path(sys.argv[1]).iterdir():
        parse(Ercot(), file)
    print(time.perf_counter() - started)
