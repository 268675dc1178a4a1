"""Lay out MathML for print, where WeasyPrint has no maths of its own. Lengths are in em."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from xml.etree.ElementTree import Element

from generator.typeset import tokens
from generator.typeset.fonts import advances, face_of
from generator.typeset.ink import Ink, Lettering, Style
from generator.typeset.source import parse_latex
from generator.typeset.tokens import Unsupported

_AXIS, _RULE, _SCRIPT = 0.26, 0.05, 0.72
_ITALIC_CORRECTION = 0.03
_DESCENDING = frozenset("gjpqyfQ()[]|/,;βγζημξρφχψ")
_SHORT = frozenset("acemnorsuvwxzgpqyαγεηικμνπρστυχω+−=×.,")
_TALLEST_PLAIN_FENCE = 1.35
_LINE_GAP = 0.3


@dataclass
class Box:
    """Marks around a baseline at y = 0. All shapes are filled polygons."""

    width: float = 0
    above: float = 0
    below: float = 0
    runs: list[Lettering] = field(default_factory=list)
    shapes: list[list[complex]] = field(default_factory=list)

    def place(self, other: "Box", x: float, y: float = 0) -> None:
        shift = complex(x, y)
        self.runs += [Lettering(r.text, r.at + shift, r.size, r.italic) for r in other.runs]
        self.shapes += [[point + shift for point in shape] for shape in other.shapes]
        self.width = max(self.width, x + other.width)
        self.above, self.below = max(self.above, other.above - y), max(self.below, other.below + y)

    def append(self, other: "Box", gap: float = 0) -> None:
        self.place(other, self.width + gap)

    def ink(self) -> Ink:
        lowered = Box()
        lowered.place(self, 0, self.above)
        return Ink(self.width, self.above + self.below, [(Style(), lowered.shapes)], lowered.runs)


@lru_cache(maxsize=2048)
def set_formula(latex: str) -> tuple[Box, ...]:
    """Return a formula in the pieces between which a line may break."""
    row = list(parse_latex(latex))
    while len(row) == 1 and row[0].tag in tokens.ROWS and not tokens.is_fenced(row[0]):
        row = list(row[0])
    pieces = [Box()]
    for index, node in enumerate(row):
        if tokens.is_break(row, index):
            pieces.append(Box())
        pieces[-1].append(_set(node, 1), tokens.space_before(row, index))
    return tuple(pieces)


def joined(pieces: Sequence[Box]) -> Box:
    whole = Box()
    for piece in pieces:
        whole.append(piece)
    return whole


def set_equation(sides: Sequence[str], width: float) -> Box:
    """Join sides with equals signs, breaking at those and then at sums to fit the width."""
    first, *rest = (set_formula(side) for side in sides)
    equals = Box()
    equals.append(_text("=", 1), 0.28)
    equals.width += 0.28
    lead = joined(first).width
    indent = lead if rest and lead < 5 else 1.0
    lines = [Box()]
    for pieces in (first, *((joined([equals, side[0]]), *side[1:]) for side in rest)):
        length = sum(piece.width for piece in pieces)
        if lines[-1].width + length > width and lines[-1].width > indent:
            lines.append(Box(indent))
        for piece in pieces:
            if lines[-1].width + piece.width > width and lines[-1].width > indent + 1.5:
                lines.append(Box(indent + 1.2))
            lines[-1].append(piece)
    whole = Box(above=0.75, below=0.25)
    whole.place(lines[0], 0)
    for line in lines[1:]:
        whole.place(line, 0, whole.below + _LINE_GAP + line.above)
    return whole


def _set(node: Element, size: float) -> Box:
    if node.tag in tokens.TOKENS:
        text, italic = tokens.letters_of(node)
        return _text(text, size, italic)
    if node.tag == "mspace":
        return Box(tokens.space_width(node) * size)
    if tokens.is_fenced(node):
        return _fenced(node[0].text or "", _row(node[1:-1], size), node[-1].text or "", size)
    if node.tag in tokens.ROWS:
        return _row(list(node), size)
    if node.tag == "mfrac" and len(node) == 2 and node.get("linethickness") is None:
        return _fraction(_set(node[0], size), _set(node[1], size), size)
    if node.tag == "msqrt":
        return _root(_row(list(node), size), Box(), size)
    if node.tag == "mroot" and len(node) == 2:
        return _root(_set(node[0], size), _set(node[1], size * 0.55), size)
    if node.tag in tokens.SCRIPTS and len(node) > 1:
        return _scripted(node, size)
    raise Unsupported


def _text(text: str, size: float, italic: bool = False) -> Box:
    widths = advances(face_of(italic))
    try:
        width = sum(widths[letter] for letter in text) + _ITALIC_CORRECTION * italic
    except KeyError:
        raise Unsupported from None
    above = 0.5 if _SHORT.issuperset(text) else 0.7
    below = 0.02 if _DESCENDING.isdisjoint(text) else 0.22
    return Box(width * size, above * size, below * size, [Lettering(text, 0j, size, italic)])


def _row(row: list[Element], size: float) -> Box:
    if len(row) == 1:
        return _set(row[0], size)
    box = Box()
    for index, node in enumerate(row):
        box.append(_set(node, size), tokens.space_before(row, index) * size * (size == 1))
    return box


def _bar(left: float, right: float, top: float, bottom: float) -> list[complex]:
    return [complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom)]


def _fraction(top: Box, bottom: Box, size: float) -> Box:
    axis, margin = _AXIS * size, 0.1 * size
    box = Box(max(top.width, bottom.width) + 4 * margin)
    rule = _bar(margin, box.width - margin, -axis - _RULE / 2, -axis + _RULE / 2)
    box.place(top, (box.width - top.width) / 2, -max(0.58 * size, axis + 0.12 * size + top.below))
    box.place(
        bottom, (box.width - bottom.width) / 2, max(0.66 * size, bottom.above + 0.16 * size - axis)
    )
    box.shapes.append(rule)
    return box


def _root(content: Box, index: Box, size: float) -> Box:
    top, foot = -max(content.above, 0.7 * size) - 0.16 * size, content.below + 0.1 * size
    hook, wide = foot - min(0.5 * (foot - top), 0.7 * size), size * (0.55 + 0.06 * (foot - top))
    left = max(0, index.width - 0.25 * size)
    end = wide + content.width + 0.16 * size
    outline = [
        (0.02, hook + 0.11), (0.2 * size, hook), (0.38 * size, foot - 0.14), (wide - 0.02, top),
        (end, top), (end, top + _RULE), (wide + 0.015, top + _RULE), (0.385 * size, foot),
        (0.34 * size, foot), (0.13 * size, hook + 0.1), (0.04, hook + 0.145),
    ]  # fmt: skip
    box = Box(
        left + end + 0.04, -top + 0.04, foot, [], [[complex(left + x, y) for x, y in outline]]
    )
    box.place(index, 0.05, hook - 0.1)
    box.place(content, left + wide + 0.08 * size)
    return box


def _scripted(node: Element, size: float) -> Box:
    scripts, base = dict(zip(tokens.SCRIPTS[node.tag], node[1:], strict=False)), node[0]
    if base.tag == "msub" and "sub" not in scripts:
        scripts["sub"], base = base[1], base[0]
    box = _set(base, size)
    edge, above, below = box.width, box.above, box.below
    if "sub" in scripts:
        drop = max((0.26 if "sup" in scripts else 0.18) * size, below - 0.1 * size)
        box.place(_set(scripts["sub"], size * _SCRIPT), edge - _ITALIC_CORRECTION * size, drop)
    if "sup" in scripts:
        sign = "".join(scripts["sup"].itertext())
        if sign in ("∘", "′", "″"):
            box.place(_text(sign.replace("∘", "°"), size), edge)
        else:
            box.place(
                _set(scripts["sup"], size * _SCRIPT), edge, -max(0.38 * size, above - 0.4 * size)
            )
    box.width += 0.03 * size
    return box


def _fenced(left: str, content: Box, right: str, size: float) -> Box:
    if content.above + content.below <= _TALLEST_PLAIN_FENCE * size:
        return joined([_text(left, size), content, _text(right, size)])
    top, foot = -content.above - 0.06 * size, content.below + 0.08 * size
    return joined([_tall_fence(left, top, foot), content, _tall_fence(right, top, foot)])


def _tall_fence(sign: str, top: float, foot: float) -> Box:
    width = 0.5
    if sign in ("(", ")"):
        heights = [step / 8 - 1 for step in range(17)]
        outer = [(0.08 + 0.33 * abs(t) ** 2.4, t) for t in heights]
        inner = [(x + 0.025 + 0.06 * (1 - t * t), t) for x, t in reversed(outer)]
        shapes = [[complex(x, top + (foot - top) * (t + 1) / 2) for x, t in outer + inner]]
    elif sign in ("[", "]", "|", "⌊", "⌋", "⌈", "⌉"):
        width, shapes = 0.4, [_bar(0.14, 0.14 + _RULE, top, foot)]
        shapes += [_bar(0.14, 0.38, top, top + _RULE)] * (sign in "[]⌈⌉")
        shapes += [_bar(0.14, 0.38, foot - _RULE, foot)] * (sign in "[]⌊⌋")
    else:
        raise Unsupported
    if sign in ")]⌋⌉":
        shapes = [[complex(width - point.real, point.imag) for point in shape] for shape in shapes]
    return Box(width, -top, foot, [], shapes)
