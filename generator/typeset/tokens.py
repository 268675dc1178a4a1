"""Read MathML tokens as TeX would set them: slanted or upright, and with which spaces."""

import unicodedata
from xml.etree.ElementTree import Element

ROWS = ("math", "mrow", "mstyle", "mpadded")
TOKENS = ("mi", "mn", "mo", "mtext")
SCRIPTS = {"msub": ("sub",), "msup": ("sup",), "msubsup": ("sub", "sup")}
_BINARY = frozenset("+−×·⋅±∓÷")
_RELATIONS = frozenset("=<>≤≥≈≠→⇒≡∝")
_OPENING = frozenset("([,") | _BINARY | _RELATIONS
_THIN, _MEDIUM, _THICK = 0.16, 0.22, 0.28


class Unsupported(Exception):
    """The formula needs more than fractions, roots, scripts and brackets."""


def letters_of(token: Element) -> tuple[str, bool]:
    """Return a token's plain letters, and whether they are slanted."""
    text, variant = token.text or "", token.get("mathvariant")
    if variant not in (None, "normal", "italic"):
        raise Unsupported
    if token.tag != "mtext" and text and (ord(text[0]) > 0xFFFF or text == "ℎ"):
        if not unicodedata.name(text[0], "").startswith(("MATHEMATICAL ITALIC", "PLANCK")):
            raise Unsupported
        return unicodedata.normalize("NFKC", text), True
    is_letter = token.tag == "mi" and len(text) == 1 and text.isalpha() and not "Α" <= text <= "Ω"
    return text, variant == "italic" or (is_letter and variant is None)


def space_width(space: Element) -> float:
    try:
        return float(space.get("width", "0").removesuffix("em"))
    except ValueError:
        return 0.0


def is_break(row: list[Element], index: int) -> bool:
    """Say whether a long line may break before this entry."""
    return row[index].text in ("+", "−", "×") and _room_around(row, index) > 0


def space_before(row: list[Element], index: int) -> float:
    """Return the gap, in em, between an entry of a row and the one before it."""
    if not index:
        return 0.0
    left, right = row[index - 1], row[index]
    gap = max(_room_around(row, index - 1), _room_around(row, index))
    if gap or "mspace" in (left.tag, right.tag):
        return gap
    after_function = _is_function(left) and right.text != "(" and not is_fenced(right)
    before_function = _is_function(right) and left.tag != "mo"
    return _THIN if after_function or before_function or left.text == "," else 0.0


def is_fenced(node: Element) -> bool:
    return (
        node.tag == "mrow"
        and len(node) > 1
        and bool(node[0].get("fence") and node[-1].get("fence"))
    )


def _room_around(row: list[Element], index: int) -> float:
    entry = row[index]
    if entry.tag == "mtext":
        return 0.0
    if entry.text in _RELATIONS:
        return _THICK
    is_sign = not index or row[index - 1].text in _OPENING
    return _MEDIUM if entry.text in _BINARY and not is_sign else 0.0


def _is_function(node: Element) -> bool:
    while node.tag in SCRIPTS:
        node = node[0]
    text = node.text or ""
    return node.tag in ("mi", "mo") and ((len(text) > 1 and text.isalpha()) or text in ("∑", "∫"))
