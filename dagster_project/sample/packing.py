"""Rows as the bytes of a CSV file, and files as the bytes of a zip."""

import csv
import io
from collections.abc import Iterable
from datetime import date
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

Row = dict[str, object]


def as_csv(rows: Iterable[Row]) -> bytes:
    """The header is every column that any row has, in order of appearance."""
    listed = list(rows)
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(name for row in listed for name in row)))
    writer.writeheader()
    writer.writerows(listed)
    return text.getvalue().encode()


def as_zip(members: dict[str, bytes], posted: date) -> bytes:
    packed = io.BytesIO()
    with ZipFile(packed, "w") as archive:
        for name, content in members.items():
            member = ZipInfo(name, (posted.year, posted.month, posted.day, 5, 0, 0))
            archive.writestr(member, content, ZIP_DEFLATED)
    return packed.getvalue()
