"""One set of numbers for a template, with everything computed from them exactly."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from generator.bank.template import (
    GRAVITY,
    Definition,
    Formula,
    NumericAnswer,
    Parameter,
    Question,
    Structure,
    Template,
    TextAnswer,
    Variable,
)
from generator.bank.text import Shown
from generator.errors import ExamsmithError, Location, quoted
from generator.expressions import ArithmeticFault, solve_for
from generator.mechanics import Solution, Unsolvable
from generator.rounding import round_figures, tidy
from generator.units import Unit

Drawn = dict[str, float | str]
_AGREEMENT = 1e-6


@dataclass(frozen=True)
class Answer:
    """A numeric key in the question's unit. Mistakes are by their index in the question."""

    value: float
    tolerance: float
    mistakes: dict[int, float]
    too_close: tuple[int, ...]
    low: float
    high: float


@dataclass(frozen=True)
class Variant:
    """`drawn` is in each parameter's own unit; `inputs` and `results` are in SI.

    `results` has a list for each question, with None for a step that its condition skips.
    """

    drawn: Drawn
    inputs: dict[str, float]
    results: list[list[float | None]]
    answers: list[Answer | None]
    solutions: dict[str, Solution]


class Rejected(Exception):
    """These numbers will not do. `effort` says how far they got: 0 before any solver ran."""

    def __init__(self, where: Location, reason: str, detail: str = "", effort: int = 0) -> None:
        self.where, self.reason, self.detail, self.effort = where, reason, detail, effort


class Evaluator:
    """Computes variants of one template, testing each condition as early as it can be tested.

    Given `faults`, it adds a step that disagrees to them and goes on from the right value.
    """

    def __init__(self, template: Template, faults: list[ExamsmithError] | None = None) -> None:
        self._template, self._faults = template, faults
        stepped = {
            step.definition.variable.name
            for question in template.questions
            for step in question.steps
            if step.definition
        }
        self._stages: list[list[Formula]] = [[], [], []]
        for condition in template.conditions:
            needs = set(condition.names) - template.parameters.keys()
            self._stages[2 if needs & stepped else 1 if needs - {"g"} else 0].append(condition)

    def variant(self, drawn: Drawn) -> Variant:
        """Return the variant for these drawn parameters, or raise `Rejected`."""
        stage, drawn = 0, dict(drawn)
        try:
            inputs = self._parameter_values(drawn)
            self._require(stage, inputs)
            stage = 1
            solutions, own = {}, self._template.parameters
            for structure in self._template.structures:
                prefix = structure.prefix
                solved = solutions[prefix] = self._solve(structure, inputs)
                inputs |= {prefix + n: v for n, v in solved.items() if prefix + n not in own}
            self._require(stage, inputs)
            values, results, answers = dict(inputs), [], []
            for question in self._template.questions:
                results.append(self._run_steps(question, values, solutions.get("", {})))
                answers.append(self._answer(question, values, solutions, results[-1]))
                if isinstance(question.answer, TextAnswer):
                    _require_distinct(question.answer, drawn, values)
            self._require(2, values)
        except ArithmeticFault as fault:
            where = fault.where or self._template.where
            raise Rejected(where, fault.problem, effort=stage) from None
        return Variant(drawn, inputs, results, answers, solutions)

    def _parameter_values(self, drawn: Drawn) -> dict[str, float]:
        values = {"g": GRAVITY}
        for name, parameter in self._template.parameters.items():
            if name not in drawn and parameter.formula:
                drawn[name] = _as_printed(parameter, parameter.formula(values))
            if not isinstance(number := drawn[name], str):
                values[name] = number * parameter.variable.unit.size
        return values

    def _require(self, stage: int, values: Mapping[str, float]) -> None:
        conditions = self._stages[stage]
        if stage == 1:  # what the solver already knows need not wait for a step to repeat it
            conditions = conditions + [
                c for c in self._stages[2] if all(n in values for n in c.names)
            ]
        for condition in conditions:
            if not condition(values):
                reason = f"the condition {quoted(condition.source)} fails"
                raise Rejected(condition.where, reason, effort=min(stage, 1))

    def _solve(self, structure: Structure, values: Mapping[str, float]) -> Solution:
        try:
            found = structure.solutions(values)
        except Unsolvable as refusal:
            units = (parameter.variable.unit for parameter in self._template.parameters.values())
            worded = refusal.in_units(units)
            if refusal.for_any_numbers:
                raise ExamsmithError(worded.problem, worded.fix, structure.where) from None
            reason = "the solver finds no solution"
            raise Rejected(structure.where, reason, worded.problem, effort=2) from None
        if (wanted := structure.solution or 1) > len(found):
            raise Rejected(structure.where, f"the givens have no solution {wanted}", effort=2)
        return found[wanted - 1]

    def _run_steps(
        self, question: Question, values: dict[str, float], solved: Solution
    ) -> list[float | None]:
        results: list[float | None] = []
        for step in question.steps:
            result: float | None = 0.0
            if step.when and not step.when(values):
                result = None
            elif definition := step.definition:
                name = definition.variable.name
                result = values[name] = _value_of(definition, values)
                checks = {"the solver": solved[name]} if name in solved else {}
                if step.same_as:
                    checks[quoted(step.same_as.source)] = step.same_as(values)
                for who, expected in checks.items():
                    if fault := _disagreement(definition, result, expected, who, values):
                        self._report(fault)
                        result = values[name] = expected
            results.append(result)
        return results

    def _report(self, fault: ExamsmithError) -> None:
        if self._faults is None:
            raise fault
        if all(known.where != fault.where for known in self._faults):
            self._faults.append(fault)

    def _answer(
        self,
        question: Question,
        values: Mapping[str, float],
        solutions: Mapping[str, Solution],
        results: list[float | None],
    ) -> Answer | None:
        asked = question.answer
        if not isinstance(asked, NumericAnswer):
            return None
        size = asked.variable.unit.size
        exact = asked.formula(values)
        if exact and not 1e-100 < abs(exact / size) < 1e100:
            raise Rejected(
                asked.formula.where, "the answer is too large or too small to print", effort=1
            )
        self._check_last_step(question, asked, exact, results)
        wrong = _mistaken_values(asked, values)
        typical = min((abs(value) for value in wrong.values() if value), default=1.0)
        key = 0.0 if abs(exact / size) < 1e-10 * typical else tidy(exact / size)
        tolerance = tidy(asked.tolerance * ((abs(key) or typical) if asked.relative else 1))
        close = tuple(i for i, value in wrong.items() if abs(value - key) <= tolerance * (1 + 1e-9))
        low, high = self._possible_range(asked, values, solutions)
        usable = {index: value for index, value in wrong.items() if index not in close}
        return Answer(key, tolerance, usable, close, low / size, high / size)

    def _check_last_step(
        self, question: Question, asked: NumericAnswer, exact: float, results: list[float | None]
    ) -> None:
        """Where no step names the answer, the last one must arrive at it all the same."""
        taken = [
            (step.definition, result)
            for step, result in zip(question.steps, results, strict=True)
            if step.definition and result is not None
        ]
        if taken and all(done.variable.name != asked.variable.name for done, _ in taken):
            last, result = taken[-1]
            if not math.isclose(result, exact, rel_tol=_AGREEMENT):
                got, name = last.variable.unit.show(result, 7), asked.variable.name
                problem = f"the last step gives {got}, but the answer {name} is "
                fix = f"End the steps with let: {name} = …"
                problem += asked.variable.unit.show(exact, 7)
                self._report(ExamsmithError(problem, fix, last.formula.where))

    def _possible_range(
        self, asked: NumericAnswer, values: Mapping[str, float], solutions: Mapping[str, Solution]
    ) -> tuple[float, float]:
        low, high, name = -math.inf, math.inf, asked.variable.name
        if name in solutions.get("", {}) and name not in self._template.parameters:
            low, high = self._template.structures[0].model.possible_range(name, solutions[""])
        elif asked.below:
            pass  # the author's bound replaces the guesses below
        elif asked.variable.unit.plain == "deg" and 0 < values[name] < math.pi / 2:
            high = math.pi / 2
        elif asked.variable.unit.plain == "%" and 0 < values[name] < 1:
            high = 1
        return (
            max(asked.above(values), low) if asked.above else low,
            min(asked.below(values), high) if asked.below else high,
        )


