"""Turn the readings of a batch into rows, with each sheet once."""

from collections.abc import Sequence

from generator.scanning.judging import DOUBT
from generator.scanning.reader import Reading


def distinct_sheets(readings: Sequence[Reading]) -> list[Reading]:
    """Return the readings that become rows, and note each repeat among its page's problems."""
    rows: list[Reading] = []
    earlier: dict[tuple[str, ...], Reading] = {}
    for reading in readings:
        if reading.answers is None:
            continue
        numbered = DOUBT not in reading.student
        key = (
            (reading.student,) if numbered else (reading.student, reading.version, *reading.answers)
        )
        first = earlier.setdefault(key, reading)
        if first is reading:
            rows.append(reading)
        elif numbered and _agree(first, reading):
            reading.problems.append(
                f"this is the same sheet twice, as on {first.page}. It is entered once."
            )
        else:
            cause = (
                f"student {reading.student} also has another sheet"
                if numbered
                else "this may be the same sheet twice"
            )
            reading.problems.append(
                f"{cause}, on {first.page}. Both are entered; remove or correct one."
            )
            rows.append(reading)
    return rows


def _agree(first: Reading, second: Reading) -> bool:
    pairs = zip(first.answers or [], second.answers or [], strict=False)
    return first.version == second.version and all(a == b or DOUBT in (a, b) for a, b in pairs)
