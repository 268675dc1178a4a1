"""What `generate` puts into the record."""

import itertools
import math
import re
from decimal import Decimal

import pytest

from generator import solve
from tests.support import items_of, read_table, situations_of, small_bank


def given(situation):
    return {name: entry["value"] for name, entry in situation["given"].items()}


def test_keys_and_mistakes_follow_from_the_printed_givens(generate):
    exam = generate("--versions", 40)
    for situation in situations_of(exam, "pipeline-crossing"):
        span, sag, w, dia = (given(situation)[name] for name in ("span", "sag", "w", "dia"))
        assert 0.08 <= round(sag / span, 12) <= 0.2
        assert f"{span:g} m apart" in situation["statement"]
        pull, lift, area = w * span**2 / 8 / sag, w * span / 2, math.pi * dia**2 / 4
        least, stress = situation["items"]
        assert least["answer"] == pytest.approx(pull, rel=1e-12)
        assert stress["answer"] == pytest.approx(1e3 * math.hypot(pull, lift) / area, rel=1e-12)
        mistaken = {
            "lever-arm-doubled": 2 * pull,
            "half-span-twice": pull / 4,
            "vertical-for-horizontal": lift,
            "greatest-for-least": math.hypot(pull, lift),
        }
        for choice in least["choices"]:
            if choice["mistake"]:
                assert choice["value"] == pytest.approx(mistaken[choice["mistake"]])
        assert situation["values"] == solve("parabolic", span=span, sag=sag, w=1e3 * w)


def test_choices_are_four_distinct_values_in_one_format(generate):
    exam = generate("--bank", "builtin", "--items", "all", "--versions", 4)
    items = [i for v in exam["versions"] for i in items_of(v) if i["answer"] is not None]
    assert len(items) > 100
    for item in items:
        texts = [choice["text"] for choice in item["choices"]]
        assert len({re.sub(r"−|[\d,]+(?=\.)|^[₱$]?[\d,]+|\d", "", text) for text in texts}) == 1
        numbers = [re.search(r"\d[\d,]*\.?(\d*)", text) for text in texts]
        assert len({len(number[1]) for number in numbers}) == 1
        assert len({"," in n[0] for n in numbers if float(n[0].replace(",", "")) >= 1e3}) <= 1
        values = [choice["value"] for choice in item["choices"]]
        gaps = (abs(a - b) for a, b in itertools.combinations(values, 2))
        assert min(gaps) > 2 * item["tolerance"]
        key = item["choices"]["ABCD".index(item["key"])]
        assert (key["value"], key["mistake"]) == (item["answer"], None)


def test_values_are_tidy_on_their_grid(generate):
    bank = small_bank("{x: {range: [0.1, 3], step: 0.1, unit: m}}")
    drawn = [given(s)["x"] for s in situations_of(generate("--versions", 30, bank=bank))]
    assert sorted(drawn) == [float(Decimal(n) / 10) for n in range(1, 31)]


def test_numbers_repeat_only_when_there_are_no_more(examsmith, tmp_path):
    (tmp_path / "bank.yaml").write_text(small_bank("{x: {choices: [2, 3, 4], unit: m}}"))
    command = ["generate", "--bank", "bank.yaml", "--format", "json", "--versions"]
    assert "repeat" not in examsmith(*command, 3).err
    assert "has only 3 sets of numbers" in examsmith(*command, 4).err


def test_the_seed_alone_decides_the_exam(generate):
    exam = generate("--versions", 3, "--jobs", 1)
    assert generate("--versions", 3, "--jobs", 2, out="two-jobs") == exam
    assert generate("--versions", 5, out="longer")["versions"][:3] == exam["versions"]
    assert generate("--versions", 3, out="other", seed=2)["versions"] != exam["versions"]


def test_a_drawn_seed_is_recorded(examsmith, tmp_path):
    seed = re.search(r"seed (\d+)", examsmith("generate", "--format", "json", "--out", "a").out)[1]
    examsmith("generate", "--format", "json", "--out", "b", "--seed", seed)
    assert (tmp_path / "a/exam.json").read_bytes() == (tmp_path / "b/exam.json").read_bytes()


def test_versions_ask_the_same_questions_in_another_order(generate):
    versions = generate("--versions", 28)["versions"]
    assert [version["id"] for version in versions[24:]] == ["Y", "Z", "AA", "AB"]
    asked = [
        [(s["slot"], s["template"], i["question"]) for s in v["situations"] for i in s["items"]]
        for v in versions
    ]
    assert len({frozenset(questions) for questions in asked}) == 1
    assert len({tuple(questions) for questions in asked[:6]}) == 6


@pytest.mark.parametrize(("asked", "count"), [(1, 1), (3, 3), ("all", 4), (11, 11)])
def test_items_gives_exactly_that_many(generate, asked, count):
    items = items_of(generate("--items", asked)["versions"][0])
    assert [item["number"] for item in items] == list(range(1, count + 1))


def test_topic_matches_any_part_in_any_case(generate):
    assert {s["template"] for s in situations_of(generate("--topic", "TORS"))} == {"shaft-torque"}


def test_the_key_table_lists_every_version(generate):
    exam = generate("--versions", 3)
    keys = [[v["id"], str(i["number"]), i["key"]] for v in exam["versions"] for i in items_of(v)]
    assert [row[:3] for row in read_table("exam/key.csv")[1:]] == keys


@pytest.mark.parametrize(
    ("let", "unit", "pattern"),
    [
        ("y = ceil(x / 7 m)", "", r"\d+"),
        ('y = x * "3100 mm^3"', "mm^4", r"[\d.]{4,7} × 10[⁶⁹] mm⁴"),
        ('y = x * "1.37 PHP/m"', "PHP", r"₱[\d,]+\.\d\d"),
    ],
)
def test_counts_large_numbers_and_money_are_printed_as_such(generate, let, unit, pattern):
    bank = small_bank("{x: {range: [90, 200], unit: m}}", let, unit)
    for version in generate("--versions", 9, bank=bank)["versions"]:
        assert all(re.fullmatch(pattern, c["text"]) for c in items_of(version)[0]["choices"])
