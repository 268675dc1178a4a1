"""Draw a template's numbers and compute its answers."""

from generator.sampler.drawing import Sampler
from generator.sampler.variant import Answer, Drawn, Variant

__all__ = ["Answer", "Drawn", "Sampler", "Variant"]
