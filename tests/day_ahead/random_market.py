"""A seeded random market: its input files, and what exact arithmetic makes of them."""

import random
from collections import defaultdict
from datetime import date, timedelta
from fractions import Fraction as F
from itertools import groupby

from tests.day_ahead import exact
from tests.day_ahead.inbox import AWARD_HEADERS, CENTRAL, days_between, midnight

RULE_NAMES = ("offer_caps", "aiec_base", "moc")
RULES = {
    date(2024, 3, 10): ("capped", "lsl", "cfmlt"),
    date(2024, 6, 12): ("uncapped", "first_point", "current"),
    date(2024, 6, 20): ("capped", "first_point", "cfmlt"),
    date(2024, 11, 3): ("uncapped", "lsl", "cfmlt"),
    date(2024, 11, 20): ("capped", "lsl", "current"),
}
METERED_DAY = "2023-12-15"
QSES = ("QA", "QB", "QC")
SHARES = ((100, 0, 0), (80, 20, 0), (10, 5, 85))


def hours_of(day):
    first, last = midnight(day), midnight(day + timedelta(1))
    return [first + timedelta(hours=n) for n in range((last - first) // timedelta(hours=1))]


def clock(start):
    local = start.astimezone(CENTRAL)
    return local.hour + 1, bool(local.fold)


class RandomMarket:
    """`expected` holds unrounded values by table, keyed by holder and the hour's start."""

    def __init__(self, inbox, seed):
        self.inbox, self.random = inbox, random.Random(seed)
        self.expected = defaultdict(lambda: defaultdict(F))
        self.transitions = 0
        self.fuel = {}
        for day in days_between("2024-02-01", "2024-11-20"):
            self.fuel[day] = fip, fop = self.number(2, 7), self.number(5, 20)
            inbox.add("fuel_prices", operating_day=day, fip=fip, fop=fop)
        trains = [self.train(f"T{number}") for number in range(40)]
        for day, rules in RULES.items():
            for name, value in zip(RULE_NAMES, rules, strict=True):
                inbox.rule(name, value, day)
            mcpcs = self.market_day(day)
            for train in trains:
                self.train_day(day, train, mcpcs)
                for unit in train:
                    if unit["is_registered"]:
                        self.offer_cap(day, unit)

    def number(self, low, high, per=100):
        return F(self.random.randint(int(low * per), int(high * per)), per)

    def chance(self, probability):
        return self.random.random() < probability

    def train(self, name):
        category = self.random.choice([*exact.CURRENT_CAPS, "CCGT90", "CCGT90", "CCLE90"])
        is_train = category.startswith("CC")
        shared = {"train": name, "category": category, "qse": self.random.choice(QSES)}
        is_registered, runs_at_lsl = self.chance(0.75), self.chance(0.3)
        readings = [self.number(0, self.random.choice((2, 15, 90))) for _ in range(4)]
        self.inbox.meter(METERED_DAY, name, readings)
        units = []
        for size in (1, 2, 3) if is_train else (1,):
            unit = shared | {"resource": f"{name}_{size}" if is_train else name}
            unit |= {"combustion_turbines": size, "capacity_mw": 100 * size}
            unit["commercial_operation_date"] = date(self.random.randint(1995, 2012), 6, 1)
            if is_registered:
                self.inbox.register(**unit)
            unit["costs"] = self.costs(unit) if is_registered and self.chance(0.6) else None
            unit["capacity_factor"] = 100 * sum(readings) / (300 if is_train else 100)
            units.append(unit | {"is_registered": is_registered, "runs_at_lsl": runs_at_lsl})
        return units

    def costs(self, unit):
        costs = {"ahr_lsl": self.number(7, 13), "fa": self.number(0, 1)}
        costs |= {"vomlsl": self.number(1, 6), "om": self.number(1, 6)}
        for kind in exact.START_TYPES:
            costs[f"start_fuel_{kind}"] = self.number(100, 1500)
            costs[f"voms_{kind}"] = self.number(500, 6000)
        for use in ("su", "me", "ol"):
            names = (f"{fuel}per{use}" for fuel in ("gas", "oil", "sf"))
            costs |= zip(names, self.random.choice(SHARES), strict=True)
        dated = {"resource": unit["resource"], "effective_from": "2023-01-01"}
        self.inbox.add("verifiable_costs", **dated, **costs)
        unit["ihr"] = {mw: self.number(6, 16) for mw in (30, 60, 100)}
        for mw, ihr in unit["ihr"].items():
            self.inbox.add("heat_rates", **dated, mw=mw, ihr=ihr)
        return costs

    def market_day(self, day):
        """Clearing prices, and the awards that have no resource behind them."""
        mcpcs = {}
        for place, start in enumerate(hours_of(day), 1):
            hour, is_repeated = clock(start)
            for service in AWARD_HEADERS:
                mcpcs[service, start] = mcpc = self.number(0, 30)
                self.inbox.mcpc(day, hour, service, mcpc, is_repeated)
                qse, mw = self.random.choice(QSES), self.number(1, 40, 10)
                self.inbox.ancillary_only(day, place, qse, service, mw)
                self.expected[f"DAPC{service}OAMT"][qse, start] = -mcpc * mw
            price = self.number(-20, 90)
            self.inbox.price(day, hour, "HUB", price, is_repeated)
            for side, charge, sign in (("Offer", "DAESAMT", 1), ("Bid", "DAEPAMT", -1)):
                for mw in (self.number(1, 50, 10), self.number(51, 90, 10)):
                    qse = self.random.choice(QSES)
                    self.inbox.virtual(side, day, place, qse, "HUB", sign * mw)
                    self.expected[charge][qse, "HUB", start] -= sign * price * mw
        return mcpcs

    def curve(self):
        size = self.random.randint(1, 10)
        mws = sorted(self.random.choices(range(0, 160, 10), k=size))
        return list(zip(mws, sorted(self.number(-10, 110) for _ in mws), strict=True))

    def train_day(self, day, train, mcpcs):
        hours, state, running = [], "off", train[0]
        for place, start in enumerate(hours_of(day), 1):
            if self.chance(0.6 if running["runs_at_lsl"] else 0.3):
                state = self.random.choices(("off", "idle", "self", "committed"), (4, 1, 1, 5))[0]
            if self.chance(0.3):
                running = self.random.choice(train)
            hour = running | {"state": state, "start": start, "ancillary": 0}
            hour |= {"point": running["train"], "daspp": self.number(-5, 45)}
            hour |= {"dalsl": self.number(20, 60, 10), "curve": self.curve(), "daesr": 0}
            if state != "self":
                hour["dameo"] = self.number(0, 110)
                hour["dasuo"] = sorted(self.number(0, 16000) for _ in exact.START_TYPES)
            if state in ("self", "committed"):
                above = 0 if running["runs_at_lsl"] else self.number(-3, 120, 10)
                hour["daesr"] = hour["dalsl"] + above
                sale = hour["qse"], hour["point"], start
                self.expected["DAESAMT"][sale] -= hour["daspp"] * hour["daesr"]
                self.award_ancillary(hour, mcpcs)
            self.inbox.offer(day, place, **hour, status="OFF" if state == "off" else "ON")
            hours.append(hour)
        for is_committed, run in groupby(enumerate(hours), lambda h: h[1]["state"] == "committed"):
            if is_committed:
                places = [place for place, _ in run]
                states = [None, *(hour["state"] for hour in hours), None]
                period = [self.capped(day, hours[place]) for place in places]
                self.settle_period(period, states[places[0]], states[places[-1] + 2])

    def award_ancillary(self, hour, mcpcs):
        hour["awards"] = {}
        for service, headers in AWARD_HEADERS.items():
            for header in headers:
                if self.chance(0.15):
                    hour["awards"][header] = mw = self.number(1, 15, 10)
                    revenue = mcpcs[service, hour["start"]] * mw
                    hour["ancillary"] += revenue
                    self.expected[f"PC{service}AMT"][hour["qse"], hour["start"]] -= revenue

    def capped(self, day, hour):
        offer_caps, aiec_base, _ = RULES[day]
        fip, fop = self.fuel[day]
        start_caps, energy_cap = dict.fromkeys(exact.START_TYPES), None
        if offer_caps == "capped" and hour["is_registered"]:
            month = (day.replace(day=1) - timedelta(1)).replace(day=1)
            mean_fip = sum(self.fuel[month + timedelta(n)][0] for n in range(15)) / 15
            start_caps, energy_cap = exact.caps(hour, hour["costs"], fip, fop, mean_fip)
        cost_cap = exact.priced(exact.CURRENT_CAPS[hour["category"]][0], min(fip, fop))
        low = hour["dalsl"] if aiec_base == "lsl" else hour["curve"][0][0]
        is_above_lsl = hour["daesr"] > hour["dalsl"]
        daaiec = exact.aiec(hour["curve"], cost_cap, low, hour["daesr"]) if is_above_lsl else 0
        self.expected["daaiec"][hour["resource"], hour["start"]] = daaiec
        offers = zip(exact.START_TYPES, hour["dasuo"], strict=True)
        return hour | {
            "daaiec": daaiec,
            "dameo": exact.limited(hour["dameo"], energy_cap),
            "dasuo": {kind: exact.limited(offer, start_caps[kind]) for kind, offer in offers},
        }

    def settle_period(self, period, before, after):
        first = period[0]
        has_transition = len({hour["resource"] for hour in period}) > 1
        self.transitions += has_transition
        at_most = [None] * len(period)
        if self.chance(0.5):
            kind, is_eligible = self.random.choice(exact.START_TYPES), self.chance(0.7)
            row = {"resource": first["resource"], "start_time": first["start"].isoformat()}
            self.inbox.add("starts", **row, start_type=kind, is_eligible="NY"[is_eligible])
            amounts = exact.make_whole(period, kind, is_eligible)
        else:
            has_no_start = "self" in (before, after)
            amounts = exact.make_whole(period, "hot", before == "off" and not has_no_start)
            if has_transition or not has_no_start:
                is_possible = before in ("off", None) and not has_no_start
                at_most = map(min, amounts, exact.make_whole(period, "cold", is_possible))
        for hour, amount, most in zip(period, amounts, at_most, strict=True):
            self.expected["DAMWAMT"][hour["qse"], hour["train"], hour["start"]] = amount
            self.expected["amount_at_most"][hour["train"], hour["start"]] = most

    def offer_cap(self, day, unit):
        gihr = F("14.5" if unit["commercial_operation_date"].year >= 2004 else "10.5")
        multiplier = exact.cfmlt(unit["capacity_factor"]) if RULES[day][2] == "cfmlt" else 1
        # DAAIEC's cost cap would read an offer's mix too, so committed hours get none.
        for start in hours_of(day):
            hour, is_repeated = clock(start)
            where = {"hour_ending": hour, "is_repeated_hour": "NY"[is_repeated]}
            wafp, offer_mix = 0, None
            if self.chance(0.2):
                wafp = self.number(3, 12)
                self.inbox.supply(day, unit["resource"], where, WAFP=wafp)
            if (unit["resource"], start) not in self.expected["daaiec"] and self.chance(0.2):
                offer_mix = gas, oil = self.random.choice(((100, 0), (70, 30), (0, 100)))
                self.inbox.supply(day, unit["resource"], where, RTPERFIP=gas, RTPERFOP=oil)
            for mw, ihr in unit.get("ihr", {None: None}).items():
                self.expected["moc"][unit["resource"], mw, start] = exact.moc(
                    gihr, ihr, unit["costs"], *self.fuel[day], wafp, offer_mix, multiplier
                )