def _require_distinct(asked: TextAnswer, drawn: Drawn, values: Mapping[str, float]) -> None:
    def shown(name: str, unit: Unit) -> Shown | str:
        word = drawn.get(name)
        return word if isinstance(word, str) else Shown(values[name], unit, 12 if word else 5)

    if len({text.render(shown) for text in asked.texts}) < len(asked.texts):
        raise Rejected(asked.right.where, "two choices read the same", effort=1)


def _as_printed(parameter: Parameter, si_value: float) -> float:
    """Round a computed parameter first, so that the key follows from what the paper shows."""
    value = si_value / parameter.variable.unit.size
    if parameter.step:
        steps = math.floor(tidy(abs(value) / parameter.step) + 0.5)
        return tidy(math.copysign(steps * parameter.step, value))
    if parameter.hidden or round_figures(value, 8) == tidy(value):
        return tidy(value)
    return round_figures(value, 4)


def _value_of(definition: Definition, values: Mapping[str, float]) -> float:
    if definition.guess is None:
        return definition.formula(values)
    try:
        return solve_for(definition.variable.name, definition.formula, definition.guess, values)
    except ArithmeticFault as fault:
        fault.where = fault.where or definition.guess.where
        raise


def _disagreement(
    definition: Definition, result: float, expected: float, who: str, values: Mapping[str, float]
) -> ExamsmithError | None:
    if math.isclose(result, expected, rel_tol=_AGREEMENT):
        return None
    variable: Variable = definition.variable
    operands = (abs(values[name]) for name in definition.formula.names)
    if abs(result - expected) > 1e-12 * min(max(operands, default=0), 1e3 * variable.unit.size):
        mine, theirs = (variable.unit.show(value, 7) for value in (result, expected))
        problem = f"the step gives {variable.name} = {mine}, but {who} gives {theirs}"
        fix = "Correct the formula; give an approximation a name of its own"
        return ExamsmithError(problem, fix, definition.formula.where)
    return None


def _mistaken_values(asked: NumericAnswer, values: Mapping[str, float]) -> dict[int, float]:
    wrong = {}
    for index, mistake in enumerate(asked.mistakes):
        try:
            if mistake.when is None or mistake.when(values):
                value = mistake.value(values) / asked.variable.unit.size
                if value == 0 or 1e-100 < abs(value) < 1e100:
                    wrong[index] = tidy(value)
        except ArithmeticFault:
            continue  # a student who errs this way gets no number either
    return wrong
