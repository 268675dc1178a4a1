"""Blueprints, rosters and themes."""

from pathlib import Path

import pytest
from PIL import Image

from tests.support import CORE_TEXT, items_of, pdf_pages, write_table

BLUEPRINT = """
title: Midterm <1>
school: Colegio de San José
logo: logo.png
instructions: Show *all* work.
time: 90
paper: Long
theme: look
sections:
  - {title: Part I, tags: stress, difficulty: easy, items: 3, points: 2}
  - {title: Part II, topic: torsion, items: 2, answers: typed}
  - {title: Part III, templates: [self-weight-shape]}
"""


@pytest.fixture
def blueprint(tmp_path):
    Image.new("L", (40, 40)).save(tmp_path / "logo.png")
    (tmp_path / "look").mkdir()
    (tmp_path / "exam.yaml").write_text(BLUEPRINT, encoding="utf-8")
    return tmp_path / "exam.yaml"


def test_sections_keep_their_order_counts_points_and_kind(generate, blueprint):
    for version in generate(blueprint, "--versions", 2, formats="pdf")["versions"]:
        kinds = [
            (item["question"] == "torque", item.get("points", 1), not item["key"])
            for item in items_of(version)
        ]
        assert kinds == [(False, 2, False)] * 3 + [(True, 1, True)] * 2 + [(False, 1, False)]
    text = " ".join(" ".join(pdf_pages("exam/papers/A.pdf")).split())
    for words in ("Midterm <1>", "San José", "Show all work", "90 minutes", "Part II", "9 points"):
        assert words in text


def test_a_theme_replaces_css_and_templates(generate, blueprint):
    Path("look/custom.css").write_text("h1 { text-transform: uppercase }")
    Path("look/key.html.jinja").write_text("Own key of {{ keys | length }} set")
    generate(blueprint, formats="pdf")
    assert "MIDTERM" in pdf_pages("exam/papers/A.pdf")[0]
    assert "Own key of 1 set" in pdf_pages("exam/key.pdf")[0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("topic: torsion", "topic: torsoin", "exam.yaml:11: no template is about 'torsoin'"),
        ("school:", "shcool:", "Did you mean 'school'"),
        ("logo.png", "none.png", "exam.yaml:4: there is no picture"),
        ("items: 3", "items: many", "whole number"),
    ],
)
def test_a_faulty_blueprint_gets_its_line(refusal, blueprint, old, new, message):
    blueprint.write_text(BLUEPRINT.replace(old, new), encoding="utf-8")
    assert message in refusal(CORE_TEXT, blueprint)


def test_a_roster_makes_a_named_version_for_each_student(generate, examsmith):
    rows = [
        ["CE 21"],
        ["Student No.", "Last name", "First name"],
        ["0042", "Peña", "Ana"],
        ["7", "<b>", "../x"],
    ]
    write_table("roster.csv", rows, "cp1252", ";")
    versions = generate("--roster", "roster.csv", formats="pdf")["versions"]
    assert [(v["id"], v["student"]) for v in versions] == [("A", "0042"), ("B", "7")]
    assert "Peña, Ana" in pdf_pages("exam/papers/A.pdf")[0]
    assert "<b>, ../x" in pdf_pages("exam/papers/B.pdf")[0]
    write_table("roster.csv", [*rows, rows[2]])
    assert "roster.csv:5" in examsmith("generate", "--roster", "roster.csv", status=2).err
