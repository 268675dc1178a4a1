"""What a model must offer. Values are in newtons, metres and radians."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from generator.errors import ExamsmithError
from generator.units import ANGLE, Dimension, Unit, unit_like

Solution = dict[str, float]


class Amount(NamedTuple):
    """A value for a message, which is printed in the reader's own units."""

    value: float
    dimension: Dimension


class Unsolvable(ExamsmithError):
    """No structure has these givens. Each `{}` in the problem stands for an amount."""

    for_any_numbers = False

    def __init__(self, problem: str, fix: str, *amounts: Amount) -> None:
        self.wording, self.amounts = problem, amounts
        super().__init__(problem, fix)

    def renaming(self, names: Mapping[str, str]) -> "Unsolvable":
        """Return the refusal with the user's words for what the solver has put in by itself."""

        def renamed(text: str) -> str:
            return re.sub(r"\w+", lambda word: names.get(word[0], word[0]), text)

        return type(self)(renamed(self.wording), renamed(self.fix), *self.amounts)

    def in_units(self, examples: Iterable[Unit]) -> ExamsmithError:
        """Word the refusal in the units of the givens, with figures enough to see the gap."""
        units = tuple(examples)
        for figures in (4, 6, 8):
            texts = [unit_like(kind, units).show(value, figures) for value, kind in self.amounts]
            if len(set(texts)) == len(set(self.amounts)):
                break
        return ExamsmithError(self.wording.format(*texts), self.fix)


class Model(ABC):
    """A structure whose quantities follow from any sufficient set of them."""

    @abstractmethod
    def quantities(self, givens: Collection[str]) -> dict[str, Dimension]:
        """Return all that a solution for these givens can hold, in reading order."""

    @abstractmethod
    def solutions(self, givens: Mapping[str, float]) -> list[Solution]:
        """Return every verified solution, the usual one first, or raise `Unsolvable`."""

    def is_ambiguous(self, solutions: Sequence[Solution]) -> bool:
        """Say whether a reader could take a later one of these for the one that is meant."""
        return len(solutions) > 1

    def dimension(self, name: str) -> Dimension | None:
        """Return the dimension of one of this model's names; None for any other name."""
        return self.quantities([name]).get(name)

    def binds(self, name: str) -> bool:
        """Say whether a parameter of this name is a given by itself.

        A quantity added after a model's release must not bind, or stored banks would change.
        """
        return self.dimension(name) is not None

    def symbol(self, name: str) -> str:
        """Return the name or LaTeX under which textbooks print a quantity."""
        return name

    def possible_range(self, name: str, solution: Solution) -> tuple[float, float]:
        """Return the bounds outside which a value is impossible at a glance."""
        return -math.inf, math.inf

    def stations(self, solution: Solution, count: int) -> list[dict[str, Amount]]:
        """Return a table of `count` points along the structure."""
        raise ExamsmithError("this model has no table of stations", "Leave out --table")


def in_degrees(solution: Solution, dimensions: Mapping[str, Dimension]) -> dict[str, float]:
    """Return a solution in its public form, where angles are in degrees."""
    return {
        name: math.degrees(value) if dimensions[name] == ANGLE else value
        for name, value in solution.items()
    }
