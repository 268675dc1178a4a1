"""Parse text to a tree, through a whitelist over Python's `ast`."""

import ast
import math
import re
import warnings
from collections.abc import Container

from generator import limits
from generator.errors import ExamsmithError, quoted, suggest
from generator.expressions.functions import FUNCTIONS, OF_SEVERAL
from generator.expressions.tree import Name, Node, Number, Operation
from generator.units import NO_UNIT, parse_measure

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.Mod: "%",
    ast.USub: "neg",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_TYPED_SIGNS = {
    "^": "**",
    "×": "*",
    "·": "*",
    "−": "-",
    "≤": "<=",
    "≥": ">=",
    "²": "**2",
    "³": "**3",
}
_KEYWORD = r"(?:and|or|if|else|not)\b"
_GROUPED = re.compile(r"(?<![\w.])[1-9]\d{0,2}(?:,\d{3})+(?!\d)")
_PIECE = re.compile(
    r"""(?P<quoted>"[^"]*"|'[^']*')"""
    r"|(?<![\w.])(?P<number>(?>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?))"
    rf"(?: ?(?P<unit>°|%(?= ?(?:$|[-+*/×·−),<>=!≤≥]|{_KEYWORD}))|(?!{_KEYWORD})[A-Za-z]+\b))?"
    rf"|(?P<sign>[{re.escape(''.join(_TYPED_SIGNS))}])"
)


def parse(source: str, names: Container[str] = ()) -> Node:
    """Return the tree of `source`. A word in `names` is never taken for a unit."""
    if len(source) > limits.EXPRESSION_CHARACTERS:
        problem = f"the expression is past the limit of {limits.EXPRESSION_CHARACTERS} characters"
        raise ExamsmithError(problem, "Split it into steps")
    if grouped := _GROUPED.search(re.sub(r"\"[^\"]*\"|'[^']*'", "", source)):
        fix = f"Write {grouped[0].replace(',', '')} for one number; between two, put a space too"
        raise ExamsmithError(f"'{grouped[0]}' can be read as one number or as two", fix)
    python = _PIECE.sub(lambda piece: _as_python(piece, names), " ".join(source.split()))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            body = ast.parse(python, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        fix = "Check its brackets, and write every product with *, as in w * span**2 / 8"
        raise ExamsmithError(f"{quoted(source)} is not an expression", fix) from None
    return _convert(body, 0)


def _as_python(piece: re.Match[str], names: Container[str]) -> str:
    if piece["quoted"]:
        return piece[0]
    if piece["sign"]:
        return _TYPED_SIGNS[piece[0]]
    number, unit = piece["number"], piece["unit"]
    if not unit:
        return re.sub(r"^0+(?=\d)", "", number)
    if unit == "pi" or unit in names or unit in FUNCTIONS:
        fix = f'Write {number} * {unit} for a product, or "{number} {unit}" in quotes for a unit'
        raise ExamsmithError(f"'{piece[0]}' has no operator", fix)
    if piece.string[piece.end() :].lstrip().startswith(("^", "**", "²", "³")):
        fix = f'Put the number and its unit in quotes, as in "{number} {unit}^2"'
        raise ExamsmithError(f"the power after '{piece[0]}' can be read in two ways", fix)
    return f'"{number} {unit}"'


def _convert(node: ast.expr, depth: int) -> Node:
    if depth > limits.EXPRESSION_DEPTH:
        problem = f"the expression is nested past the limit of {limits.EXPRESSION_DEPTH} levels"
        raise ExamsmithError(problem, "Split it into steps")

    def operation(name: str, *operands: ast.expr) -> Operation:
        return Operation(name, tuple(_convert(operand, depth + 1) for operand in operands))

    match node:
        case ast.Constant(value=str(text)) if text.strip()[:1].isalpha():
            fix = 'A unit needs its number, as in "1 kN/m". To choose a case, compare numbers'
            raise ExamsmithError(f"an expression cannot hold the word {quoted(text)}", fix)
        case ast.Constant(value=str(text)):
            return Number(*parse_measure(text))
        case ast.Constant(value=int(value) | float(value)) if not isinstance(value, bool):
            if abs(value) > 1e300 or not math.isfinite(value):
                raise ExamsmithError("a number is past the limit of 1e300", "Use a smaller one")
            return Number(float(value), NO_UNIT)
        case ast.Name(id=name):
            return Name(name)
        case ast.Attribute(value=ast.Name(id=owner), attr=name) if not name.startswith("_"):
            return Name(f"{owner}.{name}")
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return _convert(operand, depth + 1)
        case ast.UnaryOp(op=unary, operand=operand) if type(unary) in _OPERATORS:
            return operation(_OPERATORS[type(unary)], operand)
        case ast.BinOp(left=left, op=binary, right=right) if type(binary) in _OPERATORS:
            return operation(_OPERATORS[type(binary)], left, right)
        case ast.BoolOp(op=logic, values=values):
            return operation(_OPERATORS[type(logic)], *values)
        case ast.IfExp(test=test, body=then, orelse=otherwise):
            return operation("if", test, then, otherwise)
        case ast.Compare(left=left, ops=signs, comparators=rest) if all(
            type(sign) in _OPERATORS for sign in signs
        ):
            pairs = zip(signs, [left, *rest], rest, strict=False)
            tests = tuple(operation(_OPERATORS[type(sign)], a, b) for sign, a, b in pairs)
            return tests[0] if len(tests) == 1 else Operation("and", tests)
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            _check_call(name, len(arguments))
            return operation(name, *arguments)
    problem = f"{quoted(ast.unparse(node))} is not allowed in an expression"
    raise ExamsmithError(problem, "Use numbers, names, + - * / ** and functions such as sqrt")


def _check_call(name: str, count: int) -> None:
    if name in ("degrees", "radians"):
        fix = "Angles carry their unit: write 30 deg, and give the result unit: deg"
        raise ExamsmithError(f"{name}() is not needed", fix)
    if name not in FUNCTIONS:
        raise ExamsmithError(f"{quoted(name)} is not a known function", suggest(name, FUNCTIONS))
    if name == "round" and count == 2:
        fix = "Round to a step, as in round(d / 0.01 m) * 0.01 m; decimals: sets how a key prints"
        raise ExamsmithError("round() takes one value", fix)
    wanted = 2 if name == "atan2" or name in OF_SEVERAL else 1
    if count < wanted or (count > wanted and name not in OF_SEVERAL):
        fix = f"Give it {'at least ' if name in OF_SEVERAL else ''}{wanted}"
        raise ExamsmithError(f"{name}() has {count} values between its brackets", fix)
