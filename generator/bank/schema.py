"""The bank format, as authors type it."""

import re
from decimal import Decimal
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from generator.bank.validation import Spec, Texts, short_form

FORMAT = 1
Id = Annotated[str, Field(pattern=r"^\w[\w.-]*$", max_length=80)]
Words = Annotated[str, Field(min_length=1)]
WhichSolution = Annotated[
    int | None, Field(ge=1, le=9, description="Where the givens fit several: which one is meant.")
]


def _fixed_value(text: str) -> dict[str, str]:
    text = re.sub(r"^[-+]?[1-9]\d{0,2}(?:,\d{3})+(?!\d)", lambda n: n[0].replace(",", ""), text)
    found = re.fullmatch(r"\s*([-+]?[\d.,]+(?:[eE][-+]?\d+)?)\s*(.*)", text)
    return {"value": found[1], "unit": found[2]} if found else {"value": text}


class ParameterSpec(Spec):
    range: tuple[Decimal, Decimal] | None = Field(None, description="Lowest and highest value.")
    step: Decimal | None = Field(None, gt=0, description="Spacing of a range; rounds a formula.")
    choices: list[Words] | None = Field(None, min_length=1, description="Numbers, or words.")
    value: Decimal | None = Field(None, description="A constant.")
    formula: str | None = Field(None, description="Computed from other parameters.")
    unit: str = Field("", description="Such as m, kN/m, MPa, kip, deg, % or PHP.")
    symbol: str = Field("", description="How formulas print it: a name or LaTeX.")
    hidden: bool = Field(False, description="Only serves to compute other parameters.")


class ModelSpec(Spec):
    model: str
    givens: dict[str, str]
    solution: WhichSolution = None


class FigureSpec(Spec):
    draw: str | None = Field(None, description="A built-in drawing; auto is the model's own.")
    of: str | None = Field(None, description="Draw this one of the template's further models.")
    inputs: dict[str, str] = Field({}, alias="with", description="Numbers that the drawing needs.")
    labels: dict[str, str | None] = Field({}, description="Text for a label; empty hides it.")
    file: str | None = Field(None, description="A picture or SVG inside the bank's folder.")
    alt: str = Field("", description="What the figure shows, for a reader who cannot see it.")


def _figure(text: str) -> dict[str, str] | None:
    if text.lower() in ("none", "no", "false"):
        return None
    return {"file": text} if "." in text else {"draw": text}


OptionalFigure = Annotated[FigureSpec | None, short_form(_figure, FigureSpec)]


class ColumnSpec(Spec):
    let: str
    unit: str | None = None
    symbol: str = ""


class TableSpec(Spec):
    each: str = Field(description="The name that takes each value in turn.")
    values: list[str] = Field(alias="in", min_length=1, max_length=50)
    unit: str | None = None
    symbol: str = ""
    columns: list[ColumnSpec] = Field(min_length=1, max_length=8)


class StepSpec(Spec):
    say: str = Field("", description="The sentence before the formula.")
    let: str | None = Field(None, description="name = formula")
    solve: str | None = Field(None, description="An equation, solved by Newton-Raphson.")
    unknown: str | None = Field(None, alias="for", description="The unknown of the equation.")
    guess: str | None = Field(None, description="Where the iteration starts.")
    table: TableSpec | None = None
    unit: str | None = None
    symbol: str = ""
    same_as: str | None = Field(None, description="An independent formula that must agree.")
    when: str | None = Field(None, description="The step is taken only if this holds.")
    figure: OptionalFigure = None


class MistakeSpec(Spec):
    id: Id
    value: str = Field(description="What the mistake leads to.")
    why: str = Field("", description="What the student did, and what is right.")
    when: str | None = Field(None, description="The mistake is possible only if this holds.")


class WrongSpec(Spec):
    text: Words
    id: Id | None = None
    why: str = ""


class QuestionSpec(Spec):
    id: Id
    ask: Words
    answer: str | None = Field(None, description="The name of the quantity that is asked for.")
    unit: str | None = None
    tolerance: str = Field("1%", description="Such as 0.5%, 0.05 m or 0.1 points.")
    decimals: int | None = Field(None, ge=0, le=12, description="Least decimals of the choices.")
    above: str | None = Field(None, description="No filler lies at or below this.")
    below: str | None = Field(None, description="No filler lies at or above this.")
    steps: list[Annotated[StepSpec, short_form(lambda text: {"say": text}, StepSpec)]] = Field(
        [], max_length=100
    )
    mistakes: list[MistakeSpec] = Field([], max_length=50)
    right: Words | None = Field(None, description="The right one of text choices.")
    wrong: list[Annotated[WrongSpec, short_form(lambda text: {"text": text}, WrongSpec)]] = []
    explain: str = Field("", description="Printed after the steps.")


def _level(content: Any) -> Any:
    return {"easy": 1, "medium": 2, "hard": 3}.get(str(content).lower(), content)


Difficulty = Annotated[
    int, Field(ge=1, le=3), BeforeValidator(_level, json_schema_input_type=int | str)
]
Parameter = Annotated[ParameterSpec, short_form(_fixed_value, ParameterSpec)]


class TemplateSpec(Spec):
    id: Id
    title: str = ""
    subject: str | None = None
    topic: str | None = None
    author: str | None = None
    difficulty: Difficulty = Field(2, description="1 easy, 2 medium, 3 hard.")
    tags: Texts = []
    model: str | None = Field(None, description="parabolic, catenary, segmented or stiffened.")
    givens: dict[str, str] | None = Field(None, description="The model's inputs, named outright.")
    solution: WhichSolution = None
    models: dict[str, ModelSpec] = Field({}, description="Further models, read as name.H.")
    parameters: dict[str, Parameter] = Field({}, max_length=200)
    require: Texts = Field([], description="Conditions that every draw must meet.")
    statement: str = ""
    figure: OptionalFigure = None
    questions: list[QuestionSpec] = Field(min_length=1, max_length=50)


class BankSpec(Spec):
    format: int = FORMAT
    subject: str = ""
    topic: str = ""
    author: str = ""
    templates: list[Any] = Field(min_length=1)
