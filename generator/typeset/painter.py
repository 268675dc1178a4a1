"""Paint ink on the pages of a finished PDF, as vector shapes and searchable text."""

import io
import string
import zlib
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Any

import pydyf

from generator.resources import FONTS, TEMPLATES
from generator.typeset import fonts
from generator.typeset.gaps import Filling
from generator.typeset.ink import Style

Rectangle = tuple[float, float, float, float]
_POINTS_PER_PIXEL = 0.75
# Always embedded, so that one subset of each face serves nearly every document.
_USUAL = frozenset(string.ascii_letters + string.digits + " ()+,./=:;−×·°²³′%αβγδθπστφΔ")


def paint(pdf: Any, pages: Sequence[Sequence[tuple[Filling, Rectangle]]]) -> None:
    """Fill each rectangle, given in CSS pixels from the top left corner of its page."""
    letters: dict[str, set[str]] = {}
    for filling, _ in (placed for page in pages for placed in page):
        for run in filling.ink.runs:
            letters.setdefault(fonts.face_of(run.italic), set()).update(run.text)
    faces = {face: _embed(pdf, face, _USUAL | used) for face, used in sorted(letters.items())}
    for reference, placed in zip(pdf.page_references, pages, strict=True):
        if placed:
            page = _resolve(pdf, reference)
            resources = _resolve(pdf, page["Resources"])
            _resolve(pdf, resources.setdefault("Font", pydyf.Dictionary())).update(faces)
            scale, top = _POINTS_PER_PIXEL, page["MediaBox"][3]
            operators = [f"Q {scale} 0 0 {-scale} 0 {top} cm 1 j"]
            operators += (line for filling, box in placed for line in _operators(filling, box))
            before, after = _stream(pdf, b"q"), _stream(pdf, "\n".join(operators).encode())
            page["Contents"] = pydyf.Array([before, page["Contents"], after])


def _resolve(pdf: Any, entry: Any) -> Any:
    return pdf.objects[int(entry.split()[0])] if isinstance(entry, bytes | str) else entry


def _add(pdf: Any, entry: Any) -> Any:
    pdf.add_object(entry)
    return entry.reference


def _stream(pdf: Any, data: bytes) -> Any:
    return _add(pdf, pydyf.Stream([zlib.compress(data)], {"Filter": "/FlateDecode"}))


def _operators(filling: Filling, box: Rectangle) -> Iterator[str]:
    ink, (left, top, right, bottom) = filling.ink, box
    if not ink.width or not ink.height:
        return
    scale = min((bottom - top) / ink.height, (right - left) / ink.width)
    left += (right - left - scale * ink.width) / 2 * filling.centred
    yield f"q {scale:.4f} 0 0 {scale:.4f} {left:.2f} {top:.2f} cm"
    places = 1 if filling.centred else 3
    for style, lines in ink.paths:
        if lines:
            path = " ".join(
                f"{point.real:.{places}f} {point.imag:.{places}f} {'l' if index else 'm'}"
                for line in lines
                for index, point in enumerate(line)
            )
            yield _painted(style, path)
    yield "0 g BT"
    for text, at, size, italic in ink.runs:
        face = fonts.face_of(italic)
        place = f"{size:.3f} 0 0 {-size:.3f} {at.real:.3f} {at.imag:.3f}"
        yield f"/{face} 1 Tf {place} Tm <{_encoded(face, text)}> Tj"
    yield "ET Q"


def _painted(style: Style, path: str) -> str:
    if style.thickness:
        return f"{style.thickness} w [{style.dashes}] 0 d {path} S"
    return f"{1 - style.tint:.2f} g {path} f"


@cache
def _glyph_ids(face: str) -> dict[str, int]:
    font = fonts.load(face)
    return {chr(code): font.getGlyphID(name) for code, name in font.getBestCmap().items()}


@lru_cache(maxsize=4096)
def _encoded(face: str, text: str) -> str:
    return "".join(f"{_glyph_ids(face)[letter]:04x}" for letter in text)


@lru_cache(maxsize=16)
def _subset(face: str, letters: frozenset[str]) -> tuple[bytes, int, bytes]:
    """Return the packed font with only these letters' outlines, its size, and its Unicode map."""
    import jinja2
    from fontTools.ttLib import TTFont
    from fontTools.ttLib.tables._g_l_y_f import Glyph

    font = TTFont(FONTS / f"{face}.woff", recalcBBoxes=False, recalcTimestamp=False)
    outlines, names = font["glyf"], font.getBestCmap()
    keep = [".notdef", *(names[ord(letter)] for letter in letters)]
    for name in keep:  # grows by the parts of composite glyphs
        keep += outlines.glyphs[name].getComponentNames(outlines)
    outlines.glyphs |= dict.fromkeys(outlines.glyphs.keys() - set(keep), Glyph())
    font.flavor, data = None, io.BytesIO()
    font.save(data)
    pairs = sorted(
        (_glyph_ids(face)[letter], letter.encode("utf-16-be").hex()) for letter in letters
    )
    template = jinja2.Template((TEMPLATES / "unicode.cmap.jinja").read_text(encoding="utf-8"))
    return zlib.compress(data.getvalue()), data.tell(), template.render(pairs=pairs).encode()


def _embed(pdf: Any, face: str, letters: frozenset[str]) -> Any:
    packed, size, unicode_map = _subset(face, letters)
    name, widths = f"/EXAMSM+Examsmith-Serif-{face}", pydyf.Array()
    for letter in sorted(letters):
        widths += [
            _glyph_ids(face)[letter],
            pydyf.Array([round(fonts.advances(face)[letter] * 1000)]),
        ]
    file = pydyf.Stream([packed], {"Filter": "/FlateDecode", "Length1": size})
    descriptor = {
        "Type": "/FontDescriptor", "FontName": name, "Flags": 6, "FontFile2": _add(pdf, file),
        "FontBBox": pydyf.Array([-200, -250, 1100, 950]), "ItalicAngle": -12 * (face == "italic"),
        "Ascent": 762, "Descent": -238, "CapHeight": 657, "StemV": 80,
    }  # fmt: skip
    system = {
        "Registry": pydyf.String("Adobe"),
        "Ordering": pydyf.String("Identity"),
        "Supplement": 0,
    }
    glyphs = {
        "Type": "/Font", "Subtype": "/CIDFontType2", "BaseFont": name, "W": widths,
        "CIDSystemInfo": pydyf.Dictionary(system), "CIDToGIDMap": "/Identity",
        "FontDescriptor": _add(pdf, pydyf.Dictionary(descriptor)),
    }  # fmt: skip
    font = {
        "Type": "/Font", "Subtype": "/Type0", "BaseFont": name, "Encoding": "/Identity-H",
        "DescendantFonts": pydyf.Array([_add(pdf, pydyf.Dictionary(glyphs))]),
        "ToUnicode": _stream(pdf, unicode_map),
    }  # fmt: skip
    return _add(pdf, pydyf.Dictionary(font))
