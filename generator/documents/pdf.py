"""Print HTML to PDF with WeasyPrint, keeping fonts and styles from one document to the next."""

import contextlib
import io
import logging
import sys
from functools import cache
from typing import Any

from generator import record
from generator.documents.pages import Pages, ink_of
from generator.errors import ExamsmithError
from generator.typeset.gaps import Gap, Gaps
from generator.typeset.markup import Typesetter

_INSTALL = {
    "win32": (
        "Install MSYS2 from msys2.org, and in its shell run `pacman -S mingw-w64-ucrt-x86_64-pango`"
    ),
    "darwin": "Run `brew install pango`",
    "linux": "Run `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`",
}


@cache
def pdf_obstacle() -> ExamsmithError | None:
    """Say what to install if PDFs cannot be made here."""
    try:
        # WeasyPrint prints its own advice, to standard output.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint  # noqa: F401
    except (OSError, ImportError):
        problem = "PDFs cannot be made, because WeasyPrint's system library Pango is missing"
        return ExamsmithError(problem, _INSTALL.get(sys.platform, _INSTALL["linux"]))
    for name in ("weasyprint", "fontTools"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    return None


class Press:
    """WeasyPrint lays out the page, leaving gaps; formulas and drawings are painted into them.

    Set as boxes and inline SVG they took four fifths of the time of a solution.
    """

    def __init__(self, header: record.Header) -> None:
        if obstacle := pdf_obstacle():
            raise obstacle
        from weasyprint import CSS
        from weasyprint.text.fonts import FontConfiguration
        from weasyprint.urls import URLFetcher

        self._gaps = Gaps(record.PAGE_MILLIMETRES[header.paper][0])
        self.pages = Pages(header, Typesetter(self._gaps.inline_maths))
        self.pages.jinja.globals |= {"for_print": True, "equation_gap": self._gaps.equation}
        if "figure.svg.jinja" not in header.theme:
            self.pages.jinja.globals["drawing_gap"] = self._drawing
        # Fonts and pictures all arrive as data URIs, so nothing needs the disk or the network.
        self._fetcher = URLFetcher(allowed_protocols=["data"])
        self._fonts = FontConfiguration()
        style = self.pages.render("print.css")
        self._style = CSS(string=style, font_config=self._fonts, url_fetcher=self._fetcher)

    def _drawing(self, figure: record.Figure, situation: record.Situation) -> Gap | None:
        return self._gaps.drawing(ink_of(figure, situation))

    def print(self, template: str, **values: Any) -> bytes:
        from weasyprint import HTML

        from generator.typeset.painter import paint

        html, inks = self._gaps.number(self.pages.render(template, **values))
        page = HTML(string=html, url_fetcher=self._fetcher)
        document = page.render(stylesheets=[self._style], font_config=self._fonts)
        placed = []
        for sheet in document.pages:
            placed.append(
                [(inks[name], box) for name, box in sheet.anchors.items() if name in inks]
            )
            sheet.anchors.clear()
        return bytes(document.write_pdf(finisher=lambda _, pdf: paint(pdf, placed)))
