"""Where everything stands on an answer sheet, in millimetres.

The form is 210 by 279.4, which fits every paper, and is centred on the page. Printed sheets must
stay readable: a change to these numbers needs a new `FORM` and a reader for each.
"""

import re
from typing import Any

from generator import record
from generator.errors import ExamsmithError

Point = tuple[float, float]

FORM = "E1"
WIDTH, HEIGHT = 210.0, 279.4
RADIUS = 2.0
MOST_ITEMS = 100
DIGITS = 10

# Four ArUco markers of 4 by 4 cells in a black border, by their top left corners. 1 is white.
MARKER_SIZE = 10.2
MARKERS: dict[str, Point] = {
    "1011010100110010": (10, 10),
    "0000111110011010": (189.8, 10),
    "0011001100101101": (189.8, 259.2),
    "1001100101000110": (10, 259.2),
}
ANCHOR_SIZE = 2.4
QR_CORNER, QR_SIZE, QR_MODULES = (161.0, 42.0), 27.3, 21

_LEFT, _TOP, _BLOCK_WIDTH, _BLOCK_HEIGHT, _PITCH = 17.0, 101.0, 44.0, 30.4, 5.1
_LABEL = re.compile(rf"{FORM}([0-9A-F]{{8}})([A-Z]{{1,4}})")


def label_of(version: record.Version) -> str:
    """The text of the QR code. The version's code tells one exam from another."""
    return f"{FORM}{version.code}{version.id}"


def read_label(text: str) -> tuple[str, str] | None:
    """Return the version's id and code."""
    return (found[2], found[1]) if (found := _LABEL.fullmatch(text)) else None


def digit_bubbles(column: int) -> list[Point]:
    return [(28 + 7.6 * column, 48.5 + _PITCH * digit) for digit in range(10)]


def item_bubbles(number: int) -> list[Point]:
    block, row = divmod(number - 1, 5)
    x, y = _corner(*divmod(block, 5))
    return [(x + 16 + 6.5 * place, y + _PITCH * (row + 1)) for place in range(4)]


def anchors(items: int) -> list[Point]:
    """Small squares around the number grid and each block of five rows, by which curl is undone."""
    blocks = [divmod(block, 5) for block in range(-(-items // 5))]
    corners = {(c + right, r + below) for c, r in blocks for right in (0, 1) for below in (0, 1)}
    around_digits = [(x, y) for x in (_LEFT, _LEFT + 2 * _BLOCK_WIDTH) for y in (41.0, 71.0)]
    return around_digits + [_corner(*at) for at in sorted(corners | {(2, 0)})]


def _corner(column: int, row: int) -> Point:
    return _LEFT + _BLOCK_WIDTH * column, _TOP + _BLOCK_HEIGHT * row


def offset_on(paper: record.Paper) -> Point:
    width, height = record.PAGE_MILLIMETRES[paper]
    return (width - WIDTH) / 2, (height - HEIGHT) / 2


def check_items(items: int) -> None:
    if items > MOST_ITEMS:
        problem = f"{items} items are past the limit of {MOST_ITEMS} on an answer sheet"
        raise ExamsmithError(problem, "Split the exam in two, or leave out --sheets")


def layout_file(paper: record.Paper, items: int) -> dict[str, Any]:
    left, top = offset_on(paper)

    def on_page(names: str, bubbles: list[Point]) -> dict[str, list[float]]:
        pairs = zip(names, bubbles, strict=True)
        return {name: [round(x + left, 2), round(y + top, 2)] for name, (x, y) in pairs}

    return {
        "page": record.PAGE_MILLIMETRES[paper],
        "radius": RADIUS,
        "student": [on_page("0123456789", digit_bubbles(column)) for column in range(DIGITS)],
        "items": {str(n): on_page("ABCD", item_bubbles(n)) for n in range(1, items + 1)},
    }
