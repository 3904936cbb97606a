"""One gas turbine's day-ahead day, small enough to work out in one's head.

With a hot start and four hours: cost 1,000 + 4 * (30 * 50 + 20 * 50) = 11,000; revenue
4 * (price * 100 + 5 * 10). At a price of 20 that is 8,200, so it is paid 700 an hour.
"""

from tests.harness import write_csv

HOURS = (1, 2, 3, 4)


def dam_row(day, hour, resource="UNIT1", qse="QA", price=20, **changes):
    is_awarded = hour in HOURS
    return {
        "Delivery Date": day,
        "Hour Ending": hour,
        "QSE": qse,
        "Resource Name": resource,
        "Resource Type": "SCGT90",
        "QSE submitted Curve-MW1": 50,
        "QSE submitted Curve-Price1": 20,
        "QSE submitted Curve-MW2": 100,
        "QSE submitted Curve-Price2": 20,
        "Start Up Hot": 1000,
        "Start Up Inter": 2000,
        "Start Up Cold": 3000,
        "Min Gen Cost": 30,
        "HSL": 110,
        "LSL": 50,
        "Resource Status": "OFF",
        "Awarded Quantity": 100 if is_awarded else "",
        "Settlement Point Name": f"{resource}_RN",
        "Energy Settlement Point Price": price,
        "RegUp Awarded": 10 if is_awarded else "",
        "RegUp MCPC": 5 if is_awarded else "",
        "RegDown Awarded": "",
        "NonSpin Awarded": "",
    } | changes


def write_day(folder, day, resources=("UNIT1",), **changes):
    """Hours 1 to 4 are awarded; on the long day the second and third are both hour ending 2."""
    hours = range(1, 26 if day == "2025-11-02" else 25)
    rows = [dam_row(day, hour, resource, **changes) for resource in resources for hour in hours]
    return write_csv(folder / f"dam-{day}.csv", rows)


def write_participant_files(folder, days):
    write_csv(folder / "fuel_prices.csv", [{"operating_day": day, "fip": 3} for day in days])
    starts = [
        {"resource": "UNIT1", "start_time": f"{day} 00:00", "start_type": "hot", "is_eligible": "Y"}
        for day in days
    ]
    write_csv(folder / "starts.csv", starts)


def make_whole_by_day(rows):
    return {str(row["operating_day"]): row["paid"] for row in rows}


MAKE_WHOLE = "select operating_day, sum(amount) as paid from charges.damwamt group by 1"
