"""Physical models. Each module in `models/` is one, found by its name."""

import importlib
import pkgutil
from functools import cache

from generator.errors import ExamsmithError, quoted, suggest
from generator.mechanics import models
from generator.mechanics.interface import Amount, Model, Solution, Unsolvable

__all__ = ["Amount", "Model", "Solution", "Unsolvable", "model_named", "model_names"]


def model_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(models.__path__))


@cache
def model_named(name: str) -> Model:
    if name not in model_names():
        raise ExamsmithError(f"{quoted(name)} is not a model", suggest(name, model_names()))
    model: Model = importlib.import_module(f"{models.__name__}.{name}").MODEL
    return model
