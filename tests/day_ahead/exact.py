"""The Protocols' day-ahead, cost and cap formulas in exact arithmetic, apart from the SQL.

Registrations, costs and hours are dictionaries under the input files' column names.
"""

from fractions import Fraction as F
from itertools import pairwise

SFP = F("1.5")
START_TYPES = ("hot", "intermediate", "cold")
# Category: offer curve cost cap, RCGSC, RCGMEC. A rate in a tuple multiplies the fuel price.
CURRENT_CAPS = {
    "NUC": (15, 7200, None),
    "CLLIG": (18, 7200, 18),
    "HYDRO": (10, 7200, 10),
    "CCGT90": ((9,), 6810, (8,)),
    "CCLE90": ((10,), 6810, (9,)),
    "GSSUP": (("10.5",), 4800, (14,)),
    "GSREH": (("11.5",), 3000, ("14.5",)),
    "GSNONR": (("14.5",), 2310, (16,)),
    "SCGT90": ((14,), 5000, (15,)),
    "SCLE90": ((15,), 2300, (14,)),
}


def cents(amount):
    """Half away from zero."""
    whole = F(int(abs(amount) * 100 + F(1, 2)), 100)
    return whole if amount >= 0 else -whole


def is_tie(amount):
    return (amount * 100).denominator == 2


def limited(offer, cap):
    return offer if cap is None else min(offer, cap)


def priced(rate, fuel):
    return F(rate[0]) * fuel if isinstance(rate, tuple) else rate


def mix(costs, use, fip, fop):
    shares = (costs[f"{fuel}per{use}"] for fuel in ("gas", "oil", "sf"))
    return sum(share * price for share, price in zip(shares, (fip, fop, SFP), strict=True)) / 100


def caps(registration, costs, fip, fop, mean_fip):
    """5.6.1 and 4.4.9.2.3: the startup caps by type, and the minimum-energy cap."""
    if costs is None:
        _, start, energy = CURRENT_CAPS[registration["category"]]
        start *= registration.get("combustion_turbines", 1)
        return dict.fromkeys(START_TYPES, start), priced(energy, min(fip, fop))
    uplift = 1 + costs["fa"] / mean_fip
    starts = {
        kind: costs[f"start_fuel_{kind}"] * uplift * mix(costs, "su", fip, fop)
        + costs[f"voms_{kind}"]
        for kind in START_TYPES
    }
    return starts, costs["ahr_lsl"] * uplift * mix(costs, "me", fip, fop) + costs["vomlsl"]


def aiec(curve, cap, low, high):
    """4.6.5: the mean height of the capped curve, which is flat beyond its ends."""
    if high <= low:
        return F(0)
    points = [(min(low, curve[0][0]), curve[0][1]), *curve, (max(high, curve[-1][0]), curve[-1][1])]
    area = F(0)
    for (x0, y0), (x1, y1) in pairwise(points):
        left, right = max(x0, low), min(x1, high)
        if left >= right:
            continue
        slope = F(y1 - y0) / (x1 - x0)
        cuts = {left, right}
        if slope and left < (crossing := x0 + (cap - y0) / slope) < right:
            cuts.add(crossing)
        for a, b in pairwise(sorted(cuts)):
            area += (b - a) * min(cap, y0 + slope * (F(a + b) / 2 - x0))
    return area / (high - low)


def make_whole(hours, start_type, is_eligible):
    """4.6.2.3: a period's hourly amounts before rounding. Offers arrive already capped."""
    cost = hours[0]["dasuo"][start_type] if is_eligible else 0
    for before, after in pairwise(hours):
        if before["resource"] != after["resource"]:
            cost += max(0, after["dasuo"][start_type] - before["dasuo"][start_type])
    for hour in hours:
        cost += hour["dameo"] * hour["dalsl"] + hour["daaiec"] * (hour["daesr"] - hour["dalsl"])
    revenue = sum(hour["daspp"] * hour["daesr"] + hour["ancillary"] for hour in hours)
    energy = sum(hour["daesr"] for hour in hours)
    return [-max(0, cost - revenue) * hour["daesr"] / energy for hour in hours]


def cfmlt(capacity_factor):
    bands = ((50, "1.1"), (30, "1.15"), (20, "1.2"), (10, "1.25"), (5, "1.3"), (1, "1.4"))
    return F(next((factor for edge, factor in bands if capacity_factor >= edge), "1.5"))


def moc(gihr, ihr, costs, fip, fop, wafp, offer_mix, multiplier):
    """4.4.9.4.1. `wafp` is the submitted price, before its threshold test."""
    fa = costs["fa"] if costs else F("0.5")
    wafp = wafp if wafp > fip + 1 + fa else 0
    generic = gihr * max(fip, wafp)
    if costs is None:
        return generic
    gas, oil, solid = (
        (*offer_mix, 0) if offer_mix else (costs["gasperol"], costs["oilperol"], costs["sfperol"])
    )
    fprc = (max(wafp, fip + fa) * gas + fop * oil + (SFP + fa) * solid) / 100
    return max(generic, (ihr * fprc + costs["om"]) * multiplier)
