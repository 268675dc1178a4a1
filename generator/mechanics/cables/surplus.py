"""Solve from an independent part of the givens, and hold the rest against the result."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from generator.errors import listed
from generator.mechanics.cables.base import Givens, amount, is_positive
from generator.mechanics.interface import Solution, Unsolvable

AGREEMENT = 1e-3
EXACT = 1e-8
# Another basis may stand in for an ill-conditioned first one, but must not excuse a given that
# is 0.1% off by moving the error to the span, where it is half as large.
_AGREEMENT_OF_OTHER_BASES = 4e-4
_OTHER_BASES = 8
_ROUND_OFF = 1e-15

Basis = tuple[str, ...]


class TooFew(Unsolvable):
    """The givens leave the cable open."""

    for_any_numbers = True


def too_few(givens: Iterable[str], missing: int, completing: Sequence[str]) -> TooFew:
    """Word the refusal; `completing` are the names that would each add something."""
    names = listed(givens, 30)
    problem = f"too few givens: {names} cannot fix the cable" if names else "there are no givens"
    count = "one" if missing == 1 else f"{missing} more independent ones"
    return TooFew(problem, f"Add {count} of: {listed(completing, 30)}")


def mismatch(cable: Solution, givens: Givens) -> tuple[float, str]:
    """Return the largest relative gap between a cable and the givens, and whose it is."""
    worst, culprit = 0.0, ""
    for name, given in givens.items():
        if (gap := abs(cable[name] - given)) > _ROUND_OFF * abs(given) or math.isnan(gap):
            # What can be zero is held against the size of the whole cable.
            least = 0 if is_positive(name) else 1e-6 * typical(name, cable["T_max"], cable["span"])
            relative = gap / max(abs(given), least)
            if not relative <= worst:
                worst, culprit = relative, name
    return worst, culprit


def typical(name: str, force: float, length: float) -> float:
    """Return the size of a quantity on a cable with such a force and such a length."""
    powers = amount(name, 0).dimension.power_of
    return math.pow(force, powers("force")) * math.pow(length, powers("length"))


def closest(cables: list[Solution], givens: Givens, allowed: float) -> list[Solution]:
    """Return the cables that agree with the givens: only the exact ones, if there are such."""
    gaps = [mismatch(cable, givens)[0] for cable in cables]
    bound = EXACT if min(gaps, default=0) <= EXACT else allowed
    fits = [pair for pair in zip(gaps, cables, strict=True) if pair[0] <= bound]
    return [cable for _, cable in sorted(fits, key=lambda pair: pair[0])]


def fitting(
    givens: Givens,
    bases: Iterator[Basis],
    solve_from: Callable[[Basis], list[Solution]],
) -> list[Solution]:
    """Return the cables of the first basis whose result agrees with all the givens."""
    refusals: list[Unsolvable] = []
    for basis, agreement in zip(
        bases, [AGREEMENT, *[_AGREEMENT_OF_OTHER_BASES] * _OTHER_BASES], strict=False
    ):
        try:
            cables = solve_from(basis)
        except Unsolvable as refusal:
            refusals.append(refusal)
            continue
        own = {name: givens[name] for name in basis if name in givens}
        cables = [cable | own for cable in cables if mismatch(cable, own)[0] <= EXACT]
        if agreeing := closest(cables, givens, agreement * (1 + 1e-9)):
            return agreeing
        if cables:
            gaps = [mismatch(cable, givens) for cable in cables]
            nearest = gaps.index(min(gaps))
            refusals.append(_contradiction(gaps[nearest][1], givens, cables[nearest], basis))
        else:
            refusals.append(no_cable(basis))
    raise refusals[0]


def bases_of(names: Basis, pick: Callable[[Basis], Basis]) -> Iterator[Basis]:
    """Yield the preferred basis, then those that do without one of its members."""
    first = pick(names)
    yield first
    if len(names) > len(first):
        for left_out in reversed(first[-_OTHER_BASES:]):
            other = pick(tuple(name for name in names if name != left_out))
            if len(other) == len(first):
                yield other


def no_cable(basis: Iterable[str]) -> Unsolvable:
    problem = f"no cable in tension has these values of {listed(basis, 30)}"
    return Unsolvable(problem, "Check the givens, their signs and their units")


def out_of_range(
    name: str, given: float, low: float, high: float, about: str = "", outcome: str = ""
) -> Unsolvable:
    """Refuse a given that lies outside what the others allow."""
    noise = (1e-5 if about else 1e-9) * abs(given)
    if low + noise < given < high - noise:
        return no_cable([f"{name} and the other givens"])
    side, bound = ("more", low) if given <= low + noise else ("less", high)
    bound = given if abs(bound - given) <= noise else bound
    problem = f"{name} {{}} is impossible: with the other givens it must be {side} than {about}{{}}"
    fix = f"Change {name}, or check the other givens"
    return Unsolvable(problem + outcome, fix, amount(name, given), amount(name, bound))


def _contradiction(name: str, givens: Givens, cable: Solution, basis: Basis) -> Unsolvable:
    others = listed(other for other in basis if other in givens)
    problem = f"the givens contradict each other: {name} is {{}}, but {others} make it {{}}"
    fix = "Leave one out or correct it; extra givens must agree within 0.1%"
    if cable.get("rise") == 0:
        fix += ". The supports were taken as level"
    return Unsolvable(problem, fix, amount(name, givens[name]), amount(name, cable[name]))
