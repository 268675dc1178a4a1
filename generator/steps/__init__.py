"""Worked solutions: each line follows on a calculator from the numbers printed above it."""

from generator.steps.slips import unit_slips
from generator.steps.working import Working, work_through

__all__ = ["Working", "unit_slips", "work_through"]
