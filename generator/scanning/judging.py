"""Tell marks from erasures by comparing them with that student's other marks. Never guess."""

from collections.abc import Sequence

import numpy as np

from generator.scanning.pages import Picture

DOUBT = "?"
_FAINTEST_MARK = 0.14
_CLEAN = 0.07
# As shares of the student's usual mark:
_SURELY_MARK, _SURELY_ERASED = 0.58, 0.3
# As shares of the strongest mark in the same row:
_SECOND_MARK, _ERASED_BESIDE = 0.72, 0.47
_NEVER_ERASED, _NEVER_ERASED_BESIDE = 0.24, 0.36


def usual_mark(rows: Sequence[Picture]) -> float:
    """On a sheet with hardly a mark, a smudge must not pass for the student's hand."""
    strongest = [ink for row in rows if (ink := float(row.max())) > _FAINTEST_MARK]
    return float(np.median(strongest + [0.6] * max(0, 5 - len(strongest))))


def judge(ink: Picture, names: str, usual: float) -> str:
    """Return the names of the marked bubbles of one row, or `DOUBT`."""
    top = float(ink.max())
    if top < max(_CLEAN, min(_SURELY_ERASED * usual, _NEVER_ERASED)):
        return ""
    if top < max(_FAINTEST_MARK, _SURELY_MARK * min(usual, 0.8)):
        return DOUBT
    marked = ink >= max(_SECOND_MARK * min(top, usual, 0.85), _SURELY_MARK * min(usual, 0.8))
    erased = ink < max(_CLEAN, min(_ERASED_BESIDE * min(top, 1.15 * usual), _NEVER_ERASED_BESIDE))
    if not (marked | erased).all() or not marked.any():
        return DOUBT
    return "".join(name for name, is_marked in zip(names, marked, strict=True) if is_marked)
