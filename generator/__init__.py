"""Examsmith: randomized engineering exams. Only the names in `__all__` are public."""

from typing import TYPE_CHECKING, Any

from generator.errors import ExamsmithError

if TYPE_CHECKING:
    from generator.calculator import solve

__all__ = ["ExamsmithError", "solve"]


def __getattr__(name: str) -> Any:
    # Importing the solver loads NumPy, which `examsmith --help` should not wait for.
    if name == "solve":
        from generator.calculator import solve

        return solve
    raise AttributeError(f"module 'generator' has no attribute '{name}'")
