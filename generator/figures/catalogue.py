"""Find the drawings by name."""

import importlib
import pkgutil
from functools import cache

from generator.errors import ExamsmithError, quoted, suggest
from generator.figures import drawings
from generator.figures.definition import Drawing


@cache
def _catalogue() -> dict[str, Drawing]:
    modules = pkgutil.iter_modules(drawings.__path__, f"{drawings.__name__}.")
    return {
        found.name: found
        for module in modules
        for found in importlib.import_module(module.name).DRAWINGS
    }


def drawing_names() -> list[str]:
    return sorted(_catalogue())


def drawing(name: str) -> Drawing:
    if name not in _catalogue():
        raise ExamsmithError(f"There is no drawing {quoted(name)}", suggest(name, _catalogue()))
    return _catalogue()[name]
