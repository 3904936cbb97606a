"""Made-up input files, written a row at a time in ERCOT's and the participant's layouts."""

from collections import defaultdict
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

from tests.harness import write_csv

CENTRAL = ZoneInfo("America/Chicago")
AWARD_HEADERS = {
    "RU": ("RegUp Awarded",),
    "RD": ("RegDown Awarded",),
    "RR": ("RRSPFR Awarded", "RRSFFR Awarded", "RRSUFR Awarded"),
    "NS": ("NonSpin Awarded",),
    "ECR": ("ECRSSD Awarded", "ECRSMD Awarded"),
}
ANCILLARY_TYPES = {"RU": "REGUP", "RD": "REGDN", "RR": "RRS", "NS": "NSPIN", "ECR": "ECRS"}
NO_AWARDS = {header: None for headers in AWARD_HEADERS.values() for header in headers}
OFFER_HEADERS = {
    "qse": "QSE",
    "category": "Resource Type",
    "dameo": "Min Gen Cost",
    "hsl": "HSL",
    "dalsl": "LSL",
    "status": "Resource Status",
    "daesr": "Awarded Quantity",
    "point": "Settlement Point Name",
    "daspp": "Energy Settlement Point Price",
}


def midnight(day):
    return datetime(day.year, day.month, day.day, tzinfo=CENTRAL).astimezone(UTC)


def days_between(first, last):
    first, last = date.fromisoformat(first), date.fromisoformat(last)
    return [first + timedelta(days) for days in range((last - first).days + 1)]


def text(value):
    return Decimal(value.numerator) / value.denominator if isinstance(value, Fraction) else value


class Inbox:
    def __init__(self):
        self.files = defaultdict(list)

    def write(self, folder):
        for name, rows in self.files.items():
            write_csv(folder / f"{name}.csv", rows)

    def add(self, file, **row):
        self.files[file].append({name: text(value) for name, value in row.items()})

    def register(self, resource, category="SCGT90", since="2010-01-01", **more):
        self.add("resources", resource=resource, effective_from=since, category=category, **more)

    def rule(self, name, value, since):
        self.add("rules", name=name, value=value, effective_from=since)

    def supply(self, day, resource=None, where=(), **values):
        for name, value in values.items():
            row = {"determinant": name, "operating_day": day, "value": value, "resource": resource}
            self.add("determinants", **row, **dict(where))

    def report(self, file, day, hour, columns):
        delivery = f"{date.fromisoformat(str(day)):%m/%d/%Y}"
        self.add(file, **{"Delivery Date": delivery, "Hour Ending": hour}, **columns)

    def offer(self, day, hour, resource, curve=(), dasuo=(None,) * 3, awards=(), **more):
        row = {"Resource Name": resource}
        row |= {header: more.get(name) for name, header in OFFER_HEADERS.items()}
        row |= zip(("Start Up Hot", "Start Up Inter", "Start Up Cold"), dasuo, strict=True)
        for place, (mw, price) in enumerate([*curve, *[(None, None)] * (10 - len(curve))], 1):
            row[f"QSE submitted Curve-MW{place}"] = mw
            row[f"QSE submitted Curve-Price{place}"] = price
        file = "ESR" if more["category"] == "ESR" else "Gen_Resource"
        self.report(f"60d_DAM_{file}_Data", day, hour, row | NO_AWARDS | dict(awards))

    def load(self, day, hour, resource, awards):
        row = {"Load Resource Name": resource, "Max Power Consumption for Load Resource": 50}
        self.report("60d_DAM_Load_Resource_Data", day, hour, row | NO_AWARDS | awards)

    def virtual(self, side, day, hour, qse, point, mw):
        file = {"Offer": "EnergyOnlyOfferAwards", "Bid": "EnergyBidAwards"}[side]
        row = {"QSE Name": qse, "Settlement Point": point, f"{side} ID": f"{side}{mw}"}
        self.report(f"60d_DAM_{file}", day, hour, row | {f"Energy Only {side} Award in MW": mw})

    def ancillary_only(self, day, hour, qse, service, mw):
        row = {"QSE Name": qse, "AS Type": ANCILLARY_TYPES[service], "Total Award": mw}
        self.report("60d_DAM_AS_Only_Awards", day, hour, row)

    def price(self, day, hour, point, price, is_repeated=False):
        row = {"SettlementPoint": point, "SettlementPointPrice": price}
        self.report("dam_prices", day, hour, row | {"DSTFlag": "NY"[is_repeated]})

    def mcpc(self, day, hour, service, price, is_repeated=False):
        row = {"AncillaryType": ANCILLARY_TYPES[service], "MCPC": price}
        self.report("dam_mcpc", day, hour, row | {"DSTFlag": "NY"[is_repeated]})

    def meter(self, day, train, readings, file="60d_SCED_SMNE_GEN_RES"):
        for number, mwh in enumerate(readings, 1):
            stamp = midnight(date.fromisoformat(day)) + timedelta(seconds=900 * number - 1)
            time = f"{stamp.astimezone(CENTRAL):%m/%d/%Y %H:%M:%S}"
            row = {"Interval Time": time, "Interval Number": number}
            self.add(file, **row, **{"Resource Code": train, "Interval Value": mwh})
