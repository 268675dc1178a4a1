"""How many decimals a set of choices is printed with."""

import numpy as np
from numpy.typing import NDArray

from generator.rounding import fixed, magnitude
from generator.units import Unit

Floats = NDArray[np.float64]
_LARGE, _SMALL = 1e8, 1e-4  # past these, choices get a power of ten


def _magnitudes(values: Floats) -> Floats:
    return np.floor(np.log10(values) + 1e-12)


def decimals_for(values: Floats, tolerance: Floats, share: Floats, least: Floats) -> Floats:
    """Return the decimals for sets of choices, which lie along the first axis.

    The largest gets four figures, the smallest three, and rounding stays within half the
    tolerance. All choices count alike: a precision taken from the key would point at it.
    `share` is the tolerance as a share of the key, or 0 where it is absolute.
    """
    sizes = np.abs(values)
    largest = np.maximum(sizes.max(axis=0), tolerance)
    smallest = np.where(sizes > 0, sizes, largest).min(axis=0)
    allowed = np.where(share > 0, np.minimum(share * smallest, tolerance), tolerance)
    wanted = [3 - _magnitudes(largest), 2 - _magnitudes(smallest), -_magnitudes(allowed)]
    least = np.where(least < 0, np.where(largest >= _LARGE, -np.inf, 0), least)
    return np.asarray(np.maximum(np.maximum.reduce(wanted), least))


def print_alike(values: list[float], decimals: int, unit: Unit) -> list[str]:
    """Print values in one format: all plain, or all times the same power of ten."""
    largest = max(map(abs, values))
    if not unit.is_money and (largest >= _LARGE or 0 < largest < _SMALL):
        power = magnitude(largest) // 3 * 3
        places = max(0, decimals + power)
        return [unit.attach(f"{fixed(value / 10.0**power, places)}e{power}") for value in values]
    # Beside 12,940 the others get their comma too.
    group_from = 4 if float(fixed(largest, decimals)) >= 1e4 else 5
    return [unit.attach(fixed(value, decimals), group_from) for value in values]
