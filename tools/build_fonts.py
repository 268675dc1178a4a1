"""Rebuild templates/fonts from STIX Two, which is under the SIL Open Font License.

Usage: python tools/build_fonts.py FOLDER, where FOLDER is `files` of the npm package
@fontsource/stix-two-text. The maths face comes with ziamath.
"""

import sys
import tempfile
import unicodedata
from pathlib import Path

import ziamath
from fontTools import merge, subset
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

FONTS = Path(__file__).resolve().parent.parent / "templates" / "fonts"
MATHS = Path(ziamath.__file__).parent / "fonts" / "STIXTwoMath-Regular.ttf"
FACES = {
    "regular": "400-normal",
    "italic": "400-italic",
    "bold": "700-normal",
}
LETTERS = [(0x20, 0x17F), (0x391, 0x3C9), (0x3D1, 0x3D6), (0x3F5, 0x3F5), (0x2000, 0x20BF)]
WEB_LETTERS = [(0x20, 0xFF), (0x391, 0x3C9), (0x2000, 0x202F)]
SIGNS = "′″←→↑↓⇒∂∆∑−∓∘∙√∝∞∠∥∫∴∼≅≈≠≡≤≥≪≫⊥⋅⋯⌈⌉⌊⌋✓⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉ℎℓ"
ITALIC_CORRECTION = 25
MATHS_ITALICS = [(0x1D434, 0x1D467), (0x1D6FC, 0x1D714)]


def characters(ranges: list[tuple[int, int]]) -> set[int]:
    return {code for low, high in ranges for code in range(low, high + 1)}


def cut(source: Path, keep: set[int], features: list[str], drop: list[str]) -> TTFont:
    options = subset.Options(layout_features=features, hinting=False, name_IDs=["*"])
    options.drop_tables += drop
    font = TTFont(source, recalcTimestamp=False)
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=keep)
    cutter.subset(font)
    font.flavor = None
    return font


def save(font: TTFont, name: str) -> None:
    font.flavor = name.rpartition(".")[2]
    font.save(FONTS / name)


def add_glyph(font: TTFont, sign: str, base: str, transform: tuple, bars: list[int]) -> None:
    """Make a sign that STIX lacks from one of its letters and horizontal bars."""
    source, name = font.getBestCmap()[ord(base)], f"uni{ord(sign):04X}"
    width = round(font["hmtx"][source][0] * transform[0]) + 20
    pen = TTGlyphPen(font.getGlyphSet())
    font.getGlyphSet()[source].draw(TransformPen(pen, transform))
    for y in bars:
        pen.moveTo((15, y))
        for corner in ((15, y + 32), (width - 5, y + 32), (width - 5, y)):
            pen.lineTo(corner)
        pen.closePath()
    font["glyf"][name] = glyph = pen.glyph()
    glyph.recalcBounds(font["glyf"])
    font["hmtx"][name] = (width, glyph.xMin)
    font.setGlyphOrder(font["glyf"].glyphOrder)
    for table in font["cmap"].tables:
        table.cmap[ord(sign)] = name


def text_face(folder: Path, style: str) -> TTFont:
    wanted = characters(LETTERS) | set(map(ord, SIGNS))
    sources = [
        folder / f"stix-two-text-{script}-{style}.woff"
        for script in ("latin", "latin-ext", "greek")
    ]
    with tempfile.TemporaryDirectory() as scratch:
        parts = []
        for source in [*sources, MATHS]:
            # No kerning: figure labels are measured by adding up the letters' widths.
            font = cut(source, wanted, [], ["MATH", "STAT", "GSUB", "GPOS", "GDEF"])
            wanted -= set(font.getBestCmap())
            parts.append(f"{scratch}/{len(parts)}.ttf")
            font.save(parts[-1])
        merged = merge.Merger().merge(parts)
        first = TTFont(parts[0])
        for field in ("ascent", "descent", "lineGap"):
            setattr(merged["hhea"], field, getattr(first["hhea"], field))
        merged["OS/2"] = first["OS/2"]
        add_glyph(merged, "₱", "P", (1, 0, 0, 1, 0, 0), bars=[405, 500])
        add_glyph(merged, "ᐟ", "/", (0.6, 0, 0, 0.6, 0, 330), bars=[])
        return merged


def with_maths_italics(font: TTFont, italic: TTFont) -> TTFont:
    """Put italics at Unicode's maths code points, so that a symbol needs no box of its own."""
    codes = dict(font.getBestCmap())
    for code in sorted(characters(MATHS_ITALICS) | {ord("ℎ")}):
        letter = unicodedata.normalize("NFKC", chr(code))
        if source := italic.getBestCmap().get(ord(letter)):
            outline, pen = DecomposingRecordingPen(italic.getGlyphSet()), TTGlyphPen(None)
            italic.getGlyphSet()[source].draw(outline)
            outline.replay(pen)
            codes[code] = name = f"u{code:05X}"
            font["glyf"][name] = pen.glyph()
            width, bearing = italic["hmtx"][source]
            font["hmtx"][name] = (width + ITALIC_CORRECTION, bearing)
    font.setGlyphOrder(font["glyf"].glyphOrder)
    FontBuilder(font=font).setupCharacterMap(codes)
    return font


if __name__ == "__main__":
    faces = {face: text_face(Path(sys.argv[1]), style) for face, style in FACES.items()}
    with_maths_italics(faces["regular"], faces["italic"])
    for face, font in faces.items():
        save(font, f"{face}.woff")
        # Every HTML file carries these, so they hold only the common letters.
        common = characters(WEB_LETTERS) | set(map(ord, SIGNS + "₱€ᐟ"))
        save(cut(FONTS / f"{face}.woff", common, [], []), f"{face}-web.woff2")
    maths = characters([(0x20, 0x7E), (0xB0, 0xB7), (0x391, 0x3A9), *MATHS_ITALICS])
    save(cut(MATHS, maths | set(map(ord, SIGNS + "×÷")), [], []), "maths-web.woff2")
