"""One baseline: the CPU seconds that WeasyPrint takes for a plain paper of 30 items on 5 pages.

Times are stated in baselines so that they can be compared between machines.
"""

import statistics
import time
from pathlib import Path

import jinja2
from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration

HERE = Path(__file__).parent


def baseline() -> float:
    fonts = FontConfiguration()
    sheets = [CSS(HERE / "baseline.css", font_config=fonts)]
    page = jinja2.Template((HERE / "baseline.html.jinja").read_text("utf-8")).render()

    def once() -> float:
        before = time.process_time()
        HTML(string=page).write_pdf(stylesheets=sheets, font_config=fonts)
        return time.process_time() - before

    return statistics.median(once() for _ in range(9))


if __name__ == "__main__":
    print(f"{baseline():.3f}")
