"""Cost and cap scenarios, a resource or a day each.

FIP is 5 and FOP 15. On DAY the mean FIP is 4, so with FA at 0.50, VOXR is 0.125 and FPRC 5.50.
"""

from datetime import date, timedelta

from tests.day_ahead.exact import CURRENT_CAPS
from tests.day_ahead.inbox import days_between

DAY = "2020-06-15"
SINCE = "2020-06-01"
FIRST_DAY = "2010-11-30"
OLD_DAY = "2013-06-01"
QUICK_START_DAY = "2020-10-31"
SHARES_DAY = "2022-09-01"
CORRECTED_DAY = "2019-08-01"
LAST_PRICED = "2026-01-10"
CATEGORIES = [*CURRENT_CAPS, "DSL", "WIND", "PVGR", "PWRSTR", "ESR", "RENEW", "OTHER"]
# Name, the day it changes, the value until then and the value from then.
RULE_CHANGES = [
    ("offer_caps", "2015-06-01", "uncapped", "capped"),
    ("generic_caps", "2015-06-01", "nprr168", "current"),
    ("cost_lapse", "2015-06-01", "nprr168", "current"),
    ("proxy_curves", "2015-06-01", "nprr228", "nprr1019"),
    ("standard_om", "2012-01-01", "2009", "2012"),
    ("standard_om", "2013-01-01", "2012", "2013"),
    ("aiec_base", "2010-12-01", None, "lsl"),
    ("rmr_moc", "2010-12-01", None, "standard"),
    ("moc", "2024-03-01", "cfmlt", "current"),
    ("switchable", "2020-06-10", "none", "nprr1019"),
    ("switchable", "2020-11-01", "nprr1019", "nprr1037"),
    ("switchable", "2025-12-05", "nprr1037", "rtc"),
    ("ruc_clawback", "2024-03-01", "none", "full"),
    ("ruc_offer_floor", "2012-03-01", "none", "1500"),
    ("ruc_offer_floor", "2022-05-13", "1500", "250"),
    ("switchable_offer_floor", "2020-06-10", "none", "4500"),
    ("offer_floor", "2011-01-15", "-50", "-250"),
    ("constraint_tests", "2011-01-15", "all_non_competitive", "tested"),
    ("swcap", "2011-01-15", "startup", "2250"),
    ("swcap", "2011-02-01", "2250", "3000"),
    ("swcap", "2012-08-01", "3000", "4500"),
    ("swcap", "2013-06-01", "4500", "5000"),
    ("swcap", "2014-06-01", "5000", "7000"),
    ("swcap", "2015-06-01", "7000", "9000"),
    ("swcap", "2021-03-04", "9000", "2000"),
    ("swcap", "2022-01-01", "2000", "5000"),
    ("rtswcap", "2025-12-05", "swcap", "2000"),
    ("voll", "2025-12-05", "swcap", "5000"),
    ("market_design", "2025-12-05", "nodal", "rtc"),
    ("price_adders", "2014-06-01", "no_adders", "reserve"),
    ("price_adders", "2015-06-25", "reserve", "reserve_and_deployment"),
    ("price_adders", "2025-12-05", "reserve_and_deployment", "rtc"),
    ("storage_report", "2025-12-06", "with_generation", "separate"),
]
BANDS = {
    **{"50": 1.1, "49.99": 1.15, "30": 1.15, "29.99": 1.2, "20": 1.2, "19.99": 1.25},
    **{"10": 1.25, "9.99": 1.3, "5": 1.3, "4.99": 1.4, "1": 1.4, "0.99": 1.5, "-0.2": 1.5},
}
COSTS = {
    **{"start_fuel_hot": 100, "start_fuel_intermediate": 200, "start_fuel_cold": 400},
    **{"voms_hot": 1000, "voms_intermediate": 2000, "voms_cold": 3000, "ramp_mwh": 10},
    **{"ahr_lsl": 10, "vomlsl": 3, "om": 2, "fa": 0.5},
    **{"gaspersu": 100, "gasperme": 100, "gasperol": 100},
}
# Hour ending: each purchase's price and volume, the hour's burn, and when it was submitted.
PURCHASES = {
    1: ([(6.5, 100)], None, None),
    2: ([(6.51, 100)], None, None),
    3: ([(6, 100), (10, 300)], 4000, None),
    4: ([(9, 399.9)], 4000, None),
    5: ([(9, 100)], None, "2020-06-14 18:00"),
    6: ([(9, 100)], None, "2020-06-14 17:59"),
    7: ([(9, 100)], None, "2020-06-15 05:00"),
    8: ([(9, 100)], None, "2020-06-15 06:01"),
}


def day_before(day):
    return str(date.fromisoformat(day) - timedelta(1))


def generic(inbox, name, category="SCGT90", since=SINCE, **more):
    known = {"has_approved_costs": "N", "commercial_operation_date": "2000-01-01"}
    inbox.register(name, category, since, **known | more)


