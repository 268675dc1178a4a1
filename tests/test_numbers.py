"""Rounding, units and expressions."""

import math

import pytest

from generator import ExamsmithError
from generator.expressions import Expression
from generator.expressions.dimensions import dimension_of
from generator.rounding import fixed, round_figures
from generator.units import FORCE, LENGTH, parse_unit
from tests.support import FOOT, POUND


@pytest.mark.parametrize(
    ("value", "decimals", "printed"),
    [
        (419.5675, 3, "419.568"),
        (-419.5675, 3, "-419.568"),
        (2.5, 0, "3"),
        (0.125, 2, "0.13"),
        (1.005, 2, "1.01"),
        (1.00499999, 2, "1.00"),
        (-0.0004, 2, "0.00"),
    ],
)
def test_halves_round_away_from_zero(value, decimals, printed):
    assert fixed(value, decimals) == printed


def test_significant_figures_round_halves_away_too():
    assert [round_figures(value, 3) for value in (1245, -0.01005, 2.675)] == [1250, -0.0101, 2.68]


@pytest.mark.parametrize(
    ("spelling", "stored", "size"),
    [
        ("KN", "kN", 1e3),
        ("kN-m", "kN*m", 1e3),
        ("kNm", "kN*m", 1e3),
        ("lb/ft", "lbf/ft", POUND / FOOT),
        ("kips", "kip", 1e3 * POUND),
        ("N/mm²", "N/mm^2", 1e6),
        ("pounds per square inch", "lbf/in^2", 6894.757293168),
        ("°", "deg", math.pi / 180),
        ("cu.m/s", "m^3/s", 1),
        ("%", "%", 0.01),
    ],
)
def test_units_as_people_spell_them(spelling, stored, size):
    unit = parse_unit(spelling)
    assert (unit.plain, unit.size) == (stored, pytest.approx(size, rel=1e-12))


@pytest.mark.parametrize("spelling", ["blorps", "ton", "kg/m*s", "m^99", "kN//m"])
def test_doubtful_units_are_refused(spelling):
    with pytest.raises(ExamsmithError):
        parse_unit(spelling)


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("2 + 3 * 4**2", 50),
        ("2^3", 8),
        ("-x**2", -9),
        ("sin(30 deg)", 0.5),
        ("hypot(x, 4)", 5),
        ("2 ft", 2 * FOOT),
        ('"9.81 kN/m^3" * x', 29430),
        ("1 if 0.1 + 0.2 == 0.3 else 0", 1),
        ("1 if 1 < x <= 3 else 0", 1),
    ],
)
def test_expressions_follow_python_arithmetic(source, value):
    assert Expression(source)({"x": 3}) == pytest.approx(value, rel=1e-14)


@pytest.mark.parametrize(
    "source",
    [
        "__import__('os')",
        "open('bank.yaml')",
        "x.__class__",
        "(lambda: 1)()",
        "[n for n in (1, 2)]",
        "x[0]",
        "(y := 2)",
        "f'{x}'",
        "1 << 9",
        "9**9**9",
        "1 / (x - 3)",
        "sqrt(-x)",
        "+".join("x" * 2000),
    ],
)
def test_expressions_run_no_code_and_fail_cleanly(source):
    with pytest.raises(ExamsmithError):
        Expression(source)({"x": 3})


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("P + L", "cannot add a force and a length"),
        ("sin(L)", "is given a length"),
        ("90 - atan(L / L)", "cannot subtract"),
        ("L**P", "an exponent is a force"),
    ],
)
def test_units_that_do_not_work_out_are_errors(source, cause):
    with pytest.raises(ExamsmithError, match=cause):
        dimension_of(Expression(source).tree, {"P": FORCE, "L": LENGTH})
