"""Collects made-up rows and writes them in ERCOT's layouts and the participant files."""

from collections import defaultdict
from datetime import datetime

from tests.harness import write_csv


def ercot_stamp(at):
    return at.strftime("%m/%d/%Y %H:%M:%S")


def run_at(day, clock):
    """A SCED run's Central time. Runs are some seconds off the grid."""
    return datetime.fromisoformat(f"{day} {clock}:17")


def curve_columns(prefix, points):
    return {
        f"{prefix}-{part}{place}": value
        for place, point in enumerate(points, start=1)
        for part, value in zip(("MW", "Price"), point, strict=True)
    }


class Market:
    def __init__(self):
        self.files = defaultdict(list)

    def add(self, file, **row):
        self.files[file].append(row)

    def register(self, resource, category="SCGT90", **more):
        self.add(
            "resources", resource=resource, effective_from="2010-12-01", category=category, **more
        )

    def telemeter(self, resource, at, offer=(), category="SCGT90", status="ON", **more):
        values = {"lsl": 50, "hsl": 200, "base_point": 100, "output": 100} | more
        self.files["sced"].append(
            {
                "SCED Time Stamp": ercot_stamp(at),
                "Repeated Hour Flag": "N",
                "QSE": "QALPHA",
                "DME": values.get("dme"),
                "Resource Name": resource,
                "Resource Type": category,
                "Output Schedule": values.get("schedule"),
                "HSL": values["hsl"],
                "LSL": values["lsl"],
                "Telemetered Resource Status": status,
                "Base Point": values["base_point"],
                "Telemetered Net Output": values["output"],
                **curve_columns("Submitted TPO", offer),
                **curve_columns("SCED1 Curve", values.get("sced1", ())),
                **curve_columns("SCED2 Curve", values.get("sced2", ())),
            }
        )

    def plan(self, resource, day, status="ON", hours=range(1, 25), **more):
        values = {"lel": 50, "lsl": 50, "hsl": 200, "hel": 200, "qse": "QALPHA", "up": 0} | more
        self.files["cop"] += [
            {
                "Delivery Date": datetime.fromisoformat(day).strftime("%m/%d/%Y"),
                "QSE Name": values["qse"],
                "Resource Name": resource,
                "Hour Ending": f"{hour:02}:00",
                "Status": status,
                "High Sustained Limit": values["hsl"],
                "Low Sustained Limit": values["lsl"],
                "High Emergency Limit": values["hel"],
                "Low Emergency Limit": values["lel"],
                "Reg Up": values["up"],
            }
            for hour in hours
        ]

    def constrain(self, name, at, limit=500, flow=480, max_shadow_price=3500, status=None):
        self.files["constraints"].append(
            {
                "SCEDTimeStamp": ercot_stamp(at),
                "RepeatedHourFlag": "N",
                "ConstraintName": name,
                "ContingencyName": "BASE CASE",
                "MaxShadowPrice": max_shadow_price,
                "Limit": limit,
                "Value": flow,
                "CCTStatus": status,
            }
        )

    def supply(self, determinant, at, value, resource=None, constraint=None):
        self.add(
            "determinants",
            determinant=determinant,
            operating_day=at.date(),
            value=value,
            resource=resource,
            sced_timestamp=at,
            constraint_name=constraint,
        )

    def supply_for_day(self, determinant, day, value, resource):
        row = {"determinant": determinant, "operating_day": day, "value": value}
        self.add("determinants", **row, resource=resource)

    def offer(self, resource, day, hour, curve, points):
        row = {"resource": resource, "operating_day": day, "hour_ending": hour, "curve": curve}
        for mw, price in points:
            self.add("offer_curves", **row, mw=mw, price=price)

    def instruct(self, resource, day, kind, **more):
        times = {"start_time": f"{day} 10:00", "end_time": f"{day} 12:00"}
        self.add("instructions", resource=resource, kind=kind, **times, **more)

    def write(self, folder):
        for name, rows in self.files.items():
            write_csv(folder / f"{name}.csv", rows)
