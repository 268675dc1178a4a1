"""Figures: a drawing's name, numbers and labels go in, and one inline SVG comes out."""

from generator.figures.catalogue import drawing, drawing_names
from generator.figures.definition import Drawing
from generator.figures.render import compose, describe, render_svg
from generator.figures.svg import svg_fields

__all__ = ["Drawing", "compose", "describe", "drawing", "drawing_names", "render_svg", "svg_fields"]
