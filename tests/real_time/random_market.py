"""Seeded random commitments, decommitments and switches, as numbers and as files."""

from fractions import Fraction
from random import Random
from types import SimpleNamespace as Record

START_TYPES = ("hot", "intermediate", "cold")
MIXES = ((100, 0, 0), (90, 10, 0), (85, 10, 5), (0, 100, 0))
APPROVED_LOSSES = ("SWFC", "SWEIC", "SWASIC", "SWMWDC", "SWFIPC")
OTHER_AMOUNTS = ("rtasrev", "vssvaramt", "vsseamt", "emreamt")
FUEL = Record(fip=Fraction("5.37"), fop=Fraction("17.9"), mean_fip=4)


class Draw(Random):
    def number(self, low, high):
        return Fraction(self.randint(low * 100, high * 100), 100)

    def sometimes(self, low, high):
        return self.number(low, high) if self.random() < 0.2 else 0

    def costs(self, lsl):
        return Record(
            start_fuel={name: self.number(200, 2500) for name in START_TYPES},
            voms={name: self.number(500, 9000) for name in START_TYPES},
            ramp_mwh=self.number(0, 20),
            ahr_lsl=self.number(7, 13),
            vomlsl=self.number(0, 6),
            om=self.number(0, 6),
            fa=self.number(0, 1),
            start_mix=self.choice(MIXES),
            lsl_mix=self.choice(MIXES),
            above_mix=self.choice(MIXES),
            curve=[(lsl + step, self.number(7, 13)) for step in (-20, 15, 60)],
        )

    def unit(self, name, category, turbines=1):
        lsl, has_offer = self.number(50, 100) * turbines, self.random() < 0.6
        return Record(
            name=name,
            category=category,
            turbines=turbines,
            lsl=lsl,
            suo=self.number(0, 15000) if has_offer else None,
            meo=self.number(0, 110) if has_offer else None,
            costs=self.costs(lsl) if self.random() < 0.6 else None,
        )

    def intervals(self, count, unit, dearest):
        return [
            Record(
                rtmg=self.number(-1, int(unit.lsl / 2)),
                rtspp=self.number(-30, dearest),
                rtasrev=self.sometimes(0, 400),
                vssvaramt=self.sometimes(-90, 0),
                vsseamt=self.sometimes(-90, 0),
                emreamt=self.sometimes(-900, 0),
                aeng=self.sometimes(0, 40),
                rtolhslra=self.number(10, 70),
                rtmga=self.number(10, 50),
            )
            for _ in range(count)
        ]

    def run(self, train, kind):
        if kind != "decommit" and self.random() < 0.4:
            unit, before = self.unit(f"{train}_2", "CCGT90", 2), self.unit(f"{train}_1", "CCGT90")
        else:
            unit, before = self.unit(train, self.choice(["SCGT90", "SCLE90", "GSREH"])), None
        hours, dearest = self.randint(1, 7), self.choice([40, 150, 900])
        has_clawback = kind == "commit" and not before and self.random() < 0.5
        switching = self.randint(0, 4) if kind == "switch" else 0
        return Record(
            train=train,
            kind=kind,
            unit=unit,
            before=before,
            first=self.randint(3, 14),
            hours=hours,
            start_type=self.choice(START_TYPES),
            is_eligible=self.random() < 0.8,
            phr=self.number(6, 10),
            pahr=self.number(7, 12),
            intervals=self.intervals(4 * hours, unit, dearest),
            clawback_intervals=self.intervals(4 * has_clawback, unit, 3 * dearest),
            switching_intervals=self.intervals(switching, unit, dearest),
            baseline=self.number(10, 40),
            sfc=self.number(0, 90),
            swsf=self.choice([1, 2]),
            approved_losses={name: self.sometimes(0, 9000) for name in APPROVED_LOSSES},
            rtrsvpor=Fraction("3.17"),
            rtrdp=Fraction("0.42"),
        )


def draw_runs(seed, kind, count):
    draw = Draw(seed)
    return [draw.run(f"RANDOM{seed}_T{number}", kind) for number in range(count)]


def units(run):
    return [unit for unit in (run.unit, run.before) if unit]


def register(market, run):
    for unit in units(run):
        costs, key = unit.costs, {"resource": unit.name, "effective_from": market.day}
        facts = {"combustion_turbines": unit.turbines, "has_approved_costs": bool(costs)}
        market.register(unit.name, unit.category, run.train, **facts)
        if not costs:
            continue
        row = {name: getattr(costs, name) for name in ("ramp_mwh", "ahr_lsl", "vomlsl", "om", "fa")}
        for name in START_TYPES:
            row |= {f"start_fuel_{name}": costs.start_fuel[name], f"voms_{name}": costs.voms[name]}
        for use, mix in (("su", costs.start_mix), ("me", costs.lsl_mix), ("ol", costs.above_mix)):
            row |= zip((f"gasper{use}", f"oilper{use}", f"sfper{use}"), mix, strict=True)
        market.add("verifiable_costs", **key, **row)
        for mw, ahr in costs.curve:
            market.add("heat_rates", **key, mw=mw, ihr=8, ahr=ahr)


def give_intervals(market, run, first, intervals, names=()):
    for number, interval in enumerate(intervals):
        span = first + number / 4, first + (number + 1) / 4
        market.run(run.train, *span, interval.rtmg, interval.rtspp)
        for name in names:
            if (value := getattr(interval, name)) or name == "rtasrev":
                market.give(name.upper(), run.train, value, span)


def instruct(market, run):
    first, last, name = run.first, run.first + run.hours, run.unit.name
    market.instruct(name, run.kind, first, last, from_resource=run.before and run.before.name)
    market.start(name, first, run.start_type, run.is_eligible)
    for unit in units(run):
        market.give("LSL", unit.name, unit.lsl)
        market.give("PHR", unit.name, run.phr)
        if unit.meo is not None:
            market.give("SUO", unit.name, unit.suo)
            market.give("MEO", unit.name, unit.meo)
    if run.kind == "switch":
        give_switch(market, run)
        return
    give_intervals(market, run, first, run.intervals, OTHER_AMOUNTS)
    give_intervals(market, run, last, run.clawback_intervals, OTHER_AMOUNTS)
    if run.clawback_intervals:
        market.give("QCLAW", run.train, 1, (last, last + 1))


def give_switch(market, run):
    last, shutdown = run.first + run.hours, run.first - len(run.switching_intervals) / 4
    names = (*OTHER_AMOUNTS, "aeng", "rtolhslra", "rtmga")
    give_intervals(market, run, run.first, run.intervals, names)
    give_intervals(market, run, shutdown, run.switching_intervals)
    if run.switching_intervals:
        market.meter(run.train, shutdown - 0.25, shutdown, run.baseline)
        market.switch(run.train, "to_ercot", shutdown + 0.1, run.first - 0.1)
    market.plan(run.unit.name, last + 1, last + 2, "EMRSWGR" if run.swsf == 2 else "OFF")
    market.give("PAHR", run.unit.name, run.pahr)
    for name, value in (run.approved_losses | {"SFC": run.sfc}).items():
        market.give(name, run.train, value)
