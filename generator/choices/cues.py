"""The rules by which a student could guess from the four numbers alone."""

import numpy as np
from numpy.typing import NDArray

from generator.choices.precision import Floats

_BIN = 0.002


def _ratio_table(ratios: list[float]) -> NDArray[np.bool_]:
    logs = np.arange(2000) * _BIN + _BIN / 2
    return np.asarray((np.abs(logs[:, None] - np.log(ratios)) < 0.007).any(axis=1))


_DOUBLE = _ratio_table([2])
_WHOLE = _ratio_table([2, 3, 4, 10])
_SIMPLE = _ratio_table([1, 4 / 3, 2**0.5, 1.5, 2, 3, 4, 5, 8, 10])
_OTHERS = np.array([[other for other in range(4) if other != own] for own in range(4)])


def rules(printed: Floats, decimals: Floats, is_angle: NDArray[np.bool_]) -> dict[str, Floats]:
    """Score the choices, which lie along the first axis. A rule picks its highest scores."""
    logs = np.log(np.maximum(np.abs(printed), 1e-300))
    others = printed[_OTHERS]
    gaps, log_gaps = np.abs(others - printed[:, None]), np.abs(logs[_OTHERS] - logs[:, None])
    rank = (others < printed[:, None]).sum(axis=1)
    bins = np.minimum(log_gaps / _BIN, len(_SIMPLE) - 1).astype(int)
    complements = is_angle & (np.abs(others + printed[:, None] - 90) < 0.11)
    digits = np.round(np.abs(printed) * 10**decimals)
    zeros = sum(np.round(digits / 10**place) * 10**place == digits for place in (1, 2, 3, 4))
    two_sided = {
        ("nearest the mean", "farthest from the mean"): -np.abs(printed - printed.mean(axis=0)),
        ("nearest the geometric mean", "farthest from the geometric mean"): -np.abs(
            logs - logs.mean(axis=0)
        ),
        ("one of the closest pair", "the most isolated"): -gaps.min(axis=1),
        ("one of the closest pair by ratio", "the most isolated by ratio"): -log_gaps.min(axis=1),
        ("most doubles and halves", "fewest doubles and halves"): _DOUBLE[bins].sum(axis=1),
        ("most whole ratios", "fewest whole ratios"): (_WHOLE[bins] | complements).sum(axis=1),
        ("most simple ratios", "fewest simple ratios"): (_SIMPLE[bins] | complements).sum(axis=1),
        ("has a complement", "has no complement"): complements.sum(axis=1),
        ("the commonest sign", "the rarest sign"): ((others < 0) == (printed[:, None] < 0)).sum(
            axis=1
        ),
        ("the most zeros", "the fewest zeros"): zeros,
        ("the roundest", "the least round"): zeros - np.floor(np.log10(digits + 0.5)),
    }
    ranks = ("the smallest", "the second smallest", "the second largest", "the largest")
    scores = {name: rank == place for place, name in enumerate(ranks)}
    for (most, least), score in two_sided.items():
        scores |= {most: score, least: -score}
    return scores


def picks(scores: dict[str, Floats]) -> Floats:
    """Return the chance [rule, choice, …] that each rule lands on each choice."""
    stacked = np.array(list(scores.values()), dtype=np.float32)
    best = (stacked == stacked.max(axis=1, keepdims=True)).astype(np.float32)
    best /= best.sum(axis=1, keepdims=True)
    return np.asarray(best)
