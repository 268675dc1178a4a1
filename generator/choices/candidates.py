"""Propose many sets of four choices for each key, from its mistakes and from fillers.

Arrays run [choice, target, candidate], and choice 0 is the key.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from generator.choices.precision import Floats, decimals_for

FILLER = -1
# How many of a candidate's three distractors are meant to be named mistakes.
_NAMED = np.repeat([3, 2, 1, 0], [11, 12, 6, 1])
_SLIPS = np.array([2, 2, 2, 0.5, 0.5, 0.5, 4, 0.25, 1.5, 2 / 3])
WIDEST_RATIO = 2000


@dataclass(frozen=True)
class Target:
    """A key and what may stand beside it, all in one unit. Fillers lie between `low` and `high`."""

    question: Hashable
    key: float
    tolerance: float
    relative: bool
    mistakes: dict[int, float]
    low: float
    high: float
    least_decimals: int
    unit: str
    whole: bool


@dataclass(frozen=True)
class Candidates:
    values: Floats
    printed: Floats
    named: NDArray[np.int64]  # index into the target's mistakes, or FILLER; for the distractors
    decimals: Floats
    valid: NDArray[np.bool_]
    is_angle: NDArray[np.bool_]


class _Batch:
    """The fields of several targets as columns."""

    def __init__(self, targets: Sequence[Target]) -> None:
        rows = [
            (
                t.key,
                t.tolerance,
                t.relative,
                t.low,
                t.high,
                t.least_decimals,
                t.unit == "deg",
                t.whole,
            )
            for t in targets
        ]
        columns = np.array(rows, dtype=float).T[:, :, None]
        self.key, self.tolerance, relative, self.low, self.high, self.least, angle, whole = columns
        self.is_angle, self.whole = angle > 0, whole > 0
        self.share = relative * self.tolerance / np.where(self.key, np.abs(self.key), np.inf)
        self.counts = np.array([[len(target.mistakes)] for target in targets])
        self.mistakes = np.full((len(targets), self.counts.max() + 1), np.nan)
        for row, target in zip(self.mistakes, targets, strict=True):
            row[: len(target.mistakes)] = list(target.mistakes.values())

    def mistake(self, indices: NDArray[np.int64]) -> Floats:
        return self.mistakes[np.arange(len(self.mistakes))[:, None], indices]


def propose(
    targets: Sequence[Target], random: np.random.Generator, desperation: int = 0
) -> Candidates:
    """Return candidates for every target. Each level of `desperation` spreads fillers wider."""
    batch = _Batch(targets)
    shape = (len(targets), len(_NAMED))
    named = _pick_mistakes(batch, random.random((3, *shape)), desperation)
    values = np.concatenate([np.broadcast_to(batch.key, (1, *shape)), batch.mistake(named)])
    is_filler = named == FILLER
    with np.errstate(all="ignore"):
        for place in (1, 2, 3):
            fillers = _fillers(batch, values[:place], random.random((7, *shape)), desperation)
            fillers = np.where(batch.whole, np.round(fillers), fillers)
            values[place] = np.where(is_filler[place - 1], fillers, values[place])
        decimals = decimals_for(values, batch.tolerance, batch.share, batch.least) * ~batch.whole
        printed = np.round(values * (10**decimals * (1 + 1e-14))) / 10**decimals
        valid = _well_apart(values, printed, batch) & np.isfinite(printed).all(axis=0)
        valid &= (~is_filler | _possible(printed[1:], batch, desperation)).all(axis=0)
    return Candidates(values, printed, named, decimals, valid, batch.is_angle)


def _pick_mistakes(batch: _Batch, luck: Floats, desperation: int) -> NDArray[np.int64]:
    counts = batch.counts
    first, second, third = ((luck[n] * np.maximum(counts - n, 1)).astype(int) for n in range(3))
    second += second >= first
    third += third >= np.minimum(first, second)
    third += third >= np.maximum(first, second)
    wanted = np.minimum(_NAMED - desperation // 2, counts)
    return np.where(np.arange(3)[:, None, None] < wanted, [first, second, third], FILLER)


def _fillers(batch: _Batch, placed: Floats, luck: Floats, desperation: int) -> Floats:
    """Return values that stand to the placed choices as mistakes stand to a key."""
    which = (luck[0] * len(placed)).astype(int)
    anchor = np.take_along_axis(placed, which[None], axis=0)[0]
    anchor = np.where((anchor > batch.low) & (anchor < batch.high), anchor, batch.key)
    anchor = np.where(anchor == 0, batch.tolerance * 100 * np.sign(luck[5] - 0.5), anchor)
    # Close above a bound, as a length is to its chord, the excess is what varies.
    near_bound = (batch.low > 0.5 * anchor) & (batch.low < anchor) & (desperation < 6)
    origin = np.where(near_bound, batch.low, 0)
    excess = anchor - origin
    borrowed = np.abs(np.log(batch.mistake((luck[1] * batch.counts).astype(int)) / batch.key))
    fresh = 0.05 * 14 ** luck[2]
    gap = np.where(
        (borrowed < 1) & (luck[3] < 0.5) & ~near_bound, borrowed * (0.4 + luck[2]), fresh
    )
    gap = np.maximum(gap, np.log1p(2.6 * batch.tolerance / np.abs(excess)) * (1 + luck[2]))
    gap *= np.where(luck[4] < 0.5, -1, 1) * (1 + desperation * luck[3] / 2)
    slip = _SLIPS[(luck[2] * len(_SLIPS)).astype(int)] * excess
    slip = np.where(batch.is_angle & (luck[4] < 0.6), 90 - anchor, origin + slip)
    fillers = np.where(luck[5] < 0.25, slip, origin + excess * np.exp(gap))
    return np.where(luck[6] < 0.75, _as_round_as(batch.key, fillers), fillers)


def _as_round_as(key: Floats, fillers: Floats) -> Floats:
    """Round the fillers of a key such as 1200 alike; leave those of 1166.19 as they are."""
    decade = 10 ** np.floor(np.log10(np.where(key, np.abs(key), 1)))
    quantum = np.zeros_like(key)
    for share in (0.01, 0.05, 0.1):
        steps = key / (decade * share)
        quantum = np.where(np.abs(steps - np.round(steps)) < 1e-9, decade * share, quantum)
    return np.where(quantum > 0, np.round(fillers / quantum) * quantum, fillers)


def _well_apart(values: Floats, printed: Floats, batch: _Batch) -> NDArray[np.bool_]:
    first, second = np.triu_indices(4, 1)
    sizes = np.abs(values)
    larger = np.maximum(sizes[first], sizes[second])
    needed = 2.0001 * np.maximum(batch.tolerance, batch.share * larger)
    gaps = np.minimum(
        np.abs(values[first] - values[second]), np.abs(printed[first] - printed[second])
    )
    smallest = np.where(sizes > 0, sizes, np.inf).min(axis=0)
    return np.asarray((gaps > needed).all(axis=0) & (sizes.max(axis=0) < WIDEST_RATIO * smallest))


def _possible(fillers: Floats, batch: _Batch, desperation: int) -> NDArray[np.bool_]:
    """A filler lies within bounds, and is not what some unoffered mistake gives."""
    if desperation >= 8:
        return np.ones(fillers.shape, bool)
    nearness = np.abs(fillers[..., None] - batch.mistakes[:, None, :]) <= batch.tolerance[..., None]
    within = (fillers > batch.low) & (fillers < batch.high) & (fillers != 0)
    return np.asarray(within & (~nearness.any(axis=-1) | (desperation >= 3)))
