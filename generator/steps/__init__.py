"""Worked solutions: each line follows on a calculator from the numbers printed above it."""

from generator.steps.working import Working, work_through

__all__ = ["Working", "work_through"]
