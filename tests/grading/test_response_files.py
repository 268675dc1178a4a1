"""Responses as teachers have them. In every file, 0042 has all four items right on set B."""

import zipfile
from pathlib import Path

import openpyxl
import pytest

from tests.support import items_of, right_answers, write_responses, write_table


@pytest.fixture
def versions(generate):
    return generate("--versions", 2)["versions"]


@pytest.fixture
def key(versions):
    return right_answers(versions[1])


def scores(outcome):
    return [(s["student"], s["version"], s["score"]) for s in outcome.json["students"]]


def write_workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save("r.xlsx")
    return book


def layouts(key):
    numbers, time = range(1, 5), "3/2/2026 16:47:06"

    def each(*patterns):
        return [pattern.format(n=n, key=key[n - 1]) for n in numbers for pattern in patterns]

    return {
        "title and gaps": [
            ["Midterm", ""],
            [],
            ["Student no", "Set", *each("Q{n}")],
            [],
            ["0042", "Set b", *key],
            [""] * 6,
        ],
        "item headings": [
            ["ID", "Name", "Version", *each("Item {n}")],
            ["0042", "Ana", "b", *each("({key})")],
        ],
        "reversed": [
            [*each("{n}. Your answer")[::-1], "set", "STUDENT NUMBER"],
            [*each("{key}.")[::-1], "B", "0042"],
        ],
        "google quiz": [
            [
                "Timestamp",
                "Username",
                "Total score",
                "Student no",
                "Student no [Score]",
                "Student no [Feedback]",
                "Set",
                "Set [Score]",
                "Set [Feedback]",
                *each("Q{n}", "Q{n} [Score]", "Q{n} [Feedback]"),
            ],
            [
                "2026/03/02 4:47:06 PM GMT+8",
                "ana@example.edu",
                "0.00 / 4",
                "0042",
                "-- / 0",
                "",
                "B",
                "-- / 0",
                "",
                *each("{key}", "0.00 / 1", ""),
            ],
        ],
        "google grid": [
            ["Timestamp", "Email Address", "Score", "Student no", "Set", *each("Answers [{n}]")],
            [time, "ana@example.edu", "9 / 10", "0042", "B", *key],
        ],
        "microsoft quiz": [
            [
                "ID",
                "Start time",
                "Completion time",
                "Email",
                "Name",
                "Total points",
                "Quiz feedback",
                "ID2",
                "Points - ID",
                "Feedback - ID",
                "Set",
                *each("Q{n}", "Points - Q{n}", "Feedback - Q{n}"),
            ],
            [
                "1",
                time,
                time,
                "anonymous",
                "",
                "0",
                "",
                "0042",
                "",
                "",
                "B",
                *each("{key};", "0", ""),
            ],
        ],
        "zipgrade website": [
            [
                "QuizName",
                "QuizClass",
                "FirstName",
                "LastName",
                "StudentID",
                "CustomID",
                "Earned Points",
                "Possible Points",
                "PercentCorrect",
                "QuizCreated",
                "DataExported",
                "Key Version",
                *each("Stu{n}", "PriKey{n}", "Points{n}", "Mark{n}"),
            ],
            [
                "Quiz 1",
                "CE-2",
                "Ana",
                "Cruz",
                "0042",
                "",
                "0",
                "4",
                "0",
                time,
                time,
                "2",
                *each("{key}", "A", "0", "X"),
            ],
        ],
        "zipgrade phone": [
            [
                "QuizName",
                "QuizClass",
                "FirstName",
                "LastName",
                "ZipGradeID",
                "ExternalID",
                "EarnedPts",
                "PossiblePts",
                "PercentCorrect",
                "QuizCreated",
                "DataExported",
                "KeyVersion",
                *each("Stu{n}", "Key{n}", "EarnedPt{n}", "PossPt{n}"),
            ],
            [
                "Quiz 1",
                "CE-2",
                "Ana",
                "Cruz",
                "0042",
                "",
                "0",
                "4",
                "0",
                time,
                time,
                "B",
                *each("{key}", "A", "0", "1"),
            ],
        ],
    }


@pytest.mark.parametrize("layout", layouts("ABCD"))
def test_layouts_grade_without_editing(key, grade, layout):
    rows = layouts(key)[layout]
    write_workbook(rows)
    for path in (write_table("r.csv", rows), "r.xlsx"):
        outcome = grade(path)
        assert scores(outcome) == [("0042", "B", 4)]
        assert "student from" in outcome.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t")
def test_encodings_and_separators(key, grade, encoding, separator):
    rows = [["student", "name", "version", 1, 2, 3, 4], ["0042", "Peña, José", "B", *key]]
    (student,) = grade(write_table("r.csv", rows, encoding, separator)).json["students"]
    assert (student["name"], student["score"]) == ("Peña, José", 4)


def test_a_choice_may_be_its_own_text(versions, grade):
    texts = [item["answer_text"] for item in items_of(versions[1])]
    lettered = [f"{item['key'].lower()}) {item['answer_text']}" for item in items_of(versions[1])]
    outcome = grade(
        [["1", "B", *texts], ["2", "B", *lettered], ["3", "B", "E", "maybe", "A?", "12"]]
    )
    assert [score for _, _, score in scores(outcome)] == [4, 4, 0]
    assert {item["status"] for item in outcome.json["students"][2]["items"]} == {"review"}


