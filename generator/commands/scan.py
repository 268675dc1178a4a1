"""Read a batch of answer sheets into a responses file, with a page for reviewing them."""

import hashlib
import itertools
import re
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from generator import limits, record, sheet_layout, workers
from generator.commands.exam_folder import files_within
from generator.commands.reporter import Reporter
from generator.documents.pages import Pages
from generator.errors import ExamsmithError, Location
from generator.files import write_whole, writing
from generator.scanning.files import REVIEW_SUFFIX, is_scan, require_libraries
from generator.tables.writing import csv_bytes

if TYPE_CHECKING:
    from generator.scanning.reader import Reading

_DIGEST = "responses.sha256"
_WORTH_WORKERS = 12


@dataclass(frozen=True)
class Scanned:
    responses: Path
    review: Path
    pages: int
    sheets: int
    doubts: int


def scan(
    exam: record.Exam,
    given: Sequence[Path],
    out: Path,
    reporter: Reporter,
    *,
    replace: bool,
    jobs: int | None = None,
) -> Scanned:
    """`replace` lets the run write over an `out` that is still as an earlier scan wrote it."""
    require_libraries()
    from generator.scanning.batch import distinct_sheets

    if out.suffix.lower() != ".csv":
        raise ExamsmithError(
            "the responses are written as CSV", "End the name in .csv", Location(str(out))
        )
    rows = exam.most_items
    sheet_layout.check_items(rows)
    with writing(out):
        out.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".partial-", dir=out.parent) as scratch:
            readings = _read(exam, rows, _files(given, reporter), Path(scratch), reporter, jobs)
            sheets = distinct_sheets(readings)
            for reading in readings:
                for problem in reading.problems:
                    reporter.warn(f"{reading.page}: {problem}")
            if not sheets:
                fix = "Scan the sheets that `generate --sheets` printed for this exam"
                raise ExamsmithError(
                    "no answer sheet of this exam was read", fix, Location(str(given[0]))
                )
            lines = (
                [s.student, s.version, *[*(s.answers or []), *[""] * rows][:rows]] for s in sheets
            )
            table = csv_bytes(["student", "version", *map(str, range(1, rows + 1))], lines)
            path = next(
                path for path in _names(out) if _is_free(path, table, replace and path == out)
            )
            _keep_pictures(Path(scratch), _review_folder(path), table)
    if path != out:
        reporter.warn(
            f"{out} is kept as it is, since it may hold your corrections. The sheets are in {path}."
        )
    review = _review_folder(path).with_name(f"{_review_folder(path).name}.html")
    numbers = {reading.page: line for line, reading in enumerate(sheets, 2)}
    values = {
        "readings": readings,
        "lines": numbers,
        "responses": path.name,
        "folder": _review_folder(path).name,
    }
    write_whole(review, Pages(exam.header).render("scan-review.html.jinja", **values))
    write_whole(path, table)
    doubts = sum(sheet.answers.count("?") for sheet in sheets if sheet.answers)
    return Scanned(path, review, len(readings), len(sheets), doubts)


def _files(given: Sequence[Path], reporter: Reporter) -> list[Path]:
    files: list[Path] = []
    for path in given:
        if not path.exists():
            raise ExamsmithError(
                "there is no such file", "Check its name and folder", Location(str(path))
            )
        for file in files_within(path) if path.is_dir() else [path]:
            if file == path or is_scan(file):
                files.append(file)
            elif file.suffix.lower() not in (".csv", ".html", ".json", ".db", ".ini"):
                reporter.note(f"{file}: left out, as it is not a PDF or a picture.")
    return files


def _read(
    exam: record.Exam,
    rows: int,
    files: Sequence[Path],
    folder: Path,
    reporter: Reporter,
    jobs: int | None,
) -> "list[Reading]":
    from generator.scanning.pages import Page, page_count
    from generator.scanning.reader import Expected, SheetReader

    pages: list[Page] = []
    for path in files:
        try:
            count = page_count(path)
        except ExamsmithError:
            count = 1  # reading that page reports the cause
        if len(pages) + count > limits.SCAN_PAGES:
            problem = f"the batch is past the limit of {limits.SCAN_PAGES:,} pages"
            raise ExamsmithError(problem, "Scan it in several runs", Location(str(path)))
        pages += [Page(path, number + 1) for number in range(count)]
    expected = {
        version.id: Expected(
            version.code, version.student, tuple(not i.key for _, i in version.items())
        )
        for version in exam.versions
    }
    jobs = jobs or (workers.usable_cores() if len(pages) >= _WORTH_WORKERS else 1)
    with workers.in_order(SheetReader(expected, rows, folder), enumerate(pages, 1), jobs) as read:
        return list(reporter.track(read, len(pages), "Pages"))


def _names(out: Path) -> Iterator[Path]:
    yield out
    yield from (out.with_stem(f"{out.stem}-{number}") for number in itertools.count(2))


def _review_folder(responses: Path) -> Path:
    return responses.with_name(responses.stem + REVIEW_SUFFIX)


def _digest(table: bytes) -> bytes:
    return hashlib.sha256(table).hexdigest().encode()


def _is_free(path: Path, table: bytes, replace: bool) -> bool:
    if not path.exists() or (present := path.read_bytes()) == table:
        return True
    written = _review_folder(path) / _DIGEST
    return replace and written.exists() and written.read_bytes() == _digest(present)


def _keep_pictures(scratch: Path, folder: Path, table: bytes) -> None:
    folder.mkdir(exist_ok=True)
    for old in folder.iterdir():
        if re.fullmatch(r"\d{4,}(-\w+)?\.jpg", old.name):
            old.unlink()
    for picture in scratch.iterdir():
        shutil.move(picture, folder / picture.name)
    write_whole(folder / _DIGEST, _digest(table))
