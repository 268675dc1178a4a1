"""Voiding, accepting, review decisions and scoring rules."""

from pathlib import Path

import pytest

from tests.support import items_of, read_table, right_answers, write_table


def find(version, question):
    return next(item for item in items_of(version) if item["question"] == question)


def test_void_follows_the_question_into_every_version(generate, grade):
    versions = generate("--versions", 6)["versions"]
    rows = [[v["id"], v["id"], *right_answers(v)] for v in versions]
    students = grade(rows, "--void", f"A:{find(versions[0], 'torque')['number']}").json["students"]
    voided = [[i["number"] for i in s["items"] if i["status"] == "void"] for s in students]
    assert voided == [[find(version, "torque")["number"]] for version in versions]
    assert {(student["score"], student["max"]) for student in students} == {(3, 3)}


def test_an_accepted_choice_carries_over_only_with_its_mistake(generate, grade):
    versions = generate("--versions", 12, "--template", "pipeline-crossing", "--items", 1)[
        "versions"
    ]
    accepted = next(choice for choice in items_of(versions[0])[0]["choices"] if choice["mistake"])
    rows = [[v["id"] + letter, v["id"], letter] for v in versions for letter in "ABCD"]
    students = grade(rows, "--accept", f"A:1={accepted['label']}").json["students"]
    expected = {
        version["id"] + choice["label"]
        for version in versions
        for item in items_of(version)
        for choice in item["choices"]
        if choice["label"] == item["key"] or choice["mistake"] == accepted["mistake"]
    }
    assert {student["student"] for student in students if student["score"]} == expected
    assert 13 <= len(expected) < 24


@pytest.mark.parametrize(
    "flag", ["--void=Z:1", "--void=A:9", "--void=A", "--accept=A:1=E", "--accept=A:1"]
)
def test_a_correction_that_names_nothing_is_refused(generate, grade, flag):
    generate()
    assert flag.partition("=")[0] in grade([["1", "A", *"ABCD"]], flag, status=2).err


def test_review_decisions_are_kept_by_later_runs(generate, grade):
    key = right_answers(generate()["versions"][0])
    rows = [["0042", "A", "?", "?", "?", key[3]]]
    assert grade(rows).json["students"][0]["score"] == 1
    table = read_table("exam/grades/review.csv")
    table[1][0], table[2][0] = "Correct", key[1].lower()
    for row in table[1:]:
        row[1] = "42"  # as a spreadsheet saves it
    write_table("exam/grades/review.csv", table, "cp1252", ";")
    grade([["7", "A", *key]])
    write_table("roster.csv", [["student", "name"], ["00042", "Ana"]])
    for flags in ([], ["--roster", "roster.csv"]):
        statuses = [item["status"] for item in grade(rows, *flags).json["students"][0]["items"]]
        assert statuses == ["correct", "correct", "review", "correct"]


def test_points_penalty_and_a_pass_mark_that_includes_its_edge(generate, grade):
    Path("exam.yaml").write_text("title: T\nitems: 10\npoints: 0.7\npenalty: 25%")
    key = right_answers(generate("exam.yaml")["versions"][0])
    wrong = "A" if key[9] != "A" else "B"
    students = grade([["1", "A", *key[:7], "", "", ""], ["2", "A", *key[:7], "", "", wrong]]).json[
        "students"
    ]
    assert [(s["score"], s["max"], s["passed"]) for s in students] == [
        (4.9, 7, True),
        (4.725, 7, False),
    ]


def test_an_accepted_sign_carries_over_to_every_version(generate, grade):
    versions = generate("--versions", 2, "--template", "shaft-torque", "--answers", "typed")[
        "versions"
    ]
    rows = [[v["id"], v["id"], -items_of(v)[0]["answer"]] for v in versions]
    assert [s["score"] for s in grade(rows, "--accept", f"A:1={rows[0][2]}").json["students"]] == [
        1,
        1,
    ]
