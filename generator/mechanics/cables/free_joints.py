"""Solve a cable under point loads whose positions are not all known."""

import math
from typing import Any

import numpy as np

from generator.mechanics.cables.base import Givens, amount, involves_force, is_positive, stem
from generator.mechanics.cables.freedoms import isolated_roots, start_count
from generator.mechanics.cables.polygon import Polygon
from generator.mechanics.interface import Unsolvable
from generator.mechanics.numerics import Array, bracketed_root

_WIDEST_PULL = math.log(1e9)


def between_supports(lengths: list[float], loads: list[float], span: float, rise: float) -> Polygon:
    """Hang a chain. For any H one end slope meets the rise, and the span then grows with H."""
    total, chord = math.fsum(lengths), math.hypot(span, rise)
    if total <= chord * (1 + 2e-16):
        problem = "the segments' length {} does not exceed the {} between the supports"
        amounts = amount("length", total), amount("length", chord)
        raise Unsolvable(problem, "Give longer segments, or check span and rise", *amounts)
    carried = np.cumsum([0, *loads]).tolist()
    straight = rise / math.sqrt((total - rise) * (total + rise))

    def hang(log_pull: float) -> Polygon:
        pull = carried[-1] * math.exp(log_pull)
        turns = [load / pull for load in carried]

        def height(first: float) -> float:
            slopes = (first + turn for turn in turns)
            climbs = (s * size / math.hypot(1, s) for s, size in zip(slopes, lengths, strict=True))
            return sum(climbs) - rise

        room = 1e-6 * (1 + abs(straight)) ** 3
        slopes = bracketed_root(height, straight - turns[-1] - room, straight + room) + np.array(
            turns
        )
        return Polygon(np.array(lengths) / np.hypot(1, slopes), slopes, pull)

    least = float(hang(-_WIDEST_PULL).runs.sum())
    if span <= least:
        problem = (
            "span {} is too short for these segments: one would be slack or in compression "
            "unless it exceeds {}"
        )
        fix = "Shorten the segments, or widen the span"
        raise Unsolvable(problem, fix, amount("span", span), amount("span", least))
    if hang(_WIDEST_PULL).runs.sum() <= span:
        raise OverflowError
    return hang(bracketed_root(lambda at: hang(at).runs.sum() - span, -_WIDEST_PULL, _WIDEST_PULL))


class FreeJoints:
    """Givens that are a load, a segment's size, H or the first slope are put in as they stand.

    Each of those that is not given is an unknown, and each other given is an equation.
    """

    def __init__(self, joints: int, basis: Givens) -> None:
        self._joints, self._basis = joints, basis
        stops = ["", *(f"x_{i + 1}" for i in range(joints)), "span"]
        at = {"": 0.0, **basis}
        self._runs: dict[int, float] = {}
        used = {"H", "V_a" if "V_a" in basis else "slope_1"}
        for i in range(joints + 1):
            if stops[i] in at and stops[i + 1] in at:
                self._runs[i] = at[stops[i + 1]] - at[stops[i]]
            used.add(stops[i + 1] if i in self._runs else f"l_{i + 1}")
        used.update(f"P_{i + 1}" for i in range(joints))
        self._unknowns = sorted(used - basis.keys())
        self._equations = [name for name in basis if name not in used]
        sizes = [abs(v) for n, v in basis.items() if stem(n) in ("span", "length", "x", "l")]
        sizes = sizes or [abs(v) for n, v in basis.items() if stem(n) in ("rise", "d", "sag") and v]
        self._size = max(sizes, default=1.0)
        forces = [abs(value) for name, value in basis.items() if involves_force(name) and value]
        self._force = min([v for n, v in basis.items() if stem(n) == "P"] or forces or [1.0])

    def polygons(self) -> list[Polygon]:
        if not self._unknowns:
            return [self._polygon(np.empty(0))]
        targets = np.array([[self._basis[name]] for name in self._equations])
        scales = np.array([[self._scale(name)] for name in self._equations])

        def residuals(points: Array) -> Array:
            reached = np.array(self._polygon(points).values(self._equations))
            return np.asarray(np.asinh((reached - targets) / scales))

        return [
            self._polygon(root) for root in isolated_roots(residuals, self._starts(), self._basis)
        ]

    def _scale(self, name: str) -> float:
        size = abs(self._basis[name])
        if is_positive(name) and stem(name) != "sag":
            return size
        if stem(name) in ("theta", "slope"):
            return max(size, 0.01)
        return max(size, 0.01 * (self._force if involves_force(name) else self._size))

    def _starts(self) -> Array:
        count, random = start_count(len(self._unknowns)), np.random.default_rng(0)
        ranges = {"H": (-3.5, 6), "slope": (-3, 2), "P": (-3.5, 2), "l": (-3, 0.7)}
        starts = {name: random.uniform(*ranges[stem(name)], count) for name in self._unknowns}
        if {"H", "slope_1"} <= starts.keys():
            # However deep the cable is, A carries some share of the loads.
            loads = sum(self._basis.get(f"P_{i + 1}", self._force) for i in range(self._joints))
            lift = random.uniform(0, 1, count) * loads / self._force
            starts["slope_1"][::2] = np.asinh(-lift / np.exp(starts["H"]))[::2]
        return np.array(list(starts.values()))

    def _polygon(self, point: Array) -> Polygon:
        known: dict[str, Any] = dict(self._basis)
        for name, value in zip(self._unknowns, point, strict=True):
            scale = self._force if involves_force(name) else self._size
            known[name] = np.sinh(value) if name == "slope_1" else scale * np.exp(value)
        nothing, pull = 0 * point.sum(axis=0), known["H"]
        slopes = [nothing + (-known["V_a"] / pull if "V_a" in known else known["slope_1"])]
        for i in range(self._joints):
            slopes.append(slopes[-1] + known[f"P_{i + 1}"] / pull)
        runs = [
            nothing + self._runs[i] if i in self._runs else known[f"l_{i + 1}"] / np.sqrt(1 + s * s)
            for i, s in enumerate(slopes)
        ]
        return Polygon(np.array(runs), np.array(slopes), pull)
