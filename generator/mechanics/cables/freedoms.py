"""For cables with any number of loads: which givens are independent, and what they lead to."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache

import numpy as np

from generator.errors import listed
from generator.mechanics import numerics
from generator.mechanics.cables.surplus import Basis, TooFew, too_few
from generator.mechanics.interface import Unsolvable
from generator.mechanics.numerics import Array, Residuals

_MOST_UNKNOWNS = 12
_SINGULAR = 1e-11


class OpenForTheseNumbers(TooFew):
    """Givens that would usually do repeat each other, as a central load's two tensions do."""

    for_any_numbers = False


def left_open(names: Iterable[str]) -> OpenForTheseNumbers:
    problem = f"too few givens: with these values, {listed(names, 30)} leave the cable open"
    return OpenForTheseNumbers(problem, "Add another, such as H or a depth")


class Freedoms:
    """Holds how each quantity moves with each freedom of a cable in general position."""

    def __init__(self, gradients: Mapping[str, Array]) -> None:
        self._gradients = gradients
        self.pick = lru_cache(maxsize=256)(self._independent)

    def _independent(self, names: Basis) -> Basis:
        return tuple(numerics.independent(names, self._gradients, firmness=()))

    def require_enough(self, names: Basis, needed: int, givens: Iterable[str]) -> None:
        basis = self.pick(names)
        if len(basis) >= needed:
            return
        moves = np.array(list(self._gradients.values()))
        rest = moves
        if basis:
            axes = np.linalg.qr(np.array([self._gradients[name] for name in basis]).T)[0]
            rest = moves - moves @ axes @ axes.T
        adds = np.linalg.norm(rest, axis=1) > 1e-7 * np.linalg.norm(moves, axis=1) + 1e-12
        helps = [name for name, new in zip(self._gradients, adds, strict=True) if new]
        raise too_few(givens, needed - len(basis), [name for name in helps if name not in names])


def start_count(unknowns: int) -> int:
    if unknowns > _MOST_UNKNOWNS:
        problem = (
            f"these givens leave more than the limit of {_MOST_UNKNOWNS} unknowns to search for"
        )
        raise Unsolvable(problem, "Give the size of each load, and where it hangs")
    return min(100 * unknowns, 500)


def isolated_roots(
    residuals: Residuals,
    starts: Array,
    basis: Iterable[str],
    allowed: Callable[[Array], bool] = lambda _: True,
) -> list[Array]:
    """Return all roots, or refuse if they form a family. Variables are of the order of 1."""
    roots = numerics.sweep(residuals, starts)
    # Far out, a load or a segment has shrunk to nothing: that is another cable.
    roots = [root for root in roots if np.abs(root).max() < 16 and allowed(root)]
    if roots:
        sizes = np.linalg.svd(numerics.linearise(residuals, np.array(roots).T)[1], compute_uv=False)
        if (sizes[:, -1] <= _SINGULAR * sizes[:, 0]).any():
            raise left_open(basis)
    return roots
