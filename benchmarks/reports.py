"""ERCOT's reports in their 2026 layouts: each header, with the SQL that fills it from fleet.sql."""

from typing import NamedTuple


class Report(NamedTuple):
    columns: dict[str, str]
    source: str


def _curve(prefix: str, mws: str, prices: str, length: int) -> dict[str, str]:
    return {
        f"{prefix}-{part}{place}": f"round({values}[{place}], 2)"
        for place in range(1, length + 1)
        for part, values in (("MW", mws), ("Price", prices))
    }


def _all(value: str, prefix: str, names: str) -> dict[str, str]:
    return {prefix + name: value for name in names.split(",")}


_HOUR_ENDING = "format('{:02d}:00', hour)"
_NAMES = {"QSE": "qse", "DME": "dme", "Resource Name": "resource", "Resource Type": "category"}
_MIN_GEN_COST = "if(start_cost is null, null, round(cost + 4, 2))"
_IS_AWARDED = "status = 'ON' and points > 0 and draw('award', n) < 0.4"
_HAS_RESERVE = "status = 'ON' and not is_intermittent and draw('reserve', n) < 0.2"
_MCPC = "round(1 + 4 * draw('mcpc', today(), hour), 2)"
_RESERVE_MW, _RESERVE_PRICE = f"if({_HAS_RESERVE}, 5, null)", f"if({_HAS_RESERVE}, {_MCPC}, null)"
_POINTS = "(from hours where not is_spare)"

_DAM = {
    "Delivery Date": "mdy()",
    "Hour Ending": "hour",
    **_NAMES,
    **_curve("QSE submitted Curve", "mws", "prices", 10),
    "Start Up Hot": "start_cost",
    "Start Up Inter": "1.5 * start_cost",
    "Start Up Cold": "2 * start_cost",
    "Min Gen Cost": _MIN_GEN_COST,
    "HSL": "hsl",
    "LSL": "lsl",
    "Resource Status": "if(is_ruc, 'OFF', status)",
    "Awarded Quantity": f"if({_IS_AWARDED}, round(lsl + (hsl - lsl) * draw('mw', n, hour)), null)",
    "Settlement Point Name": "point",
    "Energy Settlement Point Price": "price_of(node, hour)",
    "RegUp Awarded": _RESERVE_MW,
    "RegUp MCPC": _RESERVE_PRICE,
    **_all("null", "RegDown ", "Awarded,MCPC"),
    "RRSPFR Awarded": _RESERVE_MW,
    **_all("null", "", "RRSFFR Awarded,RRSUFR Awarded"),
    "RRS MCPC": _RESERVE_PRICE,
    **_all("null", "", "ECRSSD Awarded,ECRS MCPC,NonSpin Awarded,NonSpin MCPC"),
}
_SCED = {
    "SCED Time Stamp": "stamp(900 * run + 17)",
    "Repeated Hour Flag": "'N'",
    **_NAMES,
    **_curve("SCED1 Curve", "sced_mws", "sced1_prices", 35),
    **_curve("SCED2 Curve", "sced_mws", "sced2_prices", 35),
    "Output Schedule": "if(points = 0, output, null)",
    **_all("hsl", "", "HSL,HDL"),
    **_all("lsl", "", "LSL,LDL"),
    "Telemetered Resource Status": "status",
    **_all("output", "", "Base Point,Telemetered Net Output"),
    **_all("capacity / 20", "Ramp Rate ", "Up,Down"),
    **_all("0", "AS Capability ", "REGUP,REGDN,ECRS,NSPIN,RRSPFR,RRSFFR"),
    **_all("null", "AS Awards ", "NSPIN,RRSFFR,RRSPFR,RRSUFR,ECRS,REGUP,REGDN"),
    "Bid_Type": "if(points > 0, '3PT', null)",
    "Start Up Cold Offer": "2 * start_cost",
    "Start Up Hot Offer": "start_cost",
    "Start Up Inter Offer": "1.5 * start_cost",
    "Min Gen Cost": _MIN_GEN_COST,
    **_curve("Submitted TPO", "mws", "prices", 10),
    "Proxy Extension": "if(points > 0, 'No', 'Yes')",
}
_METERS = {
    "Interval Time": "stamp(900 * run + 899)",
    "Interval Number": "run + 1",
    "Resource Code": "train",
    "Interval Value": "round(output / 4, 3)",
}
_COP = {
    "Delivery Date": "mdy()",
    "QSE Name": "qse",
    "Resource Name": "resource",
    "Hour Ending": _HOUR_ENDING,
    "Status": "status",
    "High Sustained Limit": "hsl",
    "Low Sustained Limit": "lsl",
    "High Emergency Limit": "hsl",
    "Low Emergency Limit": "lsl",
    **_all("0", "", "Reg Up,Reg Down,RRSPFR,RRSFFR,RRSUFR,NSPIN,ECRS"),
    **_all("0", "", "Minimum SOC,Maximum SOC,Hour Beginning Planned SOC"),
}
_DAM_PRICES = {
    "DeliveryDate": "mdy()",
    "HourEnding": _HOUR_ENDING,
    "SettlementPoint": "point",
    "SettlementPointPrice": "price_of(node, hour)",
    "DSTFlag": "'N'",
}
_REAL_TIME_PRICES = {
    "DeliveryDate": "mdy()",
    "DeliveryHour": "hour",
    "DeliveryInterval": "quarter",
    "SettlementPointName": "point",
    "SettlementPointType": "'RN'",
    "SettlementPointPrice": "round(price_of(node, hour) + 9 * draw('rt', node, quarter) - 6, 2)",
    "DSTFlag": "'N'",
}
_FUEL = {"operating_day": "today()", "fip": "round(2.5 + draw('gas', today()), 2)", "fop": "15"}

# By the start of the file's name.
REPORTS = {
    "60d_DAM_Gen_Resource_Data": Report(_DAM, "hours where category != 'ESR' order by hour, n"),
    "60d_DAM_ESR_Data": Report(_DAM, "hours where category = 'ESR' order by hour, n"),
    "60d_SCED_Gen_Resource_Data": Report(_SCED, "(from runs order by run, n)"),
    "60d_SCED_SMNE_GEN_RES": Report(_METERS, "runs order by run, n"),
    "60d_COP_Adjustment_Period_Snapshot": Report(_COP, "hours order by hour, n"),
    "DAM_prices": Report(_DAM_PRICES, f"{_POINTS} order by hour, n"),
    "RT_prices": Report(
        _REAL_TIME_PRICES, f"{_POINTS}, range(1, 5) as t (quarter) order by hour, quarter, n"
    ),
    "fuel_prices": Report(_FUEL, "range(1)"),
}
