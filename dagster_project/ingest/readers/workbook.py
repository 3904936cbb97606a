"""Excel workbooks, sheet by sheet."""

import re
import zipfile
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial, reduce
from pathlib import Path

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from dagster_project.errors import Refusal
from dagster_project.ingest import limits
from dagster_project.ingest.sheet import Line, Sheet
from dagster_project.ingest.unpack import DAMAGE

_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]{0,200}?\br=["']([A-Za-z]{1,9})(\d{1,12})["']""")
# calamine reads an error such as #N/A, and a formula with no stored result, as a blank.
_NO_VALUE = re.compile(
    rb'<c r="([A-Z]+(\d+))"(?:[^>]{0,200} t="e"'
    rb'|(?![^>]{0,200} t="str")[^>]{0,200}><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>)'
)


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, timedelta):
        return "{}:{:02}".format(*divmod(round(cell.total_seconds() / 60), 60))
    if isinstance(cell, datetime):
        return str((cell + timedelta(seconds=0.5)).replace(microsecond=0))
    return str(cell).strip()


def _lines(sheet: CalamineSheet) -> Iterator[Line]:
    for number, row in enumerate(sheet.to_python(skip_empty_area=False), start=1):
        yield number, [_text(cell) for cell in row]


def _inspect(path: Path) -> Refusal | None:
    """Refuse a sheet too large to hold, before calamine allocates its whole rectangle."""
    fault = None
    with zipfile.ZipFile(path) as archive:
        size = sum(entry.file_size for entry in archive.infolist())
        limits.require(size, limits.WORKBOOK_BYTES, "the workbook's unpacked size in bytes")
        for name in archive.namelist():
            xml = archive.read(name)
            letters, height = set(), 0
            for cell in _CELL.finditer(xml):
                letters.add(cell[1].upper())
                height = max(height, int(cell[2]))
            widths = (reduce(lambda sum_, code: sum_ * 26 + code - 64, word, 0) for word in letters)
            limits.require(height * max(widths, default=0), limits.SHEET_CELLS, "a sheet's area")
            if found := _NO_VALUE.search(xml):
                fault = fault or Refusal(
                    f"cell {found[1].decode()} of {Path(name).stem} holds an error or a formula "
                    "with no stored result",
                    "Mend the cell, or open the workbook in Excel and save it again",
                    int(found[2]),
                )
    return fault


def sheets(path: Path) -> Iterator[Sheet]:
    try:
        fault = _inspect(path)
        with path.open("rb") as file:
            book = CalamineWorkbook.from_filelike(file)
        for name in book.sheet_names:
            sheet = book.get_sheet_by_name(name)
            if sheet.height:
                tab = name if len(book.sheet_names) > 1 else None
                yield Sheet(partial(_lines, sheet), tab=tab, fault=fault)
    except (CalamineError, *DAMAGE, OSError) as error:
        raise Refusal(f"the workbook cannot be read ({error})", "Save it again as .xlsx") from error
