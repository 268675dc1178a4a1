"""Rebuild templates/fonts from STIX Two, which is under the SIL Open Font License.

Usage: python tools/build_fonts.py FOLDER, where FOLDER is `files` of the npm package
@fontsource/stix-two-text. The maths face comes with ziamath.
"""

import sys
import tempfile
from pathlib import Path

import ziamath
from fontTools import merge, subset
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

FONTS = Path(__file__).resolve().parent.parent / "templates" / "fonts"
MATHS = Path(ziamath.__file__).parent / "fonts" / "STIXTwoMath-Regular.ttf"
FACES = {
    "regular": "400-normal",
    "italic": "400-italic",
    "bold": "700-normal",
    "bolditalic": "700-italic",
}
LETTERS = [(0x20, 0x17F), (0x391, 0x3C9), (0x3D1, 0x3D6), (0x3F5, 0x3F5), (0x2010, 0x20BF)]
SIGNS = "′″←→↑↓⇒∂∆∑−∓∘∙√∝∞∠∥∫∴∼≅≈≠≡≤≥≪≫⊥⋅⋯⌈⌉⌊⌋✓⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉ℎℓ"
MATHS_ITALICS = [(0x1D434, 0x1D467), (0x1D6E2, 0x1D71B)]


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
    font.flavor = "woff"
    font.save(FONTS / f"{name}.woff")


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


if __name__ == "__main__":
    for face, style in FACES.items():
        save(text_face(Path(sys.argv[1]), style), face)
    maths = characters([(0x20, 0x7E), (0xB0, 0xF7), (0x391, 0x3C9), *MATHS_ITALICS])
    save(cut(MATHS, maths | set(map(ord, SIGNS)), ["ssty"], []), "maths")
