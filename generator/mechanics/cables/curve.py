"""A cable under a spread load: a parabola or a catenary, from any sufficient givens.

Two numbers fix the shape. With u = asinh(slope), they are the `middle` of u at the two ends
and `half` the difference. Every length is then a multiple of a = H / w, and every force of H.
"""

import itertools
import math
from abc import abstractmethod
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from generator.mechanics.cables.base import (
    SUPPORT_NAMES,
    Cable,
    Givens,
    dimensions_of,
    require_more,
)
from generator.mechanics.cables.shape_search import FREE, LEVEL, ShapeSearch
from generator.mechanics.cables.surplus import AGREEMENT, EXACT, TooFew, closest
from generator.mechanics.interface import Solution, Unsolvable
from generator.mechanics.numerics import greater, lesser, size_of
from generator.units import Dimension

_GEOMETRY = ("span", "rise", "sag", "length", "x_low", "depth_a", "depth_b")
_PAIRS = [(f"{name}_a", f"{name}_b") for name in ("depth", "V", "T", "theta")]
_TELL_A_FROM_B = {"rise", "x_low", *itertools.chain(*_PAIRS)}
_EXTREMES = ("T_max", "T_min")


class Curve(Cable):
    """Subclasses give the geometry of their curve and its closed forms."""

    own_names: tuple[str, ...] = ()

    @abstractmethod
    def geometry(self, middle: Any, half: Any, lib: Any) -> dict[str, Any]:
        """Return the lengths for a = 1. `lib` is `math` or `numpy`."""

    @abstractmethod
    def closed_form(self, known: Givens) -> list[tuple[float, float]] | None:
        """Return every (middle, half) where a formula gives them. `known` has a if it is fixed."""

    @cached_property
    def _dimensions(self) -> dict[str, Dimension]:
        return dimensions_of((*_GEOMETRY, *self.own_names, "w", *SUPPORT_NAMES, "T_min"))

    @cached_property
    def _search(self) -> ShapeSearch:
        return ShapeSearch(self.shape, self._any_closed_form, tuple(self._dimensions))

    def _any_closed_form(self, known: Givens) -> list[tuple[float, float]] | None:
        if not {"H", "V_a", "V_b"} <= known.keys():
            return self.closed_form(known)
        u_a, u_b = math.asinh(-known["V_a"] / known["H"]), math.asinh(known["V_b"] / known["H"])
        return [((u_a + u_b) / 2, (u_b - u_a) / 2)] if u_b > u_a else []

    def quantities(self, givens: Collection[str]) -> dict[str, Dimension]:
        return self._dimensions

    def is_ambiguous(self, solutions: Sequence[Solution]) -> bool:
        """Nobody takes a vertex outside the span for a low point, where one inside will do."""
        inside = sum(0 <= solution["x_low"] <= solution["span"] for solution in solutions)
        return len(solutions) > 1 and inside != 1

    def shape(self, middle: Any, half: Any, lib: Any) -> dict[str, Any]:
        """Return every quantity for a = 1 and H = 1."""
        u_a, u_b = middle - half, middle + half
        slope_a, slope_b = lib.sinh(u_a), lib.sinh(u_b)
        return self.geometry(middle, half, lib) | {
            "w": 1.0,
            "H": 1.0,
            "V_a": -slope_a,
            "V_b": slope_b,
            "T_a": lib.cosh(u_a),
            "T_b": lib.cosh(u_b),
            "T_max": lib.cosh(size_of(middle) + half),
            "theta_a": lib.atan(size_of(slope_a)),
            "theta_b": lib.atan(size_of(slope_b)),
            "T_min": lib.cosh(lesser(greater(u_a, 0.0), u_b)),
        }

    def candidates(self, givens: Givens) -> list[Solution]:
        if "rise" in givens:
            require_more("depth_b", givens, givens["rise"] * (1 - 1e-12) - 1e-300, "the rise, {}")
            drop = -givens["rise"] * (1 - 1e-12) - 1e-300
            require_more("depth_a", givens, drop, "the drop from A to B, {}")
        tilt = _known_tilt(givens)
        if tilt is not FREE:
            return self._search.cables(tilt, givens, givens)
        return self._at_any_tilt(givens)

    def _at_any_tilt(self, givens: Givens) -> list[Solution]:
        found: list[tuple[Solution, str | None]] = []
        refusals: list[Unsolvable] = []
        for reading, least in _readings(givens):
            try:
                cables = self._search.cables(_known_tilt(reading), reading, givens)
                found += [(cable, least) for cable in cables]
            except TooFew as refusal:
                refusals.append(refusal)
            except Unsolvable as refusal:
                refusals.append(refusal.renaming(_put_for(reading, givens)))
        left_open = next((refusal for refusal in refusals if isinstance(refusal, TooFew)), None)
        # A T_min that only repeats H must not pull the vertex to a support.
        cables = [
            cable
            for cable, least in found
            if least in (None, "H") or not left_open or cable["T_min"] > cable["H"] * (1 + 1e-12)
        ]
        exact = closest(cables, givens, EXACT)
        if left_open and not exact and "rise" not in givens:
            with suppress(Unsolvable):
                return self._search.cables(LEVEL, givens, givens)
        if not cables:
            raise left_open or refusals[0]
        return exact or cables


