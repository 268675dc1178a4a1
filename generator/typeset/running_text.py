"""Set simple maths as part of a sentence, in letters that need no layout of their own."""

import string
import unicodedata
from xml.etree.ElementTree import Element, SubElement

from generator.rounding import superscript
from generator.typeset import tokens

_ITALICS = {
    ord(unicodedata.normalize("NFKC", letter)): letter
    for letter in (*map(chr, range(0x1D434, 0x1D468)), *map(chr, range(0x1D6FC, 0x1D715)), "ℎ")
}
_SUBSCRIPTS = str.maketrans(string.digits, "₀₁₂₃₄₅₆₇₈₉")
_SLASH = "/\u2060"  # with a word joiner, or the line may break after it
_THIN, _NO_BREAK = "\u202f", "\u00a0"


def as_running_text(maths: Element) -> Element:
    """Return an element with text, `sub` and `sup` in it, or raise `Unsupported`."""
    line = Element("span")
    _node(maths, line)
    return line


def _write(into: Element, text: str) -> None:
    if len(into):
        into[-1].tail = (into[-1].tail or "") + text
    else:
        into.text = (into.text or "") + text


def _space(width: float) -> str:
    return "" if width <= 0 else _THIN if width < 0.2 else _NO_BREAK * round(width * 4)


def _node(node: Element, into: Element) -> None:
    if node.tag in tokens.TOKENS:
        text, italic = tokens.letters_of(node)
        text = text.replace("/", _SLASH)
        _write(into, text.translate(_ITALICS) if italic else text)
    elif node.tag == "mspace":
        _write(into, _space(tokens.space_width(node)))
    elif node.tag in tokens.ROWS:
        row = list(node)
        for index, entry in enumerate(row):
            gap = _space(tokens.space_before(row, index)) if into.tag == "span" else ""
            _write(into, " " if gap and row[index - 1].text == "=" else gap)
            _node(entry, into)
    elif node.tag in tokens.SCRIPTS and len(node) > 1:
        _node(node[0], into)
        for tag, script in zip(tokens.SCRIPTS[node.tag], node[1:], strict=False):
            _script(script, into, tag)
    else:
        raise tokens.Unsupported


def _script(script: Element, into: Element, tag: str) -> None:
    text = "".join(script.itertext())
    if tag == "sup" and text in ("∘", "′", "″"):
        _write(into, text.replace("∘", "°"))
    elif text.isascii() and text.isdigit():
        _write(into, superscript(text) if tag == "sup" else text.translate(_SUBSCRIPTS))
    else:
        _node(script, SubElement(into, tag))
