"""Read the cells of an xlsx workbook as the text that its owner sees."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from generator import limits
from generator.errors import ExamsmithError, Location

HIDDEN = " (hidden)"


@contextmanager
def _opening(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except ExamsmithError:
        raise
    except Exception:  # a damaged zip or its XML fails in a dozen ways
        problem = "this is not a readable .xlsx workbook"
        raise ExamsmithError(
            problem, "Open it and save it as .xlsx or CSV", Location(name)
        ) from None


def zipped_text(data: bytes, name: str) -> bytes | None:
    """Return the one CSV in a zip, as Google Forms sends it; refuse any zip that is too large."""
    with _opening(name), zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > limits.XLSX_UNPACKED_BYTES:
            problem = (
                "unpacked, the file is past the limit of "
                f"{limits.XLSX_UNPACKED_BYTES // limits.MEGABYTE} MB"
            )
            raise ExamsmithError(problem, "Keep only the sheet with the answers", Location(name))
        if len(members) == 1 and members[0].filename.lower().endswith(".csv"):
            return archive.read(members[0])
        return None


def worksheets(data: bytes, name: str) -> Iterator[tuple[str, Iterator[list[str]]]]:
    import openpyxl

    with _opening(name):
        typed = openpyxl.load_workbook(io.BytesIO(data), read_only=True, keep_links=False)
        sheets = typed.worksheets
    for sheet in sheets:
        title = name if len(sheets) == 1 else f"{name} [{sheet.title}]"
        yield title + ("" if sheet.sheet_state == "visible" else HIDDEN), _rows(sheet, data, name)


def _rows(sheet: Any, data: bytes, name: str) -> Iterator[list[str]]:
    import openpyxl

    with _opening(name):
        sheet.reset_dimensions()  # some programs state a wrong size, which would cut rows off
        results: Iterator[tuple[int, Any]] | None = None
        for number, cells in enumerate(sheet.iter_rows()):
            values = [cell.value for cell in cells]
            if any(cell.data_type == "f" for cell in cells):
                if results is None:
                    computed: Any = openpyxl.load_workbook(
                        io.BytesIO(data), read_only=True, data_only=True
                    )[sheet.title]
                    computed.reset_dimensions()
                    results = enumerate(computed.iter_rows(values_only=True))
                known = next(row for index, row in results if index == number)
                values = [
                    typed if result is None else result
                    for typed, result in zip(values, known, strict=True)
                ]
            yield [_as_text(value, cell) for value, cell in zip(values, cells, strict=True)]


def _as_text(value: object, cell: Any) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, datetime.datetime):
        return value.isoformat(sep=" ")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    layout = re.sub(r'[\\"]', "", cell.number_format or "")
    if layout.endswith("%"):
        return f"{value * 100:.15g}%"
    if value != int(value) or abs(value) >= 1e15:
        return f"{value:.15g}"
    if value >= 0 and re.fullmatch(r"0[0 -]*", layout):
        digits = list(str(int(value)).zfill(layout.count("0")))
        filled = [digits.pop() if sign == "0" else sign for sign in reversed(layout)]
        return "".join([*digits, *reversed(filled)])
    return str(int(value))