def approved(inbox, name, category="SCGT90", since=SINCE, costs=(), rates=None, **more):
    generic(inbox, name, category, since, has_approved_costs="Y", **more)
    inbox.add("verifiable_costs", resource=name, effective_from=since, **COSTS | dict(costs))
    for mw, ihr, ahr in ((50, 8, 13), (100, 12, 12)) if rates is None else rates:
        inbox.add("heat_rates", resource=name, effective_from=since, mw=mw, ihr=ihr, ahr=ahr)


def calendar(inbox):
    changes = {change[1] for change in RULE_CHANGES}
    changes |= {"2013-02-10", "2020-08-01", "2020-09-01", "2026-01-15", SHARES_DAY}
    days = {DAY, *changes, *map(day_before, changes)}
    prices = {}
    for day in sorted(days):
        inbox.supply(day, MCPCRU=1)
        month = day_before(f"{day[:8]}01")[:8]
        prices |= dict.fromkeys([day, *map(str, days_between(f"{month}01", f"{month}15"))], 5)
    # May 1 stands for the weekend after it, and May 16 is outside the mean.
    prices |= dict.fromkeys(map(str, days_between("2020-05-04", "2020-05-15")), 3.5)
    prices |= {"2020-05-01": 6, "2020-05-16": 40, "2011-01-14": 10.5, LAST_PRICED: 5}
    for day in prices.keys() - {"2020-05-02", "2020-05-03", "2026-01-14", "2026-01-15"}:
        inbox.add("fuel_prices", operating_day=day, fip=prices[day], fop=15)


def startup_and_minimum_energy(inbox):
    for category in CATEGORIES:
        sizes = {"combustion_turbines": 2, "steam_turbines": 1, "seasonal_rating_mw": 10}
        generic(inbox, category, category, FIRST_DAY, **sizes)
    generic(inbox, "MAYBE_APPROVED", has_approved_costs=None)
    generic(inbox, "UNCOUNTED", "CCGT90")
    generic(inbox, "UNRATED", "DSL")
    generic(inbox, "OWN_MIX")
    inbox.supply(DAY, "OWN_MIX", MEPERFIP=80, MEPERFOP=20, RTPERFIP=50, RTPERFOP=50)
    inbox.supply(SHARES_DAY, "OWN_MIX", RTPERFIP=0.8, RTPERFOP=0.2)
    inbox.supply(day_before(SHARES_DAY), "OWN_MIX", RTPERFIP=80, RTPERFOP=10)
    for name in ("APPROVED", "NO_PHR", "AGGREGATE", "SUPPLIED", "NO_HISTORY"):
        approved(inbox, name)
    inbox.supply(DAY, "APPROVED", PHR=9)
    inbox.supply(DAY, "AGGREGATE", AGRRATIO=0.4)
    inbox.supply(DAY, "SUPPLIED", SUCAP=77, MECAP=7, MOC=777, RTEOCOST=17)
    blend = {"gaspersu": 50, "oilpersu": 10, "sfpersu": 40}
    approved(inbox, "BLEND", costs=blend | {"gasperol": 50, "oilperol": 10, "sfperol": 40})
    approved(inbox, "NO_FA", costs={"fa": None})
    approved(inbox, "GAPS", costs={"voms_hot": None, "gasperme": None}, rates=())
    approved(inbox, "RMR", is_rmr="Y")
    dear = {"voms_hot": 9000, "vomlsl": 30, "om": 20, "is_ppa": "Y"}
    approved(inbox, "PPA", costs=dear | {"ppa_reference": "APPROVED"})
    approved(inbox, "PPA_ALONE", costs=dear)
    approved(inbox, "PPA_LOST", costs=dear | {"ppa_reference": "NOBODY"})
    standard = {"since": FIRST_DAY, "costs": {"has_standard_om": "Y"}}
    approved(inbox, "BY_UNIT", "CCGT90", **standard)
    for unit, hrl, is_steam in (("CT1", 90, "N"), ("CT2", 89, "N"), ("ST", 150, "Y")):
        row = {"resource": "BY_UNIT", "unit": unit, "settlement_point": unit, "hrl": hrl}
        inbox.add("train_units", **row, is_steam_turbine=is_steam)
    generic(inbox, "AERO", "SCLE90", FIRST_DAY, is_aeroderivative="Y")


