"""Delimited text, in any encoding and with any delimiter that spreadsheets save."""

import codecs
import csv
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from dagster_project.errors import Refusal
from dagster_project.ingest import limits
from dagster_project.ingest.recognise import HEADER_ROWS, known_headers
from dagster_project.ingest.sheet import Line, Sheet

_BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


def encoding_of(path: Path) -> str:
    with path.open("rb") as file:
        head = file.read(limits.MB)
        if named := next((name for bom, name in _BOMS.items() if head.startswith(bom)), None):
            return named
        if b"\0" in head[:2]:
            return "utf-16-be" if head[0] == 0 else "utf-16-le"
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            decoder.decode(head)
            for chunk in iter(partial(file.read, limits.MB), b""):
                decoder.decode(chunk)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252"
    return "utf-8"


def _text_lines(path: Path, encoding: str) -> Iterator[str]:
    with path.open(encoding=encoding, errors="replace", newline="") as file:
        read = partial(file.readline, limits.LINE_CHARACTERS + 1)
        for number, line in enumerate(iter(read, ""), start=1):
            limits.require(len(line), limits.LINE_CHARACTERS, f"the length of row {number}")
            yield line


def _sound_lines(path: Path, encoding: str) -> Iterator[str]:
    for number, line in enumerate(_text_lines(path, encoding), start=1):
        if "\0" in line or "\ufffd" in line:
            raise Refusal("the row holds bytes that are not text", "Save it as UTF-8 CSV", number)
        yield line.lstrip("\ufeff").rstrip("\x1a")


def _lines(path: Path, encoding: str, delimiter: str) -> Iterator[Line]:
    # Strict, so that an unclosed quote cannot swallow the rows after it.
    reader = csv.reader(
        _sound_lines(path, encoding), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    number = 1
    try:
        for cells in reader:
            yield number, [cell.strip() for cell in cells]
            number = reader.line_num + 1
    except csv.Error as error:
        raise Refusal(f"the row is not valid CSV ({error})", "Check its quotes", number) from error


def sheet(path: Path) -> Sheet:
    encoding = encoding_of(path)
    head = list(islice(_text_lines(path, encoding), HEADER_ROWS))
    delimiter = max(
        ",;\t|",
        key=lambda mark: max(
            (known_headers(re.split(re.escape(mark), line)) for line in head), default=0
        ),
    )
    is_plain = delimiter == "," and encoding in {"utf-8", "utf-8-sig"}
    lines = partial(_lines, path, encoding, delimiter)
    return Sheet(lines, delimiter=delimiter, csv=path if is_plain else None)
