"""Finished marks, ready to be written as SVG or painted on a PDF page. y runs downward."""

from collections.abc import Sequence
from typing import NamedTuple


class Style(NamedTuple):
    """A stroke of some thickness; with none, a fill of some tint."""

    thickness: float = 0
    dashes: str = ""
    tint: float = 1


class Lettering(NamedTuple):
    """Text that starts at a point of its baseline."""

    text: str
    at: complex
    size: float
    italic: bool


class Ink(NamedTuple):
    width: float
    height: float
    paths: Sequence[tuple[Style, Sequence[Sequence[complex]]]]
    runs: Sequence[Lettering]