def capacity_factors(inbox):
    # At 400 MW an interval holds 100 MWh, so a reading is also the capacity factor.
    for percent in BANDS:
        generic(inbox, f"BAND{percent}", capacity_mw=400)
        inbox.meter("2020-04-30", f"BAND{percent}", [percent] * 3)
    generic(inbox, "WINDOW", capacity_mw=400)
    for day, mwh in (
        ("2019-04-30", 99),
        ("2019-05-01", 10),
        ("2020-04-30", 30),
        ("2020-05-01", 99),
    ):
        inbox.meter(day, "WINDOW", [mwh])
    for train, largest in (("TRAIN", 400), ("PART", None)):
        generic(inbox, f"{train}_1", "CCGT90", train=train, capacity_mw=200)
        generic(inbox, f"{train}_2", "CCGT90", train=train, capacity_mw=largest)
    for name in ("BY_HSL", "NO_CAPACITY"):
        generic(inbox, name)
    for name in ("BY_HSL", "PART_2"):
        inbox.supply(DAY, name, HSL=400)
    for name in ("JOINT", "OWN_METER", "LATE"):
        generic(inbox, name, capacity_mw=400)
    for name in ("TRAIN", "PART", "BY_HSL", "NO_CAPACITY", "JOINT_J01", "JOINT_J02", "OWN_METER"):
        inbox.meter("2020-04-30", name, [20])
    inbox.supply("2020-04-30", "OWN_METER", {"hour_ending": 1, "interval": 1}, RTMG=60)
    inbox.meter(CORRECTED_DAY, "LATE", [20], "60d_SCED_SMNE_GEN_RES-30-SEP-19")
    generic(inbox, "WHOLE_YEAR", since=FIRST_DAY, capacity_mw=400)
    for day in map(str, days_between("2009-11-01", "2010-10-31")):
        intervals = {"2009-11-01": 100, "2010-03-14": 92}.get(day, 96)
        inbox.meter(day, "WHOLE_YEAR", [40] * intervals)


def offer_caps(inbox):
    for name, since in (("OLD", "2004-01-01"), ("NEW", "2004-01-02"), ("UNDATED", None)):
        generic(inbox, name, commercial_operation_date=since)
    approved(inbox, "CONTRACTED", is_contracted="Y")
    approved(inbox, "SPOT")
    for hour, (purchases, burn, submitted_at) in PURCHASES.items():
        row = {"resource": "SPOT", "operating_day": DAY, "hour_ending": hour, "burn_mmbtu": burn}
        for price, mmbtu in purchases:
            row |= {"price": price, "volume_mmbtu": mmbtu, "submitted_at": submitted_at}
            inbox.add("fuel_purchases", **row)
    example = {
        "costs": {"voms_cold": 1505, "start_fuel_cold": 100, "om": 1.5},
        "rates": [(35, 10, 13), (70, 10, 12)],
        **{"is_quick_start": "Y", "minimum_up_hours": 1, "mean_run_hours": 1},
    }
    approved(inbox, "QUICK", **example)
    approved(inbox, "QUICK_LAPSED", **example)
    inbox.add("cost_notices", resource="QUICK_LAPSED", notice_date="2020-06-02")
    engine = example | {"costs": {"has_standard_om": "Y"}, "capacity_mw": 70}
    approved(inbox, "QUICK_ENGINE", "DSL", **engine)
    for name in ("QUICK", "QUICK_LAPSED", "QUICK_ENGINE"):
        inbox.supply(QUICK_START_DAY, name, HSL=70, LSL=35, CFMLT=1.4)
    for name in ("APPROVED", "BLEND", "CONTRACTED", "SPOT", "GAPS", "PPA", "PPA_LOST"):
        inbox.supply(DAY, name, CFMLT=1.25)
    for day in ("2020-07-31", "2020-08-01"):
        inbox.supply(day, "DUE_21ST", CFMLT=1.25)
    inbox.supply("2024-02-29", "APPROVED", CFMLT=1.25)


def duties(inbox):
    for name, notice_date, submitted_on in (
        ("DUE_21ST", "2020-06-21", None),
        ("DUE_22ND", "2020-06-22", None),
        ("ON_TIME", "2020-06-21", "2020-07-21"),
        ("TOO_LATE", "2020-06-21", "2020-07-22"),
        ("RENEWED", "2020-06-21", None),
    ):
        approved(inbox, name)
        inbox.add("cost_notices", resource=name, notice_date=notice_date, submitted_on=submitted_on)
    inbox.add("verifiable_costs", resource="RENEWED", effective_from="2020-09-01", **COSTS)
    approved(inbox, "OLD_LAPSE", since="2013-01-01", costs={"voms_cold": 9000})
    inbox.add("cost_notices", resource="OLD_LAPSE", notice_date="2013-01-10")
    for name, approved_on in (("FIVE_YEARS", "2015-06-15"), ("NEARLY_FIVE", "2015-06-16")):
        approved(inbox, name, costs={"approved_on": approved_on})
    for name, count, per_day in (("FOUR_DAYS", 8, 2), ("FIFTY", 50, 11), ("FIFTY_ONE", 51, 11)):
        generic(inbox, name)
        for day, turn in (divmod(number, per_day) for number in range(count)):
            start, end = (f"2020-06-0{day + 1} {2 * turn + hours:02}:00" for hours in (0, 1))
            inbox.add("instructions", resource=name, kind="commit", start_time=start, end_time=end)


def add_all(inbox):
    for add in (calendar, startup_and_minimum_energy, capacity_factors, offer_caps, duties):
        add(inbox)
