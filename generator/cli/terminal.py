"""Print for people and for scripts. Results go to standard output, all else to standard error."""

import json
import re
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, TypeVar

Entry = TypeVar("Entry")
_SECONDS_BETWEEN_LINES = 2
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")


class Terminal:
    """The `Reporter` of the command line."""

    def warn(self, message: str) -> None:
        self.note(f"Warning: {message}")

    def note(self, message: str) -> None:
        print(_CONTROLS.sub(" ", message), file=sys.stderr)

    def track(self, entries: Iterable[Entry], total: int, label: str) -> Iterable[Entry]:
        if not sys.stderr.isatty():
            return self._in_lines(entries, total, label)
        from rich.console import Console
        from rich.progress import track

        return track(entries, label, total, console=Console(stderr=True), transient=True)

    def _in_lines(self, entries: Iterable[Entry], total: int, label: str) -> Iterator[Entry]:
        last = time.monotonic()
        for done, entry in enumerate(entries, 1):
            yield entry
            if time.monotonic() - last > _SECONDS_BETWEEN_LINES:
                self.note(f"{label}: {done:,} of {total:,}")
                last = time.monotonic()


def print_json(content: Any) -> None:
    print(json.dumps(content))


def print_table(
    header: Sequence[str], rows: Iterable[Sequence[object]], right: Sequence[int] = ()
) -> None:
    """Print aligned columns, whole however narrow the window; `right` are those of numbers."""
    from rich.cells import cell_len

    lines = [list(header), *([_CONTROLS.sub(" ", str(cell)) for cell in row] for row in rows)]
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        padding = (" " * (width - cell_len(cell)) for cell, width in zip(line, widths, strict=True))
        cells = zip(line, padding, strict=True)
        print("  ".join(p + c if i in right else c + p for i, (c, p) in enumerate(cells)).rstrip())
