"""Worked examples from the literature, and the validation page that lists them."""

import pytest

from generator import solve
from tests.support import ROOT, in_si, read_data
from tools.validation_page import page

CASES = read_data("published-cables.yaml")
MISPRINTS = {("blimp", "rise"), ("level-platform", "l_1")}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_published_cable(case):
    solved = solve(case["model"], **case["given"])
    for name, exact in case["exact"].items():
        assert solved[name] == pytest.approx(in_si(exact), rel=1e-8, abs=1e-12), name
    for name, printed in case["printed"].items():
        last_place = 10.0 ** -len(printed.split()[0].partition(".")[2])
        unit = in_si(f"1 {printed.split()[1]}")
        agrees = abs(solved[name] - in_si(printed)) <= 0.51 * last_place * unit
        assert agrees != ((case["id"], name) in MISPRINTS), name


def test_the_validation_page_is_current():
    assert (ROOT / "docs" / "validation.md").read_text(encoding="utf-8").endswith(page())
