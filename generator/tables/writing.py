"""Write tables in which a user's text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

Cell = str | float | None
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_NUMBER = re.compile(r"[-+]?[\d.]+([eE][-+]?\d+)?")


def _inert(cell: Cell) -> Cell:
    """A leading apostrophe stops a spreadsheet from running `=1+1`."""
    if isinstance(cell, str) and _FORMULA.match(cell) and not _NUMBER.fullmatch(cell):
        return f"'{cell}"
    return int(cell) if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15 else cell


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    """Return UTF-8, with the byte-order mark that Excel needs only if there is more than ASCII."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_inert, header))
    writer.writerows(map(_inert, row) for row in rows)
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig", "replace")
