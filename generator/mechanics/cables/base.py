"""Names, symbols and first checks that hold for every cable."""

import math
import re
from abc import abstractmethod
from collections.abc import Container, Iterable, Mapping
from functools import cache

import numpy as np

from generator import limits
from generator.errors import ExamsmithError
from generator.mechanics.interface import Amount, Model, Solution, Unsolvable
from generator.units import ANGLE, FORCE, LENGTH, PLAIN, Dimension

Givens = Mapping[str, float]

SUPPORT_NAMES = ("H", "V_a", "V_b", "T_a", "T_b", "T_max", "theta_a", "theta_b")
_STEMS = {
    **dict.fromkeys(("span", "rise", "length", "sag", "depth", "a", "x", "d", "l"), LENGTH),
    **dict.fromkeys(("H", "V", "T", "P", "R"), FORCE),
    **dict.fromkeys(("w", "q"), FORCE / LENGTH),
    "theta": ANGLE,
    "slope": PLAIN,
    "M": FORCE * LENGTH,
}
_SYMBOLS = {
    "span": "L",
    "sag": "h",
    "length": "S",
    "rise": r"\Delta y",
    "x_low": "x_C",
    "depth_a": "h_A",
    "depth_b": "h_B",
    "sag_normal": "h_n",
}
_POSITIVE = ("span", "length", "sag", "a", "l", "H", "T", "P", "w")
_NOT_NEGATIVE = ("depth", "theta", "q")
_EXTREME = 1e30
CHECK_THE_GIVENS = "Check the givens and their units"


@cache
def stem(name: str) -> str:
    return name.partition("_")[0]


@cache
def index_of(name: str) -> int | None:
    """Return the i of `x_i`."""
    found = re.fullmatch(r"[A-Za-z]+_([1-9][0-9]{0,5})", name)
    return int(found[1]) if found else None


def load_count(names: Iterable[str], kinds: Container[str], spare: int = 0) -> int:
    """Return the highest number among the names of these kinds."""
    count = max((index_of(name) or 0 for name in names if stem(name) in kinds), default=0)
    if count > limits.LOADS + spare:
        raise ExamsmithError(f"the cable is past the limit of {limits.LOADS} loads", "Use fewer")
    return count


def dimensions_of(names: Iterable[str]) -> dict[str, Dimension]:
    return {name: _STEMS[stem(name)] for name in names}


def amount(name: str, value: float) -> Amount:
    return Amount(value, _STEMS[stem(name)])


@cache
def involves_force(name: str) -> bool:
    return bool(_STEMS[stem(name)].power_of("force"))


def is_positive(name: str) -> bool:
    return stem(name) in _POSITIVE


def require_more(name: str, givens: Givens, bound: float, what: str) -> None:
    """Refuse a given that does not exceed a bound; `what` names the bound around a `{}`."""
    if name in givens and givens[name] <= bound * (1 + math.copysign(2e-16, bound)):
        problem = f"{name} {{}} does not exceed {what}"
        amounts = amount(name, givens[name]), amount(name, bound)
        raise Unsolvable(problem, f"Give a greater {name}, or check the other givens", *amounts)


def require_on_span(givens: Givens, *, at_supports: bool) -> None:
    span = givens.get("span", math.inf)
    for name, x in givens.items():
        if stem(name) == "x" and not (0 < x < span or (at_supports and x in (0, span))):
            amounts = [amount(name, x), *([amount("span", span)] if "span" in givens else [])]
            problem = f"{name} {{}} puts a load outside the span" + " of {}" * (len(amounts) - 1)
            raise Unsolvable(problem, "Measure it from A, between the supports", *amounts)


