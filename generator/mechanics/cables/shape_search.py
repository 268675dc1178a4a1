"""Find the shapes of a parabola or catenary that a set of givens allows.

Two givens set the scales of length and force. Each further one is an equation in the shape.
"""

import math
from collections.abc import Callable
from functools import cache
from itertools import compress
from typing import Any

import numpy as np

from generator.mechanics import numerics
from generator.mechanics.cables.base import Givens, amount, involves_force, is_positive
from generator.mechanics.cables.surplus import (
    Basis,
    bases_of,
    fitting,
    no_cable,
    out_of_range,
    too_few,
)
from generator.mechanics.interface import Solution, Unsolvable
from generator.mechanics.numerics import Array

Shape = Callable[[Any, Any, Any], dict[str, Any]]
ClosedForm = Callable[[Givens], list[tuple[float, float]] | None]
Tilt = int | None
FREE, LEVEL = None, 0

# Givens that fix a cable firmly come first, and are the ones that extra givens are held against.
_PRIORITY = (
    *("span", "rise", "sag", "depth_a", "depth_b", "x_low", "w", "H", "a", "V_a", "V_b"),
    *("theta_a", "theta_b", "sag_normal", "length", "T_a", "T_b", "T_max", "T_min"),
)
_HALVES = np.geomspace(1e-8, 60, 240)
_LEAST_FIRMNESS = 1e-12


@cache
def _powers(name: str) -> tuple[int, int]:
    dimension = amount(name, 0).dimension
    return int(dimension.power_of("length")), int(dimension.power_of("force"))


@cache
def _roles(basis: Basis) -> tuple[Basis, Basis]:
    """Split a basis into the givens that set the scales and those that are equations."""
    scales: dict[tuple[int, int], str] = {}
    for name in sorted(
        basis, key=lambda name: (not is_positive(name), name == "rise", _PRIORITY.index(name))
    ):
        if _powers(name) != (0, 0) and len(scales) < 2:
            scales.setdefault(_powers(name), name)
    rest = (name for name in _PRIORITY if name in basis and name not in scales.values())
    return tuple(scales.values()), tuple(rest)


@cache
def _starts() -> Array:
    """Columns of (asinh(middle / half), log half), with the vertex inside and outside the span.

    In these variables the equations of a taut cable, level or steep, are nearly linear.
    """
    halves = np.array([*np.geomspace(3e-5, 0.6, 7), 1.3, 2.2, 3.2, 4.3, 6, 9])
    middles = [share * halves for share in (0.01, 0.2, 0.6, 0.97, 1.05, 2.5)]
    middles += [halves + offset for offset in (0.03, 0.4, 1.2, 3)]
    tilts = [np.asinh(sign * middle / halves) for sign in (1, -1) for middle in middles]
    return np.array([np.concatenate(tilts), np.tile(np.log(halves), len(tilts))])


