"""Build a random cable, hide all but a sufficient set of givens, and recover it."""

import os
import random

import pytest
from pycatenary import MooringLine

from generator import ExamsmithError, solve
from generator.calculator import calculate
from generator.mechanics import model_named
from tests.cable_builder import BUILD, random_freedoms, sensitivities, sufficient_givens

TRIALS = int(os.environ.get("CABLE_TRIALS", 60))
TELL_A_FROM_B = (
    "rise",
    "x_low",
    "_a",
    "_b",
    "d_",
    "slope_",
    "theta_",
    "T_1",
    "T_2",
    "T_3",
    "T_4",
    "T_5",
)


def outcome(model, freedoms, luck, first=()):
    """Return "solved", "refused" or "wrong", with the givens."""
    cable = BUILD[model](*freedoms)
    names, conditions = sufficient_givens(sensitivities(model, freedoms), luck, first)
    means_level = model != "stiffened" and not any(m in n for n in names for m in TELL_A_FROM_B)
    if means_level or model_named(model).quantities(names).keys() != cable.keys():
        return outcome(model, freedoms, luck, first)  # or they do not tell the number of loads
    givens = {name: float(cable[name]) for name in names}
    try:
        found = calculate(model, givens)
    except ExamsmithError:
        return "refused", givens

    def is_the_cable(values):
        return all(
            values[name] == pytest.approx(float(exact), rel=1e-9 + 1e-13 * conditions[name], abs=0)
            for name, exact in cable.items()
            if exact and name in values
        )

    solutions = (found.values(number + 1) for number in range(len(found.solutions)))
    return "solved" if any(map(is_the_cable, solutions)) else "wrong", givens


def assert_recovered(outcomes):
    print({kind: sum(k == kind for k, _ in outcomes) for kind in ("solved", "refused", "wrong")})
    assert [givens for kind, givens in outcomes if kind == "wrong"] == []
    refused = [givens for kind, givens in outcomes if kind == "refused"]
    assert len(refused) <= len(outcomes) / 100, refused


@pytest.mark.parametrize("model", ["parabolic", "catenary", "segmented"])
def test_any_sufficient_givens(model):
    luck, trials = random.Random(model), TRIALS // (3 if model == "segmented" else 1)
    assert_recovered([outcome(model, random_freedoms(model, luck), luck) for _ in range(trials)])


def test_a_stiffened_span_from_its_positions_and_any_other_givens():
    luck, outcomes = random.Random("stiffened"), []
    for _ in range(TRIALS):
        loads = luck.randint(1, 4)
        first = ["span", "q", *(f"x_{i + 1}" for i in range(loads))]
        outcomes.append(
            outcome("stiffened", random_freedoms("stiffened", luck, loads=loads), luck, first)
        )
    assert_recovered(outcomes)


@pytest.mark.parametrize("model", ["parabolic", "catenary"])
def test_from_very_taut_to_very_deep(model):
    luck = random.Random(model)
    depths = [10 ** luck.uniform(-4, 1) for _ in range(TRIALS)]
    assert_recovered(
        [outcome(model, random_freedoms(model, luck, depth), luck) for depth in depths]
    )


@pytest.mark.parametrize("known", ["x", "l"])
def test_point_loads_from_very_taut_to_very_deep(known):
    luck, outcomes = random.Random(known), []
    for _ in range(TRIALS):
        loads = luck.randint(1, 6)
        freedoms = random_freedoms("segmented", luck, 10 ** luck.uniform(-4, 1), loads)
        first = [f"{kind}_{i + 1}" for kind in (known, "P") for i in range(loads)]
        first += ["span", "rise"] if known == "x" else [f"l_{loads + 1}"]
        first += luck.choice([["span", "rise"], ["H", "V_a"], ["T_a", "theta_a"], []]) * (
            known == "l"
        )
        outcomes.append(outcome("segmented", freedoms, luck, first))
    assert_recovered(outcomes)


@pytest.mark.parametrize("model", ["parabolic", "catenary"])
@pytest.mark.parametrize("depth", [1e-4, 0.003, 0.1, 1, 10])
@pytest.mark.parametrize(
    "names",
    ["span sag w", "span w H", "length sag w", "span sag T_max", "span theta_b w", "sag w T_max"],
)
def test_level_cables(model, depth, names):
    span, _, w, a = random_freedoms(model, random.Random(1), depth)
    cable = {name: float(value) for name, value in BUILD[model](span, span / 2, w, a).items()}
    solved = solve(model, **{name: cable[name] for name in names.split()})
    rel = 1e-7 if "w T_max" in names and depth < 1e-3 else 1e-9
    assert solved == pytest.approx(cable, rel=rel, abs=1e-25)


def test_two_hundred_loads():
    cable = BUILD["segmented"](*random_freedoms("segmented", random.Random(1), 0.1, loads=200))
    cable = {name: float(value) for name, value in cable.items()}
    for kinds, more in ((("x_", "P_"), ["length"]), (("l_", "P_"), [])):
        names = [name for name in cable if name.startswith(kinds)] + ["span", "rise", *more]
        assert solve("segmented", **{n: cable[n] for n in names}) == pytest.approx(cable, rel=1e-8)


def test_the_catenary_agrees_with_pycatenary():
    luck = random.Random(1)
    for _ in range(40):
        span, rise, w = luck.uniform(10, 300), luck.uniform(1, 80), luck.uniform(1, 500)
        length = (span**2 + rise**2) ** 0.5 * luck.uniform(1.01, 1.8)
        line = MooringLine(
            fairlead=[span, rise], anchor=[0, 0], L=length, w=w, EA=None, floor=False
        )
        line.compute_solution()
        cable = solve("catenary", span=span, rise=rise, length=length, w=w)
        pull, lift = map(abs, line.get_tension(length))
        assert (cable["H"], cable["V_b"]) == pytest.approx((pull, lift), rel=1e-6)
