"""Parse a typed answer into the values that it can mean. Grading comes later."""

import math
import re
import unicodedata

from generator import limits
from generator.errors import ExamsmithError
from generator.expressions import Expression
from generator.expressions.dimensions import check_value
from generator.units import ANGLE, FORCE, LENGTH, PLAIN, Unit, parse_unit
from generator.units.dimension import MASS, TIME
from generator.units.spelling import lower_superscripts

_KEYBOARD = str.maketrans(
    dict.fromkeys("−–—‐‑﹣", "-")
    | dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("″“”", '"')
    | dict.fromkeys("º˚ᵒ", "°")
    | {"⁄": "/", "∕": "/", "÷": "/", "✕": "×", "✖": "×", "٫": ".", "。": ".", "\ufe0f": ""}
    | {sign: f" {unicodedata.normalize('NFKC', sign).replace('⁄', '/')}" for sign in "¼½¾⅓⅔⅛⅜⅝⅞"}
)
_NAME = r"[^\W\d](?:[\w'.,(){}]| (?=[^\W\d]|\())*"
_LABEL = re.compile(
    rf"(?:{_NAME} ?(?:[=≈≅:~]|\bis\b) ?)*[=≈≅~]? ?(?:(?:about|"
    r"approx\.?|approximately|around|ans\.?|answer) )?",
    re.IGNORECASE,
)
_AFTERTHOUGHT = re.compile(
    r"(?: ?\((?:approx\.?|tension|T|ans\.?|answer)\)"
    r"| approx\.?| (?:in )?tension|(?<=[a-zN]) T)?[.;]?$"
)
_DIGITS = r"(?:\d{1,3}(?: \d{3})+(?!\d|/)(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
_NUMBER = re.compile(
    rf"(?P<digits>{_DIGITS})"
    r"(?: ?[eE] ?(?P<e>[-+]?\d+)| ?[xX×*·⋅] ?10 ?(?:\^|\*\*) ?[({]?(?P<ten>[-+]?\d+)[)}]?"
    r"| (?P<part>\d\d?)/(?P<of>[1-9]\d?))?"
)
_ARITHMETIC = re.compile(r"(?:[\d.*/^() ]|sqrt|pi)+")
_PART = r"\d+(?:[.,]\d+)?"
_SEXAGESIMAL = re.compile(
    rf"(\d+) ?(?:°|d|deg(?:ree)?s?)[ ,-]*(?:({_PART}) ?(?:'|m|min(?:ute)?s?))"
    rf"[ ,-]*(?:({_PART}) ?(?:\"|''|s|sec(?:ond)?s?))?",
    re.IGNORECASE,
)
_FEET_AND_INCHES = re.compile(
    rf"(\d+) ?(?:'|ft\.?|feet|foot)[ ,-]*({_PART}|"
    r"(?:\d+[ -])?\d+/[1-9]\d*) ?(?:\"|''|in\.?|inch|inches)",
    re.IGNORECASE,
)
_MONEY_FIRST = re.compile(r"(₱|\$|€|US\$|PHP|USD|EUR|P) ?(-?) ?(?=[\d.])", re.IGNORECASE)
_ABOVE_ABSOLUTE_ZERO = {"K": 0, "degC": 273.15, "degF": 459.67}


def readings(text: str, asked: Unit) -> list[float | None]:
    """Return what `text` means, then what it might mean instead; nothing if it is unreadable.

    Values are in the asked unit. None stands for a value whose unit is of another kind.
    """
    if len(text) > limits.ANSWER_CHARACTERS:
        return []
    text = _bare(re.sub(r"(?<=\d)(?<!\b10)⁰(?![⁰-⁹¹²³])", "°", text))
    sign, text = (-1, text[1:].lstrip()) if text.startswith("-") else (1, text.lstrip("+ "))
    currency = ""
    if money := _MONEY_FIRST.match(text):
        currency = "PHP" if money[1].upper() == "P" else money[1]
        sign, text = -sign if money[2] else sign, text[money.end() :]
    try:
        numbers, written = _number_and_unit(text, asked)
        units = _units(f"{currency} {written}".strip(), asked, written)
    except (ExamsmithError, ArithmeticError, ValueError):
        return []
    found = [None if size is None else sign * number * size for size in units for number in numbers]
    found += _on_the_asked_scale(sign * numbers[0], written, asked)
    return found if all(math.isfinite(value or 0) for value in found) else []


def _on_the_asked_scale(number: float, written: str, asked: Unit) -> list[float]:
    """A temperature on another scale may be a thermometer's reading, and not a difference."""
    scale = re.fullmatch(r"\W*(?:deg(?:rees?)?)? ?([cfk])[a-z]*\W*", written.lower())
    own = scale and {"c": "degC", "f": "degF", "k": "K"}[scale[1]]
    if not own or own == asked.plain or asked.plain not in _ABOVE_ABSOLUTE_ZERO:
        return []
    kelvins = (number + _ABOVE_ABSOLUTE_ZERO[own]) * parse_unit(own).size
    return [kelvins / asked.size - _ABOVE_ABSOLUTE_ZERO[asked.plain]]


def _bare(text: str) -> str:
    """Undo what keyboards do to signs, and drop a label such as `H =`."""
    text = unicodedata.normalize("NFKC", lower_superscripts(text).translate(_KEYBOARD))
    text = "".join(str(unicodedata.decimal(sign, sign)) for sign in " ".join(text.split()))
    if re.search(r"\b(or|not|no|and)\b", text, re.IGNORECASE):
        return ""
    label = _LABEL.match(text) if len(re.findall("[=≈≅:~]", text)) < 4 else None
    return _AFTERTHOUGHT.sub("", text[label.end() if label else 0 :], count=1)


