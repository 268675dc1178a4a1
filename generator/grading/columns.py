"""Tell which column of a responses table holds what."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from generator.errors import ExamsmithError, listed, quoted, suggest
from generator.tables.people import Identity, cell, describe_column, find_identity, names_a_person
from generator.tables.reading import Table, column_letter, heading_words

_LABEL = r"(?:q|qn|question|item|problem|answer|ans|stu|no|number|row)"
_ITEM = re.compile(
    rf"\(?(?:{_LABEL}[ ._#-]*(?:no\.? ?|#)?|# ?)0*(\d{{1,4}})(?!\d|\.\d).*"
    r"|\(?0*(\d{1,4})(?:\.0|\s*[.):\-–](?!\d).*|\s+[^\W\d].*|\s*\(.*\))?",
    re.IGNORECASE | re.DOTALL,
)
_BRACKETED = re.compile(r"(.*?)\s*\[([^\[\]]*)\]", re.DOTALL)
_ABOUT_AN_ITEM = re.compile(r"(?:\S+ )?\d+ (?:score|points?|pts|feedback|key|mark|comments?)")
_VERSION = re.compile(
    r"(?:.*\b(?:your|which|what) )?(?:(?:exam|test|key|paper|"
    r"questionnaire) ?)?(?:version|set|form|variant)"
    r"(?: (?:letter|code|no|id|taken|a .*|did you .*|are you .*|is .*|of .*))?\d?"
)
_TIME = ("completion time", "timestamp", "horodateur", "完了時刻", "marca temporal", "submitted")
_MICROSOFT = {"start time", "completion time", "開始時刻"}


@dataclass(frozen=True)
class Hints:
    """The teacher's word on columns, each by its heading or its letter."""

    student: str | None = None
    version: str | None = None
    first_item: str | None = None
    ignore: Sequence[str] = ()


@dataclass(frozen=True)
class Columns:
    identity: Identity
    version: int | None
    time: int | None
    items: dict[int, int]


def item_number(heading: str) -> int | None:
    text = unicodedata.normalize("NFKC", heading[:300]).strip()
    if _ABOUT_AN_ITEM.fullmatch(re.sub(r"(?<=[a-z])(?=\d)", " ", heading_words(text))):
        return None
    if grid := _BRACKETED.fullmatch(text):
        if grid[2].lower() in ("score", "feedback"):
            return None
        text = grid[2] if _ITEM.fullmatch(grid[2]) else text
    found = _ITEM.fullmatch(text)
    return int(found[1] or found[2]) if found else None


def header_score(cells: Sequence[str]) -> int:
    """Rate a row as the header. A row of typed numbers must not win over the real one."""
    named = sum(names_a_person(c) or bool(_VERSION.fullmatch(heading_words(c))) for c in cells)
    numbers = {item_number(heading) for heading in cells}
    run = next(number for number in range(1, len(cells) + 2) if number not in numbers) - 1
    return 3 * named + run + (len(cells) > 1)


def find_columns(table: Table, hints: Hints, item_count: int) -> Columns:
    words = [heading_words(heading) for heading in table.header.cells]
    if "num correct" in words and "stu1" not in words:
        problem = "this is ZipGrade's standard export, which holds points and not the answers"
        raise ExamsmithError(problem, "Export the full format", table.at(table.header))
    taken = {_hinted(table, hint) for hint in hints.ignore} | _companions(table.header.cells)
    if words[0] == "id" and _is_microsoft_forms(table, words):
        taken.add(0)  # the number of the response, not of the student
    student = _hinted(table, hints.student) if hints.student else None
    version = _hinted(table, hints.version) if hints.version else _version(table, words, taken)
    taken |= {index for index in (student, version) if index is not None}
    asked = [
        i
        for i, heading in enumerate(table.header.cells)
        if item_number(heading)
        and len(words[i].split()) < 4
        and (i in (student, version) or names_a_person(heading))
    ]
    if asked and not hints.first_item:
        problem = (
            f"{describe_column(table, asked[0])} is numbered like "
            "an item, so the form's numbers may not be the exam's"
        )
        raise ExamsmithError(
            problem, "Name the column of item 1 with --first-item-column", table.at(table.header)
        )
    if hints.first_item:
        rest = (i for i in range(_hinted(table, hints.first_item), len(words)) if i not in taken)
        items = dict(zip(range(1, item_count + 1), rest, strict=False))
    else:
        items = _items(table, taken)
    fix = "Name the right column with --student-column"
    identity = find_identity(table, [*taken, *items.values()], student, fix)
    time = next((words.index(name) for name in _TIME if name in words), None)
    return Columns(identity, version, time, items)


