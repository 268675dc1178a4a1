"""Figures: a drawing's name, numbers and labels go in, and one inline SVG comes out."""

from generator.figures.catalogue import drawing, drawing_names
from generator.figures.definition import Drawing
from generator.figures.render import describe, render_svg

__all__ = ["Drawing", "describe", "drawing", "drawing_names", "render_svg"]
