"""Round and print numbers as an engineer does: halves go away from zero."""

import math

# Binary floats hold 419.5675 as 419.567499999…; this lifts such a half over the edge.
_NUDGE = 1 + 1e-14
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
MINUS = "−"


def magnitude(value: float) -> int:
    """Return the power of ten of the leading digit; 0 for zero."""
    return math.floor(math.log10(abs(value)) + 1e-14) if value else 0


def fixed(value: float, decimals: int) -> str:
    """Print with exactly `decimals` places, no grouping and no negative zero."""
    nudged = value * _NUDGE if abs(value) < 10.0 ** (13 - decimals) else value
    text = f"{nudged:.{decimals}f}"
    return text if text.strip("-0.") else text.lstrip("-")


def round_figures(value: float, figures: int) -> float:
    """Round to significant figures, of which there may be up to 12."""
    return float(f"{value * _NUDGE:.{figures - 1}e}")


def tidy(value: float) -> float:
    """Drop the noise that binary arithmetic leaves: 0.30000000000000004 becomes 0.3."""
    return float(f"{value:.13g}") + 0.0


def shortest(value: float) -> str:
    """Print a rounded value in full with no trailing zeros; extreme ones as `1.2e-09`."""
    if value and not 1e-5 <= abs(value) < 1e10:
        digits, exponent = f"{value:.12e}".split("e")
        return f"{digits.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = f"{value + 0.0:.13g}"
    return f"{value:.17f}".rstrip("0") if "e" in text else text


def for_reading(number: str, *, group_from: int = 5) -> str:
    """Typeset the output of `fixed` or `shortest`: thousands commas, minus sign, power of ten."""
    digits, _, exponent = number.lstrip("-").partition("e")
    whole, point, fraction = digits.partition(".")
    if len(whole) >= group_from:
        whole = f"{int(whole):,}"
    power = f" × 10{superscript(exponent)}" if exponent else ""
    return f"{MINUS if number.startswith('-') else ''}{whole}{point}{fraction}{power}"


def superscript(digits: str) -> str:
    """Raise digits and a minus sign."""
    return digits.translate(_SUPERSCRIPTS)
