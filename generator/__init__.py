"""Examsmith: randomized engineering exams. Only the names in `__all__` are public."""

from generator.errors import ExamsmithError

__all__ = ["ExamsmithError"]