def _number_and_unit(text: str, asked: Unit) -> tuple[list[float], str]:
    if angle := _SEXAGESIMAL.fullmatch(text):
        degrees, minutes, seconds = (
            float((part or "0").replace(",", ".")) for part in angle.groups()
        )
        if max(minutes, seconds) >= 60:
            raise ValueError(text)
        return [degrees + minutes / 60 + seconds / 3600], "deg"
    if length := _FEET_AND_INCHES.fullmatch(text):
        inches = _number_and_unit(length[2].replace("-", " "), asked)[0][0]
        return [float(length[1]) + inches / 12], "ft"
    number = _NUMBER.match(text)
    if number and not re.match(
        r" ?(?:[\d^(]|[*/×x] ?(?:[\d.(√π]|sqrt|pi)|[√π]|pi\b)", rest := text[number.end() :]
    ):
        power = int(number["e"] or number["ten"] or 0)
        fraction = int(number["part"]) / int(number["of"]) if number["part"] else 0
        if number["part"] and not (number["digits"].isdigit() and fraction < 1):
            raise ValueError(text)
        return [
            float(f"{digits}e{power}") + fraction for digits in _decimals(number["digits"])
        ], rest
    text = re.sub(r"√ ?([\d.]+)", r"sqrt(\1)", text).replace("√", "sqrt").replace("π", "pi")
    text = re.sub(r"(?<=[\d)]) ?[×x] ?(?=[\d(sp])|(?<=\d) ?(?=sqrt|pi\b)", "*", text)
    # A spreadsheet turns 8/3 into a date.
    if not (arithmetic := _ARITHMETIC.match(text)) or re.match(r"\d+/\d+/\d", text):
        raise ValueError(text)
    expression = Expression(arithmetic[0])
    check_value(expression.tree, {}, PLAIN)
    return [expression({})], text[arithmetic.end() :]


def _decimals(digits: str) -> list[str]:
    """Return the digits with a point as decimal mark: the usual reading, then the other one."""
    if " " in digits:
        return [digits.replace(" ", "").replace(",", ".")]
    marks = re.findall("[.,]", digits := digits.removesuffix("."))
    if not marks:
        return [digits]
    as_decimal, as_groups = digits.replace(",", "."), re.sub("[.,]", "", digits)
    if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{marks[0]}]\d{{3}})+", digits):
        if len(marks) > 1:
            return [as_groups]
        return [as_groups, as_decimal] if marks[0] == "," else [as_decimal, as_groups]
    if len(marks) == 1:
        return [as_decimal]
    if marks[0] != marks[-1] and re.fullmatch(
        rf"[1-9]\d{{0,2}}(?:[{marks[0]}]\d{{3}})+[{marks[-1]}]\d+", digits
    ):
        return [digits.replace(marks[0], "").replace(",", ".")]
    raise ValueError(digits)


def _units(text: str, asked: Unit, after_number: str) -> list[float | None]:
    """Return the size of the written unit in the asked one, then that of its other readings."""
    text = text.strip().removeprefix("[").removesuffix("]")
    if not text:
        return [1.0]
    if asked.dimension != ANGLE and text in ("'", '"', "''"):
        text = "ft" if text == "'" else "in"
    if text.upper() in ("C", "F"):
        text = f"deg{text.upper()}"
    is_temperature = bool(asked.dimension.power_of("temperature"))
    if text == "K" and not is_temperature:
        text = "k"
    if is_temperature and re.fullmatch(r"°|deg(ree)?s?", text, re.IGNORECASE):
        return [1.0]
    if text.lower() == "cms" and asked.dimension != LENGTH:
        text = "m^3/s"
    if prefixed := re.fullmatch(r"([kKMG]) (N|Pa|W|J|g)\b(.*)", text):
        text = "".join(prefixed.groups())
    if text in ("1", "-") or re.match(r"[-.,] ?\d|/ ?\d", text):
        raise ValueError(text)
    unit = parse_unit(f"1{text}" if text.startswith("/") else text)
    size = _size_in(unit, asked)
    return [size, *_other_sizes(unit, asked, after_number.strip(), fits=size is not None)]


def _size_in(unit: Unit, asked: Unit) -> float | None:
    return unit.size / asked.size if unit.dimension == asked.dimension else None


def _other_sizes(unit: Unit, asked: Unit, written: str, *, fits: bool) -> list[float | None]:
    """Some students mean `k` as kilo, `kg` as a force, and `lb` as a mass."""
    others: list[float | None] = []
    if written in ("k", "K") and asked.plain != "kip":
        others += [1000.0, _size_in(parse_unit("kN"), asked)]
    if written == "M" and asked.dimension != LENGTH:
        others.append(1e6)
    if written == "mn":
        others.append(_size_in(parse_unit("mN"), asked))
    if not fits:
        weight = parse_unit("kgf").size
        for change, scale in ((FORCE / MASS, weight), (MASS / FORCE, 1 / weight)):
            if unit.dimension * change == asked.dimension:
                others.append(unit.size * scale / asked.size)
        if asked.is_money and unit.factors == asked.factors[:1]:
            others.append(1.0)
        # A payment "per month", or a count of "years", repeats what the question says.
        per_time = (unit.dimension * TIME) in (asked.dimension, PLAIN)
        if (per_time and (asked.is_money or asked.plain == "%")) or not asked.factors:
            others.append(1.0)
    return others
