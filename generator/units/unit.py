"""A unit with its size, its stored form and its printed forms."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from generator.rounding import MINUS, for_reading, round_figures, shortest, superscript
from generator.units.dimension import PLAIN, Dimension

DEFINITIONS = Path(__file__).with_name("definitions.txt")
Factors = tuple[tuple[str, Fraction], ...]

# Pint's parser keeps "in" and "%" for itself.
STORED_AS = {"inch": "in", "percent": "%"}
CURRENCY_SIGNS = {"PHP": "₱", "USD": "$", "EUR": "€"}
_PRINTED_AS = {"lbf": "lb", "deg": "°", "degC": "°C", "degF": "°F", "um": "µm", **CURRENCY_SIGNS}


@dataclass(frozen=True)
class Unit:
    """A product of named units. A number in this unit, times `size`, is in SI and radians."""

    factors: Factors
    size: float
    dimension: Dimension

    def __hash__(self) -> int:
        return hash(self.size)  # hashing the fractions is slow

    @cached_property
    def plain(self) -> str:
        """The form that files store: `kN*m`, `lbf/ft`, `mm^2`."""
        return _join(self.factors, "*", lambda name, power: name + _plain_power(power))

    @cached_property
    def printed(self) -> str:
        """The form that papers show: `kN·m`, `lb/ft`, `mm²`."""
        return _join(self.factors, "·", _printed_factor)

    @cached_property
    def is_money(self) -> bool:
        return (
            bool(self.factors) and self.factors[0][0] in CURRENCY_SIGNS and self.factors[0][1] == 1
        )

    def attach(self, number: str, group_from: int = 5) -> str:
        """Print the output of `rounding.fixed` or `rounding.shortest` with this unit."""
        if self.is_money:
            amount = for_reading(number.lstrip("-"), group_from=4)
            sign = MINUS if number.startswith("-") else ""
            return f"{sign}{self.printed[0]}{amount}{self.printed[1:]}"
        gap = "" if self.printed in ("", "°", "%") else " "
        return f"{for_reading(number, group_from=group_from)}{gap}{self.printed}"

    def show(self, si_value: float, figures: int = 12) -> str:
        """Print an SI value in this unit, without trailing zeros."""
        number = shortest(round_figures(si_value / self.size, figures))
        if self.is_money and len(number.partition(".")[2]) == 1:
            number += "0"
        return self.attach(number)


NO_UNIT = Unit((), 1.0, PLAIN)


@cache
def compose(factors: Factors) -> Unit:
    """Build the unit that is the product of these stored names and powers."""
    size, dimension = 1.0, PLAIN
    for name, power in factors:
        named_size, named_dimension = _definition(name)
        size *= named_size ** float(power)
        dimension *= named_dimension ** float(power)
    return Unit(factors, size, dimension)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(str(DEFINITIONS))


@cache
def _definition(name: str) -> tuple[float, Dimension]:
    defined = next((key for key, stored in STORED_AS.items() if stored == name), name)
    quantity = _registry().Quantity(1.0, defined).to_root_units()
    powers = {base.strip("[]"): float(power) for base, power in quantity.dimensionality.items()}
    return float(quantity.magnitude), Dimension.of(**powers)


def _join(factors: Factors, times: str, write: Callable[[str, Fraction], str]) -> str:
    above = times.join(write(name, power) for name, power in factors if power > 0)
    below = [write(name, -power) for name, power in factors if power < 0]
    if not below:
        return above
    return f"{above or 1}/{below[0] if len(below) == 1 else '(' + times.join(below) + ')'}"


def _plain_power(power: Fraction) -> str:
    if power == 1:
        return ""
    return f"^{power}" if power.denominator == 1 else f"^({power})"


def _printed_factor(name: str, power: Fraction) -> str:
    raised = "" if power == 1 else superscript(str(power)).replace("/", "ᐟ")
    return _PRINTED_AS.get(name, name) + raised