def test_a_number_formatted_with_zeros_keeps_them(key, grade):
    book = write_workbook([["student", "version", 1, 2, 3, 4], [42, "B", *key]])
    book.active["A2"].number_format = "0000"
    book.save("r.xlsx")
    assert scores(grade("r.xlsx")) == [("0042", "B", 4)]


def test_files_and_folders_merge(key, grade):
    Path("in").mkdir()
    write_responses([["1", "B", *key]], "in/one.csv")
    with zipfile.ZipFile("in/two.csv.zip", "w") as archive:
        archive.write(write_responses([["2", "B", *key]], "two.csv"))
    assert len(scores(grade("in", write_responses([["3", "B", *key]])))) == 3


def test_ambiguous_columns_name_the_option_that_settles_them(key, grade):
    write_table(
        "r.csv", [["Student no", "ID number", "Set", 1, 2, 3, 4], ["0042", "77", "B", *key]]
    )
    assert "--student-column" in grade("r.csv", status=2).err
    assert scores(grade("r.csv", "--student-column", "A")) == [("0042", "B", 4)]


def test_no_row_vanishes(key, grade):
    write_table("roster.csv", [["student"], ["1"], ["2"], ["5"]])
    rows = [
        ["1", "B", "", "", "", "A"],
        ["1", "B", *key],
        ["2", "Z", *key],
        ["3", "B", *key],
        ["", "B", *key],
    ]
    outcome = grade(rows, "--roster", "roster.csv")
    assert [score for _, _, score in scores(outcome)] == [4, 4, 4]
    assert {(remark["kind"], remark["student"][:7]) for remark in outcome.json["remarks"]} >= {
        ("repeat", "1"),
        ("unknown-version", "2"),
        ("not-on-roster", "3"),
        ("no-number", "unknown"),
        ("absent", "5"),
    }
    assert "the last one counts" in outcome.err
    assert scores(grade(rows, "--keep", "first"))[0][2] <= 1


def test_answers_that_fit_another_version_are_flagged(generate, grade):
    first, second = map(right_answers, generate("--versions", 2, "--items", 20)["versions"])
    remarks = grade([["1", "A", *second], ["2", "A", *first], ["3", "A", *"C" * 20]]).json[
        "remarks"
    ]
    assert [(remark["kind"], remark["student"]) for remark in remarks] == [
        ("fits-other-version", "1")
    ]


def test_classes_under_headers_of_their_own_are_all_graded(key, grade):
    first = [["Section 1"], ["Student no", "Set", 1, 2, 3, 4], ["1", "B", *key], []]
    second = [["Section 2"], ["Student no", "Name", "Set", 1, 2, 3, 4], ["2", "Ben", "B", *key]]
    outcome = grade(write_table("r.csv", first + second))
    assert (scores(outcome), outcome.json["remarks"]) == ([("1", "B", 4), ("2", "B", 4)], [])


def test_a_hidden_worksheet_is_named(key, grade):
    rows = [["student", "version", 1, 2, 3, 4], ["1", "B", *key]]
    book = write_workbook(rows)
    book.copy_worksheet(book.active).sheet_state = "hidden"
    book.save("r.xlsx")
    assert "Unhide" in grade("r.xlsx").err


def test_an_unquoted_thousands_comma_sends_the_row_to_review(key, grade):
    Path("r.csv").write_text("student,version,1,2,3,4\n1,B,6,604,61,3,\n2,B," + ",".join(key))
    slipped, whole = grade("r.csv").json["students"]
    assert ({item["status"] for item in slipped["items"]}, whole["score"]) == ({"review"}, 4)


def test_the_later_time_stamp_counts(key, grade):
    header, day = ["Marca temporal", "Student no", "Set", 1, 2, 3, 4], "2026/03/02"
    rows = [
        [f"{day} 1:07:06 p. m. GMT+8", "1", "B", *key],
        [f"{day} 11:47:06 a. m. GMT+8", "1", "B", *"????"],
    ]
    assert scores(grade(write_table("r.csv", [header, *rows, ["", "2", "B", *key]])))[0] == (
        "1",
        "B",
        4,
    )


@pytest.mark.parametrize(
    ("people", "kind"),
    [
        ([("7", "王伟"), ("7", "李娜")], "shared-number"),
        ([("2.02612E+11", "")] * 2, "no-number"),
        ([("0042", ""), ("42", "")], "alike-numbers"),
    ],
)
def test_two_students_are_never_taken_for_one(key, grade, people, kind):
    rows = [
        ["Student Number (required)", "Learner's Name", "Set", 1, 2, 3, 4],
        *([*p, "B", *key] for p in people),
    ]
    graded = grade(write_table("r.csv", rows)).json
    assert (len(graded["students"]), {remark["kind"] for remark in graded["remarks"]}) == (
        2,
        {kind},
    )


def test_a_form_that_numbers_the_name_too_needs_the_first_item_named(key, grade):
    header = ["1. Student number", "2. Set", *(f"{number} What is it?" for number in range(3, 7))]
    write_table("r.csv", [header, ["0042", "B", *key]])
    assert "--first-item-column" in grade("r.csv", status=2).err
    assert scores(grade("r.csv", "--first-item-column", "C")) == [("0042", "B", 4)]


def test_an_unknown_code_page_is_refused_with_its_line(key, grade):
    write_table(
        "r.csv", [["student", "name", "version", 1, 2, 3, 4], ["1", "Рита", "B", *key]], "cp1251"
    )
    assert "r.csv:2: this is in a code page" in grade("r.csv", status=2).err
