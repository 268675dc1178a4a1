"""Solve a model for givens that are written with their units."""

import math
import numbers
from collections.abc import Mapping
from dataclasses import dataclass

from generator.errors import ExamsmithError, counted, quoted, suggest
from generator.mechanics import Model, Solution, Unsolvable, model_named
from generator.mechanics.interface import in_degrees
from generator.units import ANGLE, NO_UNIT, Dimension, Unit, parse_measure, parse_unit, unit_like


@dataclass(frozen=True)
class Calculation:
    """Every solution for a set of givens, with the units that those were written in."""

    model: Model
    units: dict[str, Unit]
    dimensions: dict[str, Dimension]
    solutions: list[Solution]

    def solution(self, number: int) -> Solution:
        """Return a solution, counting from 1."""
        if not isinstance(number, int) or not 1 <= number <= len(self.solutions):
            problem = f"there is no solution {number}: the givens have "
            raise ExamsmithError(problem + counted(len(self.solutions), "solution"), "Ask for 1")
        return self.solutions[number - 1]

    def values(self, number: int) -> dict[str, float]:
        return in_degrees(self.solution(number), self.dimensions)

    def unit_of(self, name: str, dimension: Dimension) -> Unit:
        return self.units.get(name) or unit_like(dimension, self.units.values())


def solve(model: str, /, *, solution: int = 1, **givens: str | float) -> dict[str, float]:
    """Return all quantities of a model, in newtons, metres and degrees.

    A given is a text with its unit, such as "20 m", or a number in the units of the result.
    Where several cables fit, `solution=2` selects the next.
    """
    return calculate(model, givens).values(solution)


def calculate(model_name: str, givens: Mapping[str, object]) -> Calculation:
    model = model_named(str(model_name))
    values, units = {}, {}
    for name, given in givens.items():
        dimension = model.dimension(name)
        if dimension is None:
            known = model.quantities([other for other in givens if model.dimension(other)])
            problem = f"the {model_name} model has no quantity {quoted(name)}"
            raise ExamsmithError(problem, suggest(name, known))
        number, units[name] = _measure(name, given, dimension)
        values[name] = number * units[name].size
    try:
        return Calculation(model, units, model.quantities(values), model.solutions(values))
    except Unsolvable as refusal:
        raise refusal.in_units(units.values()) from None


def _measure(name: str, given: object, dimension: Dimension) -> tuple[float, Unit]:
    standard = unit_like(dimension, [parse_unit("N"), parse_unit("m")])
    if isinstance(given, numbers.Real) and not isinstance(given, bool):
        try:
            return float(given), standard
        except OverflowError:
            return math.inf, standard
    try:
        number, unit = parse_measure(str(given))
    except ExamsmithError as error:
        raise ExamsmithError(f"{name}: {error.problem}", error.fix) from None
    if unit == NO_UNIT and (number == 0 or dimension == ANGLE):
        return number, standard
    if unit.dimension != dimension:
        problem = f"{name} is {dimension}, but {quoted(str(given))} is {unit.dimension}"
        raise ExamsmithError(problem, f'Write it like {name}="{number:g} {standard.plain}"')
    return number, unit
