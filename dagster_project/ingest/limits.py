"""Sizes past which a file is refused. Each is well above ERCOT's real files."""

from dagster_project.errors import Refusal

MB = 1024**2
FILE_BYTES = 2048 * MB
UNPACKED_BYTES = 8192 * MB
ZIP_DEPTH = 5
ZIP_MEMBERS = 50_000
# Applies once a zip unpacks to more than SMALL_BYTES.
ZIP_RATIO = 500
SMALL_BYTES = 64 * MB
LINE_CHARACTERS = MB
# Workbooks and XML are read whole, so their limits are lower.
WORKBOOK_BYTES = 256 * MB
SHEET_CELLS = 10_000_000
XML_BYTES = 64 * MB
PARQUET_ROWS = 100_000_000


def require(amount: float, limit: int, what: str) -> None:
    if amount > limit:
        raise Refusal(
            f"{what} is {amount:,.0f}, over the limit of {limit:,}",
            "If the file is sound, split it into smaller ones",
        )