class Cable(Model):
    """A flexible, inextensible cable in one plane."""

    @abstractmethod
    def candidates(self, givens: Givens) -> list[Solution]:
        """Return the cables that fit the givens. Without a given force, any force scale will do."""

    @abstractmethod
    def balances(self, cable: Solution) -> Iterable[tuple[float, ...]]:
        """Yield sums of terms that equilibrium and geometry make zero."""

    @abstractmethod
    def point_at(self, cable: Solution, x: float) -> tuple[float, float]:
        """Return the height above A and the slope at `x`."""

    def solutions(self, givens: Givens) -> list[Solution]:
        _check_signs(givens)
        _check_bounds(givens)
        # A reaction of zero tells the shape, and nothing of the size of the forces.
        flat = {f"theta_{end}": f"V_{end}" for end in "ab" if givens.get(f"V_{end}") == 0}
        for angle, reaction in flat.items():
            if givens.get(angle):
                problem = f"the givens contradict each other: {reaction} is 0, but {angle} is {{}}"
                raise Unsolvable(problem, "Leave one out", amount(angle, givens[angle]))
        rest = {name: value for name, value in givens.items() if name not in flat.values()}
        try:
            return self._verified(rest | dict.fromkeys(flat, 0.0))
        except Unsolvable as refusal:
            put_in = {angle: name for angle, name in flat.items() if angle not in givens}
            raise refusal.renaming(put_in) from None

    def _verified(self, givens: Givens) -> list[Solution]:
        try:
            with np.errstate(all="ignore"):
                cables = [cable for cable in self.candidates(givens) if self._holds(cable)]
        except (OverflowError, ZeroDivisionError, np.linalg.LinAlgError):
            cables = []
        if not cables:
            raise Unsolvable("no cable of a size that can be computed fits", CHECK_THE_GIVENS)
        if len(cables) > 1:
            cables = _in_order_of_preference(cables)
        if any(map(involves_force, givens)):
            return cables
        return [{n: v for n, v in cable.items() if not involves_force(n)} for cable in cables]

    def _holds(self, cable: Solution) -> bool:
        if not (all(map(math.isfinite, cable.values())) and cable["H"] > 0 and cable["span"] > 0):
            return False
        ends = (
            (cable["T_a"], -math.hypot(cable["H"], cable["V_a"])),
            (cable["T_b"], -math.hypot(cable["H"], cable["V_b"])),
        )
        sums = (*ends, *self.balances(cable))
        return all(abs(sum(terms)) <= 1e-8 * max(map(abs, terms)) for terms in sums)

    def symbol(self, name: str) -> str:
        if name in _SYMBOLS:
            return _SYMBOLS[name]
        numbered = re.sub(r"^slope_", "m_", re.sub(r"^sag_", "h_", name))
        return re.sub(r"_[ab]$", lambda support: support[0].upper(), numbered)

    def possible_range(self, name: str, solution: Solution) -> tuple[float, float]:
        if name == "length":
            return math.hypot(solution["span"], solution["rise"]), math.inf
        if name == "span" and "length" in solution:
            return 0, solution["length"]
        if stem(name) == "x" and 0 < solution[name] < solution["span"]:
            return 0, solution["span"]
        if stem(name) == "theta":
            return 0, math.pi / 2
        return -math.inf, math.inf

    def stations(self, solution: Solution, count: int) -> list[dict[str, Amount]]:
        span, rows = solution["span"], []
        for index in range(count):
            share = index / (count - 1)
            y, slope = self.point_at(solution, span * share)
            chord = solution.get("rise", 0.0) * share
            y = chord if share in (0, 1) else y
            row = {"x": Amount(span * share, LENGTH), "y": Amount(y, LENGTH)}
            row["slope"] = Amount(slope, PLAIN)
            if "H" in solution:
                row["V"] = Amount(solution["H"] * slope, FORCE)
                row["T"] = Amount(solution["H"] * math.hypot(1, slope), FORCE)
            rows.append(row | {"below_chord": Amount(chord - y, LENGTH)})
        return rows


def _check_signs(givens: Givens) -> None:
    for name, value in givens.items():
        if not math.isfinite(value) or (value and not 1 / _EXTREME < abs(value) < _EXTREME):
            raise Unsolvable(f"{name} is not a number of a usable size", CHECK_THE_GIVENS)
        if value <= 0 and is_positive(name):
            reasons = {
                "H": "a cable cannot be in compression or slack",
                "T": "a cable cannot be in compression or slack",
                "P": "loads act downward and are positive",
                "w": "loads act downward and are positive",
                "sag": "a loaded cable hangs below its chord",
            }
            problem = f"{name} is {{}}, but {reasons.get(stem(name), 'a length is positive')}"
            raise Unsolvable(problem, "Give a value above zero", amount(name, value))
        if value < 0 and stem(name) in _NOT_NEGATIVE:
            fix = "Give its magnitude, without a sign"
            raise Unsolvable(f"{name} is {{}}, but cannot be negative", fix, amount(name, value))
        if stem(name) == "theta" and value >= math.pi / 2:
            problem = f"{name} is {{}}, but a cable under tension is less steep than 90°"
            raise Unsolvable(problem, "Measure it from the horizontal", amount(name, value))


def _check_bounds(givens: Givens) -> None:
    if "length" in givens:
        chord = math.hypot(givens.get("span", 0), givens.get("rise", 0))
        require_more("length", givens, chord, "the {} between the supports")
    for end in "ab":
        if f"V_{end}" in givens:
            for tension in (f"T_{end}", "T_max"):
                require_more(tension, givens, abs(givens[f"V_{end}"]), "its vertical part, {}")
    if "H" in givens:
        require_more("T_max", givens, givens["H"], "its horizontal part H, {}")
        for name, value in givens.items():
            # A rounded tension may fall a hair short of H where the cable is horizontal.
            if stem(name) == "T" and value < givens["H"] * (1 - 1e-3):
                require_more(name, givens, givens["H"], "its horizontal part H, {}")


def _in_order_of_preference(cables: list[Solution]) -> list[Solution]:
    """Vertex between the supports first, then the shallower, then the one with B higher."""

    def depth(cable: Solution) -> float:
        return max(value for name, value in cable.items() if stem(name) == "sag") / cable["span"]

    depths = sorted(map(depth, cables))

    def preference(cable: Solution) -> tuple[bool, float, float]:
        outside = min(cable["V_a"], cable["V_b"]) < -1e-9 * (cable["V_a"] + cable["V_b"])
        # Mirror images differ in depth by round-off alone, and must tie.
        tied = next(other for other in depths if other >= depth(cable) * (1 - 1e-6))
        return outside, tied, -cable.get("rise", 0.0)

    distinct: list[Solution] = []
    for cable in cables:
        if not any(_alike(cable, other) for other in distinct):
            distinct.append(cable)
    return sorted(distinct, key=preference)


def _alike(first: Solution, second: Solution) -> bool:
    load = first["V_a"] + first["V_b"]
    return abs(first["V_a"] - second["V_a"]) < 1e-6 * load and all(
        math.isclose(first[name], second[name], rel_tol=1e-6)
        for name in first
        if is_positive(name) or stem(name) == "x"
    )
