"""Read an SVG back as lines and boxes of text, using none of the code that drew it."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np
from fontTools.ttLib import TTFont

from generator.resources import FONTS

SVG = "{http://www.w3.org/2000/svg}"


class Text(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.top + self.bottom) / 2


class Line(NamedTuple):
    points: list[complex]
    width: float
    dashed: bool


@dataclass
class Ink:
    width: float
    height: float
    texts: list[Text]
    lines: list[Line]

    @property
    def words(self) -> str:
        return " ".join(text.text for text in self.texts)

    @property
    def cable(self) -> list[complex]:
        return max(self.lines, key=lambda line: line.width).points

    def find(self, words: str) -> Text:
        return next(text for text in self.texts if words in text.text)

    def force_near(self, words: str) -> complex:
        """Return the direction, with y upward, of the force arrow nearest to a label."""
        centre = self.find(words).centre
        shafts = [line.points for line in self.lines if line.width == 1.3 and len(line.points) == 2]
        tail, tip = min(shafts, key=lambda ends: min(abs(end - centre) for end in ends))
        return ((tip - tail) / abs(tip - tail)).conjugate()

    def faults(self) -> list[str]:
        """List each text that touches a line, another text or the edge."""
        ends = np.array([pair for line in self.lines for pair in pairwise(line.points)])
        pens = np.array([line.width / 2 for line in self.lines for _ in line.points[1:]])
        middle, half = ends.mean(axis=1), (ends[:, 1] - ends[:, 0]) / 2
        faults = []
        if not all(self._holds(point.real, point.imag) for point in ends.ravel().tolist()):
            faults.append("a line leaves the frame")
        for index, text in enumerate(self.texts):
            if not (self._holds(text.left, text.top) and self._holds(text.right, text.bottom)):
                faults.append(f"'{text.text}' leaves the frame")
            # A segment misses a box if x, y or the segment's normal separates them.
            across, down = (text.right - text.left) / 2 + pens, (text.bottom - text.top) / 2 + pens
            apart, dx, dy = middle - text.centre, abs(half.real), abs(half.imag)
            separated = (
                (abs(apart.real) > across + dx)
                | (abs(apart.imag) > down + dy)
                | (abs((apart * half.conj()).imag) > across * dy + down * dx)
            )
            if not separated.all():
                faults.append(f"'{text.text}' touches a line")
            faults += [
                f"'{text.text}' touches '{other.text}'"
                for other in self.texts[:index]
                # The runs of one label abut, to within the rounding of their positions.
                if min(text.right, other.right) - max(text.left, other.left) > 0.15
                and min(text.bottom, other.bottom) > max(text.top, other.top)
            ]
        return faults

    def _holds(self, x: float, y: float) -> bool:
        return 1 <= x <= self.width - 1 and 1 <= y <= self.height - 1


def read_ink(svg: str) -> Ink:
    root = ElementTree.fromstring(svg)
    lines = [
        Line(
            [complex(float(x), float(y)) for x, y in re.findall(r"([-\d.]+) ([-\d.]+)", part)],
            float(path.get("stroke-width", 0)),
            "stroke-dasharray" in path.attrib,
        )
        for path in root.iter(f"{SVG}path")
        for part in path.attrib["d"].split("M")[1:]
    ]
    texts = [_text(node, root.attrib["font-size"]) for node in root.iter(f"{SVG}text")]
    return Ink(float(root.attrib["width"]), float(root.attrib["height"]), texts, lines)


def _text(node: ElementTree.Element, inherited_size: str) -> Text:
    face = "italic" if node.get("font-style") == "italic" else "regular"
    scale = float(node.get("font-size", inherited_size)) / 1000
    x, y, text = float(node.attrib["x"]), float(node.attrib["y"]), node.text or ""
    advances, lows, highs = zip(*(_glyph(face, letter) for letter in text), strict=True)
    return Text(text, x, y - max(highs) * scale, x + sum(advances) * scale, y - min(lows) * scale)


@cache
def _font(face: str) -> TTFont:
    return TTFont(FONTS / f"{face}.woff")


@cache
def _glyph(face: str, letter: str) -> tuple[int, int, int]:
    font = _font(face)
    name = font.getBestCmap()[ord(letter)]
    outline = font["glyf"][name]
    return font["hmtx"][name][0], getattr(outline, "yMin", 0), getattr(outline, "yMax", 0)
