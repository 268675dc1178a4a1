"""Past a limit, the refusal names it."""

import re
import zipfile
from pathlib import Path

import pytest
from PIL import Image

from generator import limits
from tests.support import ROOT, small_bank

LAUGHS = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{new}: &{new} [{', '.join(['*' + old] * 9)}]\n"
    for old, new in zip("abcdefgh", "bcdefghi", strict=True)
)
BANKS = {
    "limit of 5 MB": lambda: "#" * 5_000_001,
    "limit of 30 levels": lambda: "templates: " + "[" * 5000 + "]" * 5000,
    "limit of 500,000 values": lambda: LAUGHS,
    "limit of 1000 characters": lambda: small_bank(let="y = x" + " + x" * 300),
    "limit of 40 levels": lambda: small_bank(let="y = " + "abs(" * 50 + "x" + ")" * 50),
    "limit of 1,000 turns": lambda: small_bank(statement="{% for n in range(2000) %}{% endfor %}"),
    "limit of 20,000 characters": lambda: small_bank(
        statement="{% for n in range(900) %}" + "a" * 99 + "{% endfor %}"
    ),
}


@pytest.mark.parametrize("limit", BANKS)
def test_banks(refusal, limit):
    assert limit in refusal(BANKS[limit]())


@pytest.mark.parametrize(
    ("flags", "limit"),
    [
        (["--versions", 10_001], "limit of 10,000"),
        (["--items", 1001], "limit of 1,000 items"),
        (["--items", 1000, "--versions", 501], "limit of 500,000"),
    ],
)
def test_versions_and_items(refusal, flags, limit):
    assert limit in refusal(small_bank(), *flags)


def test_a_banks_picture(refusal):
    Image.new("1", (6000, 6000)).save("big.png")
    assert "25,000,000 pixels" in refusal(small_bank(figure="big.png"))


def test_response_rows_and_unpacked_size(generate, examsmith):
    generate()
    Path("r.csv").write_text("student,version,1\n" + "1,A,A\n" * 200_100)
    assert "limit of 200,000 rows" in examsmith("grade", "exam", "r.csv", status=2).err
    with (
        zipfile.ZipFile("r.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        book.open("xl/sheet.xml", "w") as sheet,
    ):
        for _ in range(301):
            sheet.write(bytes(1_000_000))
    assert "limit of 300 MB" in examsmith("grade", "exam", "r.xlsx", status=2).err


def test_a_damaged_record_is_named_and_earlier_grades_stay(generate, examsmith):
    generate()
    Path("r.csv").write_text("student,version,1,2,3,4\n1,A,A,B,C,D")
    examsmith("grade", "exam", "r.csv")
    record, grades = Path("exam/exam.json"), Path("exam/grades/grades.json").read_bytes()
    record.write_bytes(record.read_bytes()[:-900])
    assert "exam.json:2: the file is damaged" in examsmith("grade", "exam", "r.csv", status=2).err
    assert Path("exam/grades/grades.json").read_bytes() == grades


def test_the_manual_states_every_limit():
    stated = set(re.findall(r"\d[\d,]*", (ROOT / "docs/performance.md").read_text("utf-8")))
    for name, value in vars(limits).items():
        if name.isupper() and isinstance(value, int) and name != "MEGABYTE":
            assert f"{value // limits.MEGABYTE if name.endswith('BYTES') else value:,}" in stated, (
                name
            )
