"""Choose which templates an exam asks. Every version has the same slots."""

import itertools
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generator.bank.blueprint import Blueprint, SectionSpec
from generator.bank.template import Source
from generator.bank.yaml_file import Place
from generator.errors import ExamsmithError, located, quoted, suggest

DEFAULT_ITEMS = 30


@dataclass(frozen=True)
class Slot:
    """A template's place in the exam, with how many of its questions are asked."""

    number: int
    template: str
    questions: int
    typed: bool = False
    points: float = 1
    section: int = 0
    heading: str = ""


@dataclass(frozen=True)
class Seat:
    """One paper to be made, and whose it is."""

    slots: Sequence[Slot]
    student: str | None = None
    name: str = ""


def select(sources: Sequence[Source], wanted: SectionSpec) -> list[Source]:
    """Return the templates that pass every filter; each value of a filter must find something."""
    specs = [source.spec for source in sources]
    ids, tags = {spec.id for spec in specs}, {tag.lower() for spec in specs for tag in spec.tags}
    for template in wanted.templates:
        if template not in ids:
            raise ExamsmithError(f"there is no template {quoted(template)}", suggest(template, ids))
    for tag in wanted.tags:
        if tag.lower() not in tags:
            raise ExamsmithError(f"no template has the tag {quoted(tag)}", suggest(tag, tags))
    for topic in wanted.topic:
        if not any(_is_about(source, topic) for source in sources):
            parts = {p.strip() for s in specs for p in f"{s.subject}/{s.topic}".split("/")} - {""}
            raise ExamsmithError(f"no template is about {quoted(topic)}", suggest(topic, parts))
    selected = [source for source in sources if passes(source, wanted)]
    if not selected:
        fix = "Drop one of them; `examsmith list` shows the bank"
        raise ExamsmithError("no template passes all the filters at once", fix)
    return selected


def _is_about(source: Source, topic: str) -> bool:
    def squeezed(text: str) -> str:
        return "/".join(" ".join(part.split()) for part in text.casefold().split("/"))

    return squeezed(topic) in squeezed(f"{source.spec.subject} / {source.spec.topic}")


def passes(source: Source, wanted: SectionSpec) -> bool:
    spec = source.spec
    tags = {tag.lower() for tag in spec.tags}
    return (
        (not wanted.templates or spec.id in wanted.templates)
        and (not wanted.difficulty or spec.difficulty in wanted.difficulty)
        and (not wanted.tags or any(tag.lower() in tags for tag in wanted.tags))
        and (not wanted.topic or any(_is_about(source, topic) for topic in wanted.topic))
    )


def plan_exam(
    sources: Sequence[Source], blueprint: Blueprint, place: Place | None, seed: int, most_items: int
) -> list[Slot]:
    slots: list[Slot] = []
    sections = blueprint.sections or [SectionSpec()]
    for index, section in enumerate(sections):
        with located((place / "sections" / index).location if place else None):
            pool = select(sources, section)
        count = section.items or (blueprint.items if len(sections) == 1 else "all")
        used = {slot.template for slot in slots}
        for source, questions in _fill(pool, count, used, random.Random(f"plan {seed} {index}")):
            typed = (section.answers or blueprint.answers) == "typed"
            points = section.points or blueprint.points
            number = len(slots) + 1
            slots.append(
                Slot(number, source.spec.id, questions, typed, points, index, section.title)
            )
    if sum(slot.questions for slot in slots) > most_items:
        problem = f"the exam is past the limit of {most_items:,} items"
        raise ExamsmithError(problem, "Ask for fewer with --items or --topic")
    return slots


def _fill(
    pool: list[Source], count: int | str | None, used: set[str], shuffler: random.Random
) -> Iterator[tuple[Source, int]]:
    """Yield templates with their number of questions, to exactly `count` items."""
    held = sum(len(source.spec.questions) for source in pool)
    left = count if isinstance(count, int) else held if count else min(held, DEFAULT_ITEMS)
    first_round = sorted(_across_topics(pool, shuffler), key=lambda source: source.spec.id in used)
    # A question without numbers would be the same question twice.
    repeatable = [source for source in first_round if source.spec.parameters] or first_round
    for source in itertools.chain(first_round, itertools.cycle(repeatable)):
        if not left:
            return
        questions = min(left, len(source.spec.questions))
        left -= questions
        yield source, questions


def _across_topics(pool: list[Source], shuffler: random.Random) -> list[Source]:
    """Shuffle so that any first few templates hold each topic in proportion."""
    topics: dict[tuple[str | None, str | None], list[Source]] = {}
    for source in shuffler.sample(pool, len(pool)):
        topics.setdefault((source.spec.subject, source.spec.topic), []).append(source)
    spread = [
        ((rank + shuffler.random()) / len(members), source)
        for members in topics.values()
        for rank, source in enumerate(members)
    ]
    return [source for _, source in sorted(spread, key=lambda entry: entry[0])]
