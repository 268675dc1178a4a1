"""What the answer sheet's template is filled with."""

from collections.abc import Iterable, Sequence
from typing import Any

import segno

from generator import record
from generator import sheet_layout as layout


def sheet_values(header: record.Header, version: record.Version, rows: int) -> dict[str, Any]:
    """`rows` is the longest version's number of items, since all sheets share one layout."""
    code = segno.make_qr(layout.label_of(version), version=1, error="q")
    cells = list(_cells(code.matrix, layout.QR_CORNER, layout.QR_SIZE))
    for bits, corner in layout.MARKERS.items():
        inner = [[1, *(bit == "0" for bit in bits[row : row + 4]), 1] for row in range(0, 16, 4)]
        cells += _cells([[1] * 6, *inner, [1] * 6], corner, layout.MARKER_SIZE)
    half = layout.ANCHOR_SIZE / 2
    return {
        "version": version,
        "radius": layout.RADIUS,
        "offset": layout.offset_on(header.paper),
        "squares": cells + [(x - half, y - half, 2 * half) for x, y in layout.anchors(rows)],
        "digits": [layout.digit_bubbles(column) for column in range(layout.DIGITS)],
        "rows": [layout.item_bubbles(number) for number in range(1, rows + 1)],
        "typed": [item.number for _, item in version.items() if not item.key],
    }


def _cells(
    matrix: Sequence[Sequence[int]], corner: layout.Point, size: float
) -> Iterable[tuple[float, float, float]]:
    side = size / len(matrix)
    for row, line in enumerate(matrix):
        for column, dark in enumerate(line):
            if dark:
                yield corner[0] + column * side, corner[1] + row * side, side
