"""How a command tells its caller of warnings and progress."""

from collections.abc import Iterable
from typing import Protocol, TypeVar

Entry = TypeVar("Entry")


class Reporter(Protocol):
    def warn(self, message: str) -> None: ...

    def note(self, message: str) -> None: ...

    def track(self, entries: Iterable[Entry], total: int, label: str) -> Iterable[Entry]: ...