def _known_tilt(givens: Givens) -> int | None:
    """Return middle / half where the givens fix it: 0 if level, 1 or -1 for a vertex at A or B."""

    def same(first: str, second: str, factor: float = 1) -> bool:
        return (
            first in givens
            and second in givens
            and math.isclose(givens[first], factor * givens[second], rel_tol=1e-15)
        )

    def is_zero(*names: str) -> bool:
        return any(givens.get(name) == 0 for name in names)

    if _TELL_A_FROM_B.isdisjoint(givens) or is_zero("rise"):
        return LEVEL
    if "rise" not in givens and (same("x_low", "span", 0.5) or any(same(*p) for p in _PAIRS)):
        return LEVEL
    if is_zero("V_a", "theta_a", "x_low", "depth_a") or same("T_a", "H") or same("depth_b", "rise"):
        return 1
    at_b = same("T_b", "H") or same("x_low", "span") or same("depth_a", "rise", -1)
    return -1 if at_b or is_zero("V_b", "theta_b", "depth_b") else FREE


def _places_of(extreme: str, givens: Givens) -> list[str]:
    """The higher support has the greater tension."""
    ends = ["T_b", "T_a"] if extreme == "T_max" else ["T_a", "T_b"]
    if rise := givens.get("rise"):
        ends = [ends[rise < 0]]
    return ends if extreme == "T_max" else ["H", *ends]


def _put_for(reading: Givens, givens: Givens) -> dict[str, str]:
    """Map each tension that a reading has put in to the given that it stands for."""
    put = reading.keys() - givens.keys()
    return {
        place: name for name in _EXTREMES for place in put if reading[place] == givens.get(name)
    }


def _readings(givens: Givens) -> Iterator[tuple[Givens, str | None]]:
    """Yield the givens with T_max and T_min put as each tension that they can be; and T_min's."""
    extremes = [name for name in _EXTREMES if name in givens]
    rest = {name: value for name, value in givens.items() if name not in extremes}
    readings = []
    for places in itertools.product(*(_places_of(name, givens) for name in extremes)):
        if len(set(places)) == len(places):
            put = {place: givens[name] for name, place in zip(extremes, places, strict=True)}
            clashes = any(
                not math.isclose(rest.get(n, v), v, rel_tol=AGREEMENT) for n, v in put.items()
            )
            readings.append((clashes, put | rest, places[-1] if "T_min" in givens else None))
    # Where every reading clashes with a given tension, solving one words the contradiction.
    fewest = min(clashes for clashes, _, _ in readings)
    yield from ((reading, least) for clashes, reading, least in readings if clashes == fewest)
