"""Every operator and function that an expression may use."""

import math
import operator
from collections.abc import Callable

_NOISE = 1e-12


def _same(left: float, right: float) -> bool:
    """Compare as on paper, where 12 ft / 150 ft is exactly 0.08."""
    return math.isclose(left, right, rel_tol=_NOISE)


def _floor(value: float) -> float:
    return float(math.floor(value + abs(value) * _NOISE))


def _remainder(left: float, right: float) -> float:
    whole = right * _floor(left / right)
    return 0.0 if _same(left, whole) else left - whole


def _add(left: float, right: float) -> float:
    """Add without leaving 1e-17 where the answer is zero."""
    total = left + right
    return 0.0 if abs(total) < 4e-15 * abs(left) else total


def _subtract(left: float, right: float) -> float:
    return _add(left, -right)


OPERATORS: dict[str, Callable[..., float]] = {
    "+": _add,
    "-": _subtract,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "%": _remainder,
    "neg": operator.neg,
    "not": operator.not_,
    "==": _same,
    "!=": lambda left, right: not _same(left, right),
    "<": lambda left, right: left < right and not _same(left, right),
    ">": lambda left, right: left > right and not _same(left, right),
    "<=": lambda left, right: left < right or _same(left, right),
    ">=": lambda left, right: left > right or _same(left, right),
}
TRIGONOMETRIC = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan", "atan2")
OF_SEVERAL = ("min", "max", "hypot")
FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in (*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC)},
    **{name: getattr(math, name) for name in ("sinh", "cosh", "tanh", "asinh", "acosh", "atanh")},
    **{name: getattr(math, name) for name in ("sqrt", "cbrt", "hypot", "exp", "log", "log10")},
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
    "floor": _floor,
    "ceil": lambda value: -_floor(-value),
    "round": lambda value: math.copysign(_floor(abs(value) + 0.5), value),
}
