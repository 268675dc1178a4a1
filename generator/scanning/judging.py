"""Tell marks from erasures by comparing them with that student's other marks. Never guess."""

from collections.abc import Sequence

import numpy as np

from generator.scanning.bubbles import Bubbles
from generator.scanning.pages import Picture

DOUBT = "?"
_STROKE_BONUS = 1.1
_SHADOW_SLACK = 0.4
_FAINTEST_MARK = 0.15
_CLEAN = 0.07
_ALWAYS_MARK = 0.42
# As shares of the student's usual mark:
_SURELY_MARK, _SURELY_ERASED = 0.62, 0.3
# As shares of the strongest mark in the same row:
_SECOND_MARK, _ERASED_BESIDE = 0.75, 0.5
_NEVER_ERASED, _NEVER_ERASED_BESIDE = 0.25, 0.33


def _ink(row: Bubbles) -> Picture:
    """Blur pales a tick or a cross, but not the even smudge that an eraser leaves."""
    return np.asarray(row.darkest + _STROKE_BONUS * np.maximum(row.darkest - row.flat, 0))


def usual_mark(rows: Sequence[Bubbles]) -> float:
    """Darker marks weigh more: on a sheet with few answers, smudges must not set the standard."""
    strongest = [ink for row in rows if (ink := float(_ink(row).max())) > _FAINTEST_MARK]
    inks = np.sort(strongest + [0.6] * max(0, 5 - len(strongest)))
    weights = np.cumsum(np.minimum(inks, 0.7) ** 2)
    return float(inks[np.searchsorted(weights, weights[-1] / 2)])


def judge(row: Bubbles, names: str, usual: float) -> str:
    """Return the names of the marked bubbles of one row, or `DOUBT`."""
    ink = _ink(row)
    top, sure = float(ink.max()), max(_FAINTEST_MARK, min(_SURELY_MARK * usual, _ALWAYS_MARK))
    if not row.found.all():
        return DOUBT
    if top < max(_CLEAN, min(_SURELY_ERASED * usual, _NEVER_ERASED)):
        return ""
    least = ink - _SHADOW_SLACK * np.maximum(row.shadow - 0.1, 0)
    marked = least >= np.where(
        ink == top, sure, max(sure, _SECOND_MARK * min(top, max(usual, 0.5), 0.9))
    )
    # The sharp edge of a shadow can leave a stroke as dark as the shadow is deep.
    marked &= (row.shadow < 0.2) | (row.darkest > 1.1 * row.shadow) | (row.flat > 0.65 * row.shadow)
    marked &= ~row.crossed
    # A black-and-white scan turns a smudge into specks, which pass for strokes.
    marked &= row.darkest >= _ERASED_BESIDE * row.darkest.max()
    erased = ink < max(_CLEAN, min(_ERASED_BESIDE * min(top, 1.15 * usual), _NEVER_ERASED_BESIDE))
    if not (marked | erased).all() or not marked.any():
        return DOUBT
    return "".join(name for name, is_marked in zip(names, marked, strict=True) if is_marked)
