"""Write a finished sketch as SVG, with one path for each pen: WeasyPrint pays by the element."""

import math
from collections import defaultdict
from functools import cache
from typing import TYPE_CHECKING

from generator.figures.lettering import SIZE
from generator.figures.placement import Placed, extent
from generator.figures.sketch import Pen, Sketch
from generator.resources import TEMPLATES

if TYPE_CHECKING:
    from jinja2 import Template

_MARGIN = 3.0


def write_svg(sketch: Sketch, placed: list[Placed], alt: str) -> str:
    frame = extent(sketch, placed).grown(_MARGIN)
    corner = complex(frame.left, frame.top)
    paths: defaultdict[Pen, list[str]] = defaultdict(list)
    for stroke in sketch.strokes:
        points = [f"{p.real - frame.left:.1f} {p.imag - frame.top:.1f}" for p in stroke.points]
        paths[stroke.pen].append("M" + "L".join(points))
    texts = [
        (run, item.origin - corner + complex(run.x, run.y))
        for item in placed
        for run in item.label.runs
    ]
    return _template().render(
        width=math.ceil(frame.width),
        height=math.ceil(frame.height),
        alt=" ".join("".join(c if c.isprintable() else " " for c in alt).split()),
        size=SIZE,
        paths={pen: "".join(parts) for pen, parts in paths.items()},
        texts=[(run, round(at.real, 1), round(at.imag, 1)) for run, at in texts],
    )


@cache
def _template() -> "Template":
    import jinja2  # Slow to import, and only rendering needs it.

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    return environment.get_template("figure.svg.jinja")
