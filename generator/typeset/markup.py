"""Render the record's Markdown and LaTeX as HTML. Raw HTML, links and images stay text."""

import copy
import html
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, tostring

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from markupsafe import Markup

from generator.typeset import tokens
from generator.typeset.source import MATHS, parse_latex

_UNIT_AFTER_NUMBER = re.compile(r"(?<=\d) (?=[A-Za-zµ°]{1,3}\b|×)")
_TIMES = re.compile(r"(?<=[^\W_]|\))\*\*?(?=[^\W_]|\()")
_UNIT_WITH_SLASH = re.compile(r"[\d.,]{1,20}\u00a0\w{1,3}/\w+")


def with_units_kept(text: str) -> str:
    """Keep each unit on its number's line."""
    return _UNIT_AFTER_NUMBER.sub("\u00a0", text)


def markdown_parser() -> MarkdownIt:
    """Return a parser that gives a token of type `maths` for each formula."""
    parser = MarkdownIt("zero", {"breaks": True})
    parser.enable(["emphasis", "escape", "newline", "list", "table", "backticks"])
    parser.inline.ruler.before("escape", "maths", _maths_rule)
    parser.inline.ruler.before("emphasis", "times", _times_rule)
    return parser


def _times_rule(state: StateInline, silent: bool) -> bool:
    """Keep the stars of 2*3*4 and w*L**2, which Markdown would drop as emphasis."""
    found = _TIMES.match(state.src, state.pos, state.posMax)
    if not found:
        return False
    if not silent:
        state.pending += found[0]
    state.pos = found.end()
    return True


def _maths_rule(state: StateInline, silent: bool) -> bool:
    found = MATHS.match(state.src, state.pos, state.posMax)
    if not found:
        return False
    if not silent:
        token = state.push("maths", "math", 0)
        token.content, token.block = found["display"] or found["inline"], bool(found["display"])
    state.pos = found.end()
    return True


@lru_cache(maxsize=4096)
def as_mathml(latex: str, *, inline: bool = False) -> str:
    maths = copy.deepcopy(parse_latex(latex))
    if not inline:
        maths.set("displaystyle", "true")
    for row in maths.iter("mrow"):
        if len(row) and row[0].get("fence") and next(row.iter("mfrac"), None) is None:
            row[0].set("stretchy", "false")
            row[-1].set("stretchy", "false")
        _join_upright_letters(row)
    for row in maths.iter("mrow"):
        _space_functions(row)
    for token in maths.iter("mo"):
        if token.text in ("/", ","):
            token.attrib |= {"lspace": "0", "rspace": "0" if token.text == "/" else "0.15em"}
    return tostring(maths, encoding="unicode", method="html")


def _space_functions(row: Element) -> None:
    """Browsers leave no room around a name such as cos."""
    entries = list(row)
    for index in range(len(entries) - 1, 0, -1):
        is_operator = "mo" in (entries[index - 1].tag, entries[index].tag)
        if not is_operator and tokens.space_before(entries, index):
            row.insert(index, Element("mspace", width="0.16em"))


def _join_upright_letters(row: Element) -> None:
    """Make m, a, x one word, which is shorter and which a screen reader says as one."""
    if len(row) > 1 and all(c.tag == "mi" and c.get("mathvariant") == "normal" for c in row):
        word = Element("mi")
        word.text = "".join(letter.text or "" for letter in row)
        row[:] = [word]


def as_mathjax(latex: str, *, inline: bool = False) -> str:
    return html.escape(rf"\({'' if inline else chr(92) + 'displaystyle '}{latex}\)", quote=False)


class Typesetter:
    """Renders text with one way of setting maths."""

    def __init__(self, set_maths: Callable[..., str]) -> None:
        self._set_maths, self._parser = set_maths, markdown_parser()

        def maths(_: Any, found: Sequence[Token], index: int, *__: Any) -> str:
            return set_maths(found[index].content, inline=not found[index].block)

        def text(_: Any, found: Sequence[Token], index: int, *__: Any) -> str:
            words = html.escape(with_units_kept(found[index].content), quote=False)
            return _UNIT_WITH_SLASH.sub(r'<span class="unit">\g<0></span>', words)

        self._parser.add_render_rule("maths", maths)
        self._parser.add_render_rule("text", text)
        self.inline = lru_cache(maxsize=4096)(self._inline)
        self.block = lru_cache(maxsize=1024)(self._block)

    def _inline(self, text: str) -> Markup:
        return Markup(self._parser.renderInline(text))

    def _block(self, text: str) -> Markup:
        """Render paragraphs, lists and tables. A lone paragraph needs no box of its own."""
        return Markup(self._parser.render(text).strip()) if "\n" in text else self.inline(text)

    def maths(self, latex: str) -> Markup:
        return Markup(self._set_maths(latex))


FOR_BROWSER = Typesetter(as_mathml)
FOR_MATHJAX = Typesetter(as_mathjax)
