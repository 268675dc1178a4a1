"""Write tables in which a user's text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence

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


def xlsx_bytes(sheets: Mapping[str, tuple[Sequence[str], Sequence[Sequence[Cell]]]]) -> bytes:
    """Return a workbook of headed sheets, in which no text is taken for a formula or a number."""
    import xlsxwriter

    data = io.BytesIO()
    book = xlsxwriter.Workbook(data, {"in_memory": True})
    bold = book.add_format({"bold": True, "bottom": 1})
    for title, (header, rows) in sheets.items():
        sheet = book.add_worksheet(title)
        sheet.freeze_panes(1, 1)
        for column, heading in enumerate(header):
            sheet.write_string(0, column, heading, bold)
            cells = (str(row[column] or "") for row in rows[:200] if column < len(row))
            sheet.set_column(column, column, min(100, 2 + max(map(len, [heading, *cells]))))
        for line, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    sheet.write_string(line, column, cell)
                elif cell is not None:
                    sheet.write_number(line, column, cell)
    book.close()
    return data.getvalue()
