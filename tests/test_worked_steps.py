"""A student who keys a step's printed numbers into a calculator gets its printed result."""

import math
import re

import pytest

from tests.support import items_of, situations_of, small_bank

CALCULATOR = {name: getattr(math, name) for name in ("sqrt", "cbrt", "exp", "pi", "log10")}
CALCULATOR |= {name: getattr(math, name) for name in ("sinh", "cosh", "tanh", "floor", "ceil")}
CALCULATOR |= {"ln": math.log, "min": min, "max": max, "abs": abs, "round": round}
CALCULATOR |= {name: getattr(math, name) for name in ("asinh", "acosh", "atanh")}
RADIAN_MODE = {name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")}
DEGREE_MODE = {
    name: (lambda x, f=f: math.degrees(f(x)))
    if name[0] == "a"
    else lambda x, f=f: f(math.radians(x))
    for name, f in RADIAN_MODE.items()
}
KEYS = [
    (r"\\text\{[^}]*\}|\\quad|\\[:,$]", ""),
    (r"\\%", "*0.01"),
    (r"([\d.]+) \\times 10\^\{(-?\d+)\}", r"\1e\2"),
    (r"\\(sinh|cosh|tanh|sin|cos|tan)\^\{-1\}", r"a\1"),
    (r"\\log_\{10\}", "log10"),
    (r"\\left\|", "abs("),
    (r"\\left\\l(floor|ceil)", r"\1("),
    (r"\\right(\||\\rfloor|\\rceil)", ")"),
    (r"\\sqrt\[3\]", "cbrt"),
    (r"\\operatorname\{(\w+)\}", r"\1"),
    (r"\\left|\\right", ""),
    (r"\\times", "*"),
    (r"\}\{", ")/("),
    (r"\^", "**"),
    (r"\\frac|\\", ""),
    (r"\{", "("),
    (r"\}", ")"),
]


def keyed_in(latex, mode):
    for pattern, keys in KEYS:
        latex = re.sub(pattern, keys, latex)
    return eval(latex, CALCULATOR | mode)


def test_every_line_of_the_built_in_bank_follows_on_a_calculator(generate):
    exam, checked = generate("--bank", "builtin", "--items", "all", "--versions", 5), 0
    for situation in situations_of(exam):
        for step in (step for item in situation["items"] for step in item.get("steps", [])):
            for line in [] if "table" in step else step.get("maths", []):
                if len(line) < 4 or " if " in line[2]:
                    continue
                mode = RADIAN_MODE if "radian mode" in line[-1] else DEGREE_MODE
                digits, power = re.search(r"([\d.]+)(?: \\times 10\^\{(-?\d+))?", line[3]).groups()
                last_place = 10.0 ** (int(power or 0) - len(digits.partition(".")[2]))
                printed = keyed_in(line[3], mode)
                allowed = min(0.5001 * last_place, 1e-4 * abs(printed)) + 1e-12
                assert abs(keyed_in(line[2], mode) - printed) <= allowed, (
                    situation["template"],
                    line,
                )
                checked += 1
    assert checked > 200


def test_a_step_prints_formula_numbers_and_result_with_mixed_units(generate):
    bank = small_bank("{T: 1019.8 kN, d: 100 mm}", let="y = T / (pi * d**2 / 4)", unit="MPa")
    step = items_of(generate(bank=bank)["versions"][0])[0]["steps"][0]
    symbol, formula, numbers, result = step["maths"][0]
    assert (symbol, formula) == ("y", r"\frac{T}{\pi\,d^{2}/4}")
    assert r"1019800\:\text{N}" in numbers
    assert r"100\:\text{mm}" in numbers
    assert keyed_in(result, {}) == round(1019800 / (math.pi * 2500), 2)


def test_a_numerical_step_shows_its_iterations(generate):
    step = {"solve": "y**2 = x", "for": "y", "guess": "1"}
    bank = small_bank("{x: 2}", unit="", question_steps=[step])
    rows = items_of(generate(bank=bank)["versions"][0])[0]["steps"][0]["table"]["rows"]
    assert [row[-1] for row in rows[:3]] == ["1.5", "1.4167", "1.4142"]


def test_a_step_under_a_condition_is_printed_only_where_it_holds(generate):
    steps = [
        {"when": "x < 2 m", "say": "Short.", "let": "y = 3 * x"},
        {"when": "x >= 2 m", "say": "Long.", "let": "y = 5 * x"},
    ]
    bank = small_bank("{x: {choices: [1, 2], unit: m}}", question_steps=steps)
    items = [items_of(version)[0] for version in generate("--versions", 2, bank=bank)["versions"]]
    assert {i["answer"]: [s["say"] for s in i["steps"]] for i in items} == {
        3: ["Short."],
        10: ["Long."],
    }


def test_a_table_step_has_a_row_for_each_value(generate):
    table = {"each": "s", "in": ["0 m", "x / 2", "x"], "columns": [{"let": "z = s**2 / x"}]}
    bank = small_bank("{x: 8 m}", question_steps=[{"table": table}, {"let": "y = x"}])
    step = items_of(generate(bank=bank)["versions"][0])[0]["steps"][0]
    assert step["table"]["rows"] == [["0", "0"], ["4", "2"], ["8", "8"]]


@pytest.mark.parametrize(
    ("parameters", "let", "unit", "shown"),
    [
        (
            "{M: 300 kg}",
            "y = M * g",
            "kN",
            [r"300\:\text{kg}", r"2943\:\text{N}", r"2.943\:\text{kN}"],
        ),
        ("{a: 30 g, b: 200 g}", "y = a / b", "%", [r"30\:\text{g}", "0.15", r"15\%"]),
    ],
)
def test_masses_are_substituted_as_they_were_given(generate, parameters, let, unit, shown):
    item = items_of(generate(bank=small_bank(parameters, let, unit))["versions"][0])[0]
    line = item["steps"][0]["maths"][0]
    assert shown[0] in line[2]
    assert line[3:] == shown[1:]