class ShapeSearch:
    def __init__(self, shape: Shape, closed_form: ClosedForm, names: Basis) -> None:
        self._shape, self._closed_form, self._names = shape, closed_form, names
        self._gradients = cache(self._gradients_at)
        self._pick = cache(self._independent)

    def cables(self, tilt: Tilt, known: Givens, givens: Givens) -> list[Solution]:
        """Solve from `known`, and return the cables that agree with `givens`."""
        names = tuple(name for name in _PRIORITY if name in known)
        if self._missing(tilt, names):
            raise self._too_few(tilt, names, givens)
        bases = bases_of(names, lambda some: self._pick(tilt, some))
        return fitting(givens, bases, lambda basis: self._solve(tilt, {n: known[n] for n in basis}))

    def _missing(self, tilt: Tilt, names: Basis) -> int:
        freedoms = (3 if tilt is FREE else 2) + any(map(involves_force, names))
        return freedoms - len(self._pick(tilt, names))

    def _too_few(self, tilt: Tilt, names: Basis, givens: Givens) -> Unsolvable:
        if tilt is FREE and "rise" not in givens and self._missing(LEVEL, names):
            tilt = LEVEL
        missing = self._missing(tilt, names)
        others = [name for name in _PRIORITY if name in self._names and name not in givens]
        helps = [name for name in others if self._missing(tilt, (*names, name)) < missing]
        return too_few(givens, missing, helps)

    def _independent(self, tilt: Tilt, names: Basis) -> Basis:
        return tuple(numerics.independent(names, self._gradients(tilt)))

    def _gradients_at(self, tilt: Tilt) -> dict[str, Array]:
        """Return how each quantity's logarithm moves with the shape and the two scales."""

        def shapes(points: Array) -> Array:
            half = np.exp(points[1])
            shape = self._shape(half * (points[0] if tilt is None else tilt), half, np)
            return np.array([shape[name] + 0 * half for name in self._names])

        values, slopes = numerics.linearise(shapes, np.array([[0.21], [-0.6]]))
        return {
            name: np.array([*(slope / value), *_powers(name)]) if value else np.zeros(4)
            for name, value, slope in zip(self._names, values[:, 0], slopes[0], strict=True)
        }

    def _solve(self, tilt: Tilt, basis: Givens) -> list[Solution]:
        known = dict(basis)
        if tilt == LEVEL:
            known["rise"] = 0.0
        if "H" in known and "w" in known:
            known["a"] = known["H"] / known["w"]
        shapes = self._closed_form(known) if tilt in (FREE, LEVEL) else None
        if shapes is None:
            shapes = self._sweep(basis) if tilt is None else self._scan(tilt, basis)
        cables = [self._cable(basis, middle, half) for middle, half in shapes if half < 300]
        cables = [cable for cable in cables if cable["span"] > 0 and cable["H"] > 0]
        if not cables:
            raise self._why_not(tilt, basis)
        return cables

    def _cable(self, basis: Givens, middle: float, half: float) -> Solution:
        special = (at for at in (0.0, half, -half) if abs(middle - at) < 1e-13 * half)
        shape = self._shape(next(special, middle), half, math)
        a, pull = _scales(basis, shape)
        scale = {(0, 0): 1.0, (1, 0): a, (0, 1): pull, (-1, 1): pull / a}
        return {name: shape[name] * scale[_powers(name)] + 0.0 for name in self._names}

    def _predict(self, basis: Givens, middle: Any, half: Any) -> list[Any]:
        """Return what this shape makes of each given that is an equation."""
        shape = self._shape(middle, half, math if type(half) is float else np)
        a, pull = _scales(basis, shape)
        return [
            shape[name] * a ** _powers(name)[0] * pull ** _powers(name)[1]
            for name in _roles(tuple(basis))[1]
        ]

    def _scan(self, tilt: int, basis: Givens) -> list[tuple[float, float]]:
        target = basis[_roles(tuple(basis))[1][0]]

        def residual(half: Any) -> Any:
            return self._predict(basis, tilt * half, half)[0] / target - 1

        roots = numerics.all_roots(residual, _HALVES)
        return [(tilt * half, half) for half in roots if not numerics.is_limit(residual, half)]

    def _sweep(self, basis: Givens) -> list[tuple[float, float]]:
        equations = _roles(tuple(basis))[1]
        targets = np.array([[basis[name]] for name in equations])
        # Near 90° an angle hardly moves, but its slope does.
        angles = [name.startswith("theta") for name in equations]
        targets[angles] = np.tan(targets[angles])

        def residuals(points: Array) -> Array:
            half = np.exp(points[1])
            predicted = np.array(self._predict(basis, half * np.sinh(points[0]), half))
            predicted[angles] = np.tan(predicted[angles])
            return np.asarray(np.asinh(predicted / targets - 1))

        if roots := numerics.sweep(residuals, _starts()):
            # Givens that only a straight or a vertical line meets are met to round-off near it.
            roots = list(compress(roots, numerics.firmness(residuals, roots) > _LEAST_FIRMNESS))
        return [(math.exp(size) * math.sinh(tilt), math.exp(size)) for tilt, size in roots]

    def _why_not(self, tilt: Tilt, basis: Givens) -> Unsolvable:
        """Name the given that is out of reach, with the range that the others leave it."""
        equations = _roles(tuple(basis))[1]
        if tilt is not None:
            _, reach = numerics.sample_with_turns(
                lambda half: self._predict(basis, tilt * half, half)[0], _HALVES
            )
            name, about = equations[0], ""
        else:
            (name, reach), about = self._reach_at_any_tilt(basis, equations), "about "
        if not len(reach):
            return no_cable(basis)
        like = [abs(value) for other, value in basis.items() if _powers(other) == _powers(name)]
        reach = np.where(np.abs(reach) < 1e-7 * max(like), 0, reach)
        return out_of_range(name, basis[name], reach.min(), reach.max(), about)

    def _reach_at_any_tilt(self, basis: Givens, equations: Basis) -> tuple[str, Array]:
        """Follow the first equation's contour on a grid, and read the second along it."""
        axis = 1e-4 * np.sinh(np.linspace(-12, 12, 300))
        middle, half = np.meshgrid(axis, np.geomspace(1e-6, 12, 200))
        with np.errstate(all="ignore"):
            first, second = self._predict(basis, middle, half)
            a, pull = _scales(basis, self._shape(middle, half, np))
            first = np.where((a > 0) & (pull > 0), first, np.nan)
            gap, along = first - basis[equations[0]], []
            for gaps, values in ((gap, second), (gap.T, second.T)):
                crossed = gaps[:-1] * gaps[1:] < 0
                share = (gaps[:-1] / (gaps[:-1] - gaps[1:]))[crossed]
                along.append(values[:-1][crossed] * (1 - share) + values[1:][crossed] * share)
        reach = np.concatenate(along)
        name, reach = (equations[1], reach) if len(reach) else (equations[0], first)
        return name, reach[np.isfinite(reach)]


def _scales(basis: Givens, shape: dict[str, Any]) -> tuple[Any, Any]:
    """Return a and H for a shape. Without a given force H is 1."""
    found = {_powers(name): basis[name] / shape[name] for name in _roles(tuple(basis))[0]}
    a, pull, load = found.get((1, 0)), found.get((0, 1)), found.get((-1, 1))
    if load is None:
        return a, 1.0 if pull is None else pull
    return (pull / load, pull) if a is None else (a, a * load)
