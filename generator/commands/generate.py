"""Generate an exam: plan it, draft each version, write it up, and publish it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from generator import limits, record, record_file, workers
from generator.assembly.drafting import Drafter, VersionDraft
from generator.assembly.plan import Slot
from generator.assembly.writeup import write_up
from generator.bank.compiler import compile_or_raise
from generator.bank.template import Source, Template
from generator.commands import exam_folder
from generator.commands.reporter import Reporter
from generator.commands.selection import Design, Selection, design
from generator.documents.pdf import pdf_obstacle
from generator.documents.publisher import Publisher, VersionKey
from generator.errors import ExamsmithError, quoted, suggest

FORMATS = ("pdf", "html", "json")
DEFAULT_VERSIONS = 1
# Below this many versions, starting workers takes longer than they save.
_WORTH_WORKERS = {"pdf": 3, "html": 12, "json": 100}


@dataclass(frozen=True)
class Order:
    """How many versions, in which formats, and where."""

    versions: int | None = None
    formats: str = "pdf,html"
    jobs: int | None = None
    out: Path | None = None
    force: bool = False


@dataclass(frozen=True)
class Generated:
    folder: Path
    header: record.Header
    keys: list[VersionKey]


@dataclass(frozen=True)
class Seat:
    """One paper to be made, and whose it is."""

    slots: Sequence[Slot]
    student: str | None = None
    name: str = ""


@dataclass
class Writer:
    """The work on one version that needs no randomness, and so can go to any process."""

    sources: list[Source]
    header: record.Header
    folder: Path
    formats: list[str]

    @cached_property
    def _templates(self) -> dict[str, Template]:
        return {source.spec.id: compile_or_raise(source) for source in self.sources}

    @cached_property
    def publisher(self) -> Publisher:
        return Publisher(self.header, self.folder, self.formats)

    def __call__(self, draft: VersionDraft) -> tuple[str, VersionKey]:
        version = write_up(draft, self._templates, self.header.title)
        self.publisher.version(version)
        return record_file.version_json(version), VersionKey.of(version)


def generate(selection: Selection, order: Order, reporter: Reporter) -> Generated:
    formats = _formats(order.formats)
    exam = design(selection)
    seats = _seats(exam, order)
    header, folder = exam.header(), order.out or exam_folder.new_folder()
    drafter = Drafter(exam.templates, exam.seed, reporter.warn)
    drafts = (drafter.draft(seat.slots, seat.student, seat.name) for seat in seats)
    with exam_folder.staged(folder, force=order.force) as scratch:
        writer = Writer([t.source for t in exam.templates.values()], header, scratch, formats)
        jobs = order.jobs or (
            workers.usable_cores() if len(seats) >= _WORTH_WORKERS[formats[0]] else 1
        )
        batch = 8 if formats == ["json"] else 1
        keys: list[VersionKey] = []
        with workers.in_order(writer, drafts, min(jobs, len(seats)), batch) as written:

            def versions() -> Iterator[str]:
                for text, key in reporter.track(written, len(seats), "Versions"):
                    keys.append(key)
                    yield text

            record_file.write_record(scratch / record_file.NAME, header, versions())
        writer.publisher.whole_exam(keys)
    if "pdf" in formats and (obstacle := pdf_obstacle()):
        reporter.warn(
            f"{obstacle} The HTML files are written, and print well from a browser. "
            f"Afterwards `examsmith export {folder} --to pdf` makes the PDFs."
        )
    return Generated(folder, header, keys)


def _formats(text: str) -> list[str]:
    named = [name.strip().lower() for name in text.split(",")]
    for name in named:
        if name not in FORMATS:
            raise ExamsmithError(f"{quoted(name)} is not a format", suggest(name, FORMATS))
    return [name for name in FORMATS if name in named]


def _seats(exam: Design, order: Order) -> list[Seat]:
    slots = exam.plan()
    count = order.versions or exam.blueprint.versions or DEFAULT_VERSIONS
    check_size(count, sum(slot.questions for slot in slots))
    return [Seat(slots)] * count


def check_size(versions: int, items: int) -> None:
    if versions > limits.VERSIONS:
        problem = f"{versions:,} versions are past the limit of {limits.VERSIONS:,}"
        raise ExamsmithError(problem, "Split the class over several exams")
    if versions * items > limits.EXAM_ITEMS:
        problem = (
            f"{versions:,} versions of {items:,} items are past "
            f"the limit of {limits.EXAM_ITEMS:,} in all"
        )
        raise ExamsmithError(problem, "Ask for fewer versions or items")
