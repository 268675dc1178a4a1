"""Solve a cable under point loads whose positions are all known.

The unknowns are the slopes and 1 / H. Loads, depths and reactions are linear in them; an angle
or a segment's length is too, but for its sign. One tension or the total length is found by a scan.
"""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from generator.mechanics import numerics
from generator.mechanics.cables.base import Givens, involves_force, stem
from generator.mechanics.cables.freedoms import left_open
from generator.mechanics.cables.polygon import Polygon, place_of
from generator.mechanics.cables.surplus import no_cable, out_of_range
from generator.mechanics.interface import Unsolvable
from generator.mechanics.numerics import Array

_STEPS = np.geomspace(1e-10, 1e5, 200)


def is_linear(name: str) -> bool:
    return stem(name) not in ("T", "length")


class PlacedJoints:
    """`basis` holds the givens other than span and x_i. At most one is not linear."""

    def __init__(self, runs: Array, basis: Givens) -> None:
        self._runs, self._basis = runs, basis
        self._force = max(abs(value) for name, value in basis.items() if involves_force(name)) or 1

    def polygons(self) -> list[Polygon]:
        linear = [name for name in self._basis if is_linear(name)]
        scanned = next((name for name in self._basis if not is_linear(name)), None)
        found = self._scan(linear, scanned) if scanned else list(self._points(linear))
        if hanging := [self._polygon(point) for point in found if _hangs(point)]:
            return hanging
        raise self._why_not(scanned or linear[-1], any(point[-1] <= 0 for point in found))

    def _polygon(self, point: Array) -> Polygon:
        runs = self._runs if point.ndim == 1 else self._runs[:, None]
        return Polygon(runs, point[:-1], self._force / point[-1])

    def _equation(self, name: str) -> tuple[Array, float]:
        """Return the coefficients and the right side; for a size, that of the rising segment."""
        runs, value, kind = self._runs, self._basis[name], stem(name)
        row, place = np.zeros(len(runs) + 1), place_of(name) or 0
        slopes, span = row[:-1], runs.sum()
        if name == "H":
            row[-1] = 1
            return row, self._force / value
        if kind in ("P", "V"):
            if kind == "P":
                slopes[place : place + 2] = -1, 1
            else:
                slopes[0 if name == "V_a" else -1] = -1 if name == "V_a" else 1
            row[-1] = -value / self._force
            return row, 0
        if kind in ("rise", "d", "sag"):
            share = {"rise": 1, "d": 0, "sag": runs[: place + 1].sum() / span}[kind]
            slopes += share * runs / span
            if kind != "rise":
                slopes[: place + 1] -= runs[: place + 1] / span
            return row, value / span
        slopes[place] = 1
        if kind == "l":
            run = runs[place]
            return row, math.sqrt(max((value - run) * (value + run), 0)) / run
        return row, math.tan(value) if kind == "theta" else value

    def _system(self, names: list[str]) -> tuple[Array, list[Array]]:
        """Slopes grow from A to B, so the falling segments are always the first few."""
        rows, sides = map(np.array, zip(*map(self._equation, names), strict=True))
        sizes = [index for index, name in enumerate(names) if stem(name) in ("theta", "l")]
        sizes.sort(key=lambda index: int(rows[index].argmax()))
        choices = []
        for falling in range(len(sizes) + 1):
            choices.append(sides.copy())
            choices[-1][sizes[:falling]] *= -1
        return rows, choices

    def _points(self, names: list[str]) -> Iterator[Array]:
        rows, choices = self._system(names)
        sizes = np.linalg.svd(rows, compute_uv=False)
        for sides in choices:
            if sizes[-1] > 1e-14 * sizes[0]:
                yield np.linalg.solve(rows, sides)
            elif np.allclose(rows @ np.linalg.lstsq(rows, sides, 1e-12)[0], sides, atol=1e-12):
                raise left_open(self._basis)

    def _lines(self, names: list[str]) -> Iterator[tuple[Array, Array, Array]]:
        """Yield start, direction and steps of each line of cables that hang in tension."""
        rows, choices = self._system(names)
        _, sizes, axes = np.linalg.svd(rows)
        if sizes[-1] < 1e-14 * sizes[0]:
            return
        for sides in choices:
            start, way = np.linalg.lstsq(rows, sides)[0], axes[-1]
            margins, rates = _margins(start), _margins(way)
            moving = np.abs(rates) > 1e-14
            ends = -margins[moving] / rates[moving]
            low = ends[rates[moving] > 0].max(initial=-math.inf)
            high = ends[rates[moving] < 0].min(initial=math.inf)
            if low >= high or (margins[~moving] <= 0).any():
                continue
            if not len(ends):
                yield start, way, np.concatenate([-_STEPS[::-1], _STEPS])
            elif math.isinf(high - low):
                end, sign = (low, 1) if math.isinf(high) else (high, -1)
                yield start + end * way, sign * way, _STEPS
            else:
                shares = 1 / (1 + np.exp(-np.linspace(-23, 23, 300)))
                yield start + low * way, way, (high - low) * shares

    def _along(self, name: str, start: Array, way: Array, step: Any) -> Any:
        point = (start + np.multiply.outer(step, way)).T
        return self._polygon(point).values([name])[0]

    def _scan(self, linear: list[str], name: str) -> list[Array]:
        found = []
        for start, way, steps in self._lines(linear):

            def residual(step: Any, start: Array = start, way: Array = way) -> Any:
                return self._along(name, start, way, step) / self._basis[name] - 1

            # T_max stays put while only the other end's tension changes.
            if (np.abs(residual(steps)) < 1e-13).sum() > 8:
                raise left_open(self._basis)
            found += [start + step * way for step in numerics.all_roots(residual, steps)]
        return found

    def _why_not(self, name: str, compressed: bool) -> Unsolvable:
        """Give the range that the other givens leave to this one."""
        reach = [
            numerics.sample_with_turns(partial(self._along, name, start, way), steps)[1]
            for start, way, steps in self._lines([other for other in self._basis if other != name])
        ]
        if not reach:
            return no_cable(self._basis)
        values = np.concatenate(reach)
        values[
            np.abs(values) < 1e-7 * (self._force if involves_force(name) else self._runs.sum())
        ] = 0
        outcome = ", or the cable would be in compression" if compressed else ""
        return out_of_range(name, self._basis[name], values.min(), values.max(), outcome=outcome)


def _margins(point: Array) -> Array:
    """Return what is positive on a cable that hangs: each turn of the slope, and 1 / H."""
    return np.append(np.diff(point[:-1]), point[-1])


def _hangs(point: Array) -> bool:
    """A load or a 1 / H that is only round-off is none."""
    return bool((_margins(point) > 1e-13 * np.abs(point).max()).all())
