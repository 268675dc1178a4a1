"""The one exception that bad input raises, and the place that it points to."""

import difflib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

Warn = Callable[[str], None]


@dataclass(frozen=True)
class Location:
    """A file, and a line in it where one is known."""

    path: str
    line: int | None = None

    def __str__(self) -> str:
        return self.path if self.line is None else f"{self.path}:{self.line}"


class ExamsmithError(Exception):
    """Input that cannot be used. Its message gives the place, the cause and the fix."""

    def __init__(self, problem: str, fix: str = "", where: Location | None = None) -> None:
        super().__init__(problem, fix, where)
        self.problem = problem
        self.fix = fix
        self.where = where

    def __str__(self) -> str:
        sentences = " ".join(_sentence(part) for part in (self.problem, self.fix) if part)
        return f"{self.where}: {sentences}" if self.where else sentences


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?")) else f"{text}."


@contextmanager
def located(where: Location | None) -> Iterator[None]:
    """Give errors that have no place yet this one."""
    try:
        yield
    except ExamsmithError as error:
        if error.where:
            raise
        raise ExamsmithError(error.problem, error.fix, where) from None


def suggest(word: str, known: Iterable[str], listing: str = "Use one of") -> str:
    """Return a fix for a word that is not among `known`: the nearest one, or a list."""
    options = sorted(set(known))
    near = [option for option in options if option.lower() == word.lower()]
    near = near or difflib.get_close_matches(word[:100], options, n=1)
    if near:
        return f"Did you mean '{near[0]}'?"
    return f"{listing}: {listed(options, 30)}" if options else ""


def listed(words: Iterable[object], most: int = 10) -> str:
    """Join words with commas, counting those past `most`."""
    texts = [str(word) for word in words]
    rest = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest


def quoted(text: str, most: int = 80) -> str:
    """Quote a user's text for a message, cut short where it is long."""
    return f"'{text}'" if len(text) <= most else f"'{text[:most]}…'"


def counted(number: int, noun: str) -> str:
    """Return "1 item" or "3 items"."""
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"
