"""Units: read what people type, and print what a paper shows. Values inside are in SI."""

from generator.units.dimension import ANGLE, FORCE, LENGTH, PLAIN, Dimension
from generator.units.spelling import parse_measure, parse_unit
from generator.units.systems import unit_like
from generator.units.unit import NO_UNIT, Unit

__all__ = [
    "ANGLE",
    "FORCE",
    "LENGTH",
    "NO_UNIT",
    "PLAIN",
    "Dimension",
    "Unit",
    "parse_measure",
    "parse_unit",
    "unit_like",
]
