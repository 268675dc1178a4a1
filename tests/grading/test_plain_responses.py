"""Grading the plain responses file."""

from pathlib import Path

import pytest

from tests.support import items_of, read_table, right_answers, write_responses


@pytest.mark.parametrize("answers", ["choice", "typed"])
def test_a_class_that_answers_the_key_scores_full_marks(generate, examsmith, answers):
    exam = generate("--bank", "builtin", "--items", "all", "--versions", 4, "--answers", answers)
    rows = [[f"00{n}", v["id"], *right_answers(v)] for n, v in enumerate(exam["versions"])]
    graded = examsmith("grade", "exam", write_responses(rows), "--json", "--no-reports").json
    count = len(rows[0]) - 2
    scores = [(s["student"], s["score"], s["max"]) for s in graded["students"]]
    assert scores == [(row[0], count, count) for row in rows]


def test_each_kind_of_response_gets_its_status(generate, examsmith):
    items = items_of(generate("--template", "pipeline-crossing", "--items", 5)["versions"][0])
    slip = next(choice for choice in items[0]["choices"] if choice["mistake"])
    responses = write_responses([["0042", "A", slip["label"], items[1]["key"], "", "AC", "?"]])
    outcome = examsmith("grade", "exam", responses, "--json")
    (student,) = outcome.json["students"]
    assert [i["status"] for i in student["items"]] == [
        "wrong",
        "correct",
        "blank",
        "wrong",
        "review",
    ]
    assert student["items"][0]["mistake"] == slip["mistake"]
    assert (student["score"], student["max"]) == (1, 5)
    assert "two marks" in outcome.err


def test_grading_prints_a_table_and_writes_scores_and_reports(generate, examsmith):
    key = right_answers(generate()["versions"][0])
    responses = write_responses([["0042", "A", *key], ["7", "A", "", *key[1:]]])
    inputs = Path("exam/exam.json").read_bytes(), Path(responses).read_bytes()
    table = examsmith("grade", "exam", responses).out
    assert "4/4" in table
    assert "75%" in table
    scores = [(row[0], row[3]) for row in read_table("exam/grades/gradebook.csv")[1:]]
    assert scores == [("0042", "4"), ("7", "3")]
    assert "You left this blank" in Path("exam/grades/students/0002-7.html").read_text()
    assert (Path("exam/exam.json").read_bytes(), Path(responses).read_bytes()) == inputs