def describe(table: Table, columns: Columns) -> str:
    roles = [("student", columns.identity.student), ("version", columns.version)]
    roles += [("name", index) for index in columns.identity.names]
    parts = [f"{role} from {describe_column(table, i)}" for role, i in roles if i is not None]
    if columns.identity.student is None:
        parts.append("no student number, so names stand for it (--student-column names one)")
    first, last = min(columns.items), max(columns.items)
    ends = (describe_column(table, columns.items[number]) for number in (first, last))
    return f"{table.name}: {', '.join(parts)}, items {first} to {last} from {' to '.join(ends)}."


def _hinted(table: Table, hint: str) -> int:
    headings = table.header.cells
    found = [
        i for i, heading in enumerate(headings) if heading.casefold() == hint.strip().casefold()
    ]
    found = found or [i for i in range(len(headings)) if column_letter(i) == hint.strip().upper()]
    if len(found) != 1:
        problem = f"{'several columns are' if found else 'no column is'} headed {quoted(hint)}"
        fix = "Give the column's letter" if found else suggest(hint, filter(None, headings))
        raise ExamsmithError(problem, fix, table.at(table.header))
    return found[0]


def _companions(headings: Sequence[str]) -> set[int]:
    """Find the score and feedback columns that quiz forms add to each question, in any language."""
    known, found = set(headings), set()
    for index, heading in enumerate(headings):
        suffixed = _BRACKETED.fullmatch(heading[:2000])
        prefix, dash, question = heading.partition(" - ")
        if (suffixed and suffixed[1] and suffixed[1] in known) or (
            dash
            and (
                prefix in ("Points", "Feedback")
                or (question in known and item_number(prefix) is None)
            )
        ):
            found.add(index)
    return found


def _is_microsoft_forms(table: Table, words: Sequence[str]) -> bool:
    times = [cell(row, index) for row in table.rows[:1] for index in (1, 2)]
    timed = bool(times) and all(re.search(r"\d[/.-]\d.* \d+:\d\d", time) for time in times)
    return timed or not _MICROSOFT.isdisjoint(words)


def _version(table: Table, words: Sequence[str], taken: set[int]) -> int | None:
    found = [i for i, heading in enumerate(words) if i not in taken and _VERSION.fullmatch(heading)]
    if len(found) > 1:
        columns = " and ".join(describe_column(table, index) for index in found)
        fix = "Name the right one with --version-column"
        raise ExamsmithError(f"{columns} could each be the version", fix, table.at(table.header))
    return found[0] if found else None


def _items(table: Table, taken: set[int]) -> dict[int, int]:
    items: dict[int, int] = {}
    for index, heading in enumerate(table.header.cells):
        number = item_number(heading)
        if number is not None and index not in taken and items.setdefault(number, index) != index:
            both = f"{describe_column(table, items[number])} and {describe_column(table, index)}"
            fix = "Leave one out with --ignore-column, or count from one with --first-item-column"
            raise ExamsmithError(f"{both} are both item {number}", fix, table.at(table.header))
    if not items or 0 in items:
        found = (
            "the items are numbered from 0"
            if items
            else "no column is headed with an item's number"
        )
        problem = f"{found}; the headings are {listed(filter(None, table.header.cells))}"
        fix = "Head them student, version, 1, 2, 3 and so on, or give --first-item-column"
        raise ExamsmithError(problem, fix, table.at(table.header))
    return items
