"""Made-up statements and extracts in ERCOT's layouts."""

from tests.harness import write_csv


def write_statement(path, day, charges, market="DAM", kind="DAM", batch_date="", hours=24):
    """`charges` maps each code to its amounts by interval number."""
    data = "".join(
        f"<ChargeType><AmountCode>{code}</AmountCode><NumberOfIntervals>{hours}</NumberOfIntervals>\n"
        + "".join(
            f'<Interval NUM="{n}"><IntervalValue>{amounts.get(n, 0)}</IntervalValue></Interval>\n'
            for n in range(1, hours + 1)
        )
        + "</ChargeType>"
        for code, amounts in charges.items()
    )
    path.write_text(
        f"<Statement><AccountSection><MarketType>{market}</MarketType>"
        f"<OperatingDay>{day}</OperatingDay><BatchDate>{batch_date}</BatchDate>"
        f"<StatementType>{kind}</StatementType><AccountID>0042</AccountID></AccountSection>"
        f"<DataSection>{data}</DataSection></Statement>"
    )


def write_extracts(folder, day, series):
    """`series` lists (extract, determinant, seconds per value, values), all for UNIT1 of QA."""
    numbered = list(enumerate(series, start=1))
    names = [{"UIDBILLDETERMINANT": n, "BILLDETERMCODE": row[1]} for n, row in numbered]
    write_csv(folder / "BILLDETERMINANT.csv", names)
    write_csv(folder / "RESOURCENODAL.csv", [{"UIDRESOURCE": 7, "RESOURCECODE": "UNIT1"}])
    for extract in {row[0] for row in series}:
        own = [(n, *row[2:]) for n, row in numbered if row[0] == extract]
        key = f"UID{extract}HEADER"
        headers = [
            {key: n, "UIDBILLDETERMINANT": n, "QSECODE": "QA", "UIDRESOURCE": 7} for n, *_ in own
        ]
        intervals = [
            {key: n, "STARTTIME": f"{day} 00:00:00", "SPI": seconds, "INTERVALCOUNT": len(amounts)}
            | {f"INT{place:03}": amount for place, amount in enumerate(amounts, start=1)}
            for n, seconds, amounts in own
        ]
        write_csv(folder / f"{extract}HEADER.csv", headers)
        write_csv(folder / f"{extract}INTERVAL.csv", intervals)
