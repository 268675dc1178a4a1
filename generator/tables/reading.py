"""Find the table in a CSV, TSV or xlsx file, whatever its encoding, separator and title."""

import csv
import io
import itertools
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from generator import limits
from generator.errors import ExamsmithError, Location
from generator.files import decode_text, read_bytes
from generator.tables import workbook

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".zip")
_SEPARATORS = ",;\t|"
_ROWS_ABOVE_HEADER = 40
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff\u00ad"))
_GUARDED = re.compile(r"""="(.*)"|'([=+\-@].*|\d+)""", re.DOTALL)
_SAVE_AS = "Save it as .xlsx or CSV"

HeaderScore = Callable[[Sequence[str]], int]


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Table:
    """`name` is the file, with the worksheet where there are several. No row is empty."""

    name: str
    header: Row
    rows: list[Row]
    is_workbook: bool

    @property
    def is_hidden(self) -> bool:
        return self.is_workbook and self.name.endswith(workbook.HIDDEN)

    def at(self, row: Row) -> Location:
        return Location(self.name, row.line)


def read_tables(path: Path, score: HeaderScore) -> list[Table]:
    """Return the tables of each worksheet. A header is a row that `score` likes."""
    data, name = read_bytes(path, limits.TABLE_BYTES), str(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        problem = "this is an old .xls workbook, or one with a password"
        raise ExamsmithError(problem, _SAVE_AS, Location(name))
    sheets: Iterable[tuple[str, Iterable[Row]]]
    is_workbook = False
    if not data.startswith(b"PK\x03\x04"):
        sheets = [(name, _text_rows(data, name, score))]
    elif (zipped := workbook.zipped_text(data, name)) is not None:
        sheets = [(name, _text_rows(zipped, name, score))]
    else:
        numbered, is_workbook = workbook.worksheets(data, name), True
        sheets = ((title, (Row(*row) for row in enumerate(rows, 1))) for title, rows in numbered)
    tables = [table for title, rows in sheets for table in _tables(title, rows, score, is_workbook)]
    if not tables:
        raise ExamsmithError("the file is empty", "Give it a header and rows", Location(name))
    return tables


def heading_words(heading: str) -> str:
    """Reduce a heading to lower-case words: `Student_No.` becomes `student no`."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", heading[:200]))
    words = " ".join(re.findall(r"[^\W_]+|#", re.sub("['’]s ", " ", spaced.casefold())))
    # A form numbers every question, also "1. Name", and may add that it is required.
    return re.sub(r"^\d{1,2} (?=\D)| (?:required|optional)$", "", words)


def column_letter(index: int) -> str:
    rest, last = divmod(index, 26)
    return (column_letter(rest - 1) if rest else "") + chr(ord("A") + last)


def _clean(cell: str) -> str:
    if not cell.isascii():
        cell = unicodedata.normalize("NFC", cell.translate(_INVISIBLE))
    cell = cell.strip()
    # ="0042" and '0042 are how a spreadsheet is told to keep text as it is.
    if cell.startswith(("=", "'")) and (guarded := _GUARDED.fullmatch(cell)):
        return guarded[1] or guarded[2] or ""
    return cell


def _tables(name: str, raw: Iterable[Row], score: HeaderScore, is_workbook: bool) -> list[Table]:
    rows: list[Row] = []
    for count, (line, cells) in enumerate(raw):
        if len(rows) > limits.TABLE_ROWS or count > 10 * limits.TABLE_ROWS:
            raise _too_long(name)
        if len(cells) > limits.TABLE_COLUMNS and any(cells[limits.TABLE_COLUMNS :]):
            problem = f"the row is past the limit of {limits.TABLE_COLUMNS:,} columns"
            raise ExamsmithError(
                problem, "Remove the columns that are not needed", Location(name, line)
            )
        if any(cells) and any(cleaned := [_clean(cell) for cell in cells[: limits.TABLE_COLUMNS]]):
            rows.append(Row(line, cleaned))
    if not rows:
        return []
    best = max((row.cells for row in rows[:_ROWS_ABOVE_HEADER]), key=score)
    # Classes may stand one below another, each under a header of its own.
    words, least = (
        {cell for cell in best if len(cell) > 1 and not cell.isdigit()},
        max(1, score(best) / 2),
    )
    tops = [
        index
        for index, (_, cells) in enumerate(rows)
        if cells is best or (not words.isdisjoint(cells) and score(cells) >= least)
    ]
    tables = []
    for top, end in itertools.pairwise([*tops, len(rows)]):
        has_title = end < len(rows) and sum(map(bool, rows[end - 1].cells)) == 1 < len(words)
        tables.append(Table(name, rows[top], rows[top + 1 : end - has_title], is_workbook))
    return [table for table in tables if table.rows] or tables[:1]


def _too_long(name: str) -> ExamsmithError:
    problem = f"the table is past the limit of {limits.TABLE_ROWS:,} rows"
    return ExamsmithError(problem, "Split it into several classes", Location(name))


def _text_rows(data: bytes, name: str, score: HeaderScore) -> Iterator[Row]:
    text = decode_text(data, name)
    if text.count("\n") > 10 * limits.TABLE_ROWS:
        raise _too_long(name)

    def merit(separator: str) -> int:
        head = csv.reader(io.StringIO(text[:100_000]), delimiter=separator, skipinitialspace=True)
        rows = itertools.islice(filter(any, head), _ROWS_ABOVE_HEADER)
        return max((score([*map(_clean, row)]) for row in rows), default=0)

    separator = max(_SEPARATORS, key=merit)
    # Spaces after a closing quote are harmless; any other slip in the quotes can swallow rows.
    text = re.sub(rf'(?<=[^" ]") +(?={re.escape(separator)}|$)', "", text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line and any(
                _holds_rows(cell, separator, len(cells)) for cell in cells
            ):
                raise csv.Error
            yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        problem = 'a cell opens a quote (") that is not closed at its end, or is far too long'
        raise ExamsmithError(
            problem, "Remove the quote or close it", Location(name, line)
        ) from None


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    return "\n" in cell and cell.count(separator) >= max(2, width - 1)
