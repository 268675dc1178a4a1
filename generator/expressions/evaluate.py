"""Evaluate an expression on plain floats in SI units."""

import math
from collections.abc import Callable, Container, Mapping
from operator import itemgetter

from generator.errors import ExamsmithError, quoted
from generator.expressions.functions import FUNCTIONS, OPERATORS
from generator.expressions.parse import parse
from generator.expressions.tree import Name, Node, Number, walk

Values = Mapping[str, float]
Compiled = Callable[[Values], float]


class ArithmeticFault(ExamsmithError):
    """An expression has no value for these numbers; other numbers may do."""


class Expression:
    """A parsed expression, called with the values of its names."""

    def __init__(self, source: str, names: Container[str] = ()) -> None:
        self.source = " ".join(source.split())
        self.tree = parse(source, names)
        used = (node.name for node in walk(self.tree) if isinstance(node, Name))
        self.names = tuple(name for name in dict.fromkeys(used) if name != "pi")
        self._compiled = compile_tree(self.tree)

    def __call__(self, values: Values) -> float:
        try:
            result = self._compiled(values)
        except KeyError as missing:
            cause = f"needs {missing}, which has no value for these givens"
        except ZeroDivisionError:
            cause = "divides by zero"
        except ValueError:
            cause = "takes a root, logarithm or inverse that does not exist"
        except OverflowError:
            cause = "is too large to compute"
        else:
            if math.isfinite(result):
                return result
            cause = "is too large to compute"
        raise ArithmeticFault(f"{quoted(self.source)} {cause}", "Check the formula and the ranges")


def compile_tree(node: Node) -> Compiled:
    """Turn a tree into nested closures. Nothing is handed to `eval`."""
    if isinstance(node, Number):
        constant = node.value * node.unit.size
        return lambda _: constant
    if isinstance(node, Name):
        return (lambda _: math.pi) if node.name == "pi" else itemgetter(node.name)
    operands = [compile_tree(operand) for operand in node.operands]
    if node.name == "if":
        test, then, otherwise = operands
        return lambda values: then(values) if test(values) else otherwise(values)
    if node.name in ("and", "or"):
        combine = all if node.name == "and" else any
        return lambda values: combine(operand(values) for operand in operands)
    function = OPERATORS.get(node.name) or FUNCTIONS[node.name]
    first, last = operands[0], operands[-1]
    if len(operands) == 1:
        return lambda values: function(first(values))
    if len(operands) == 2:
        # Most operands are names and numbers, which are worth reading without a call.
        match node.operands:
            case Name(left), Name(right) if "pi" not in (left, right):
                return lambda values: function(values[left], values[right])
            case _, Number(value, unit):
                number = value * unit.size
                return lambda values: function(first(values), number)
            case Number(value, unit), _:
                number = value * unit.size
                return lambda values: function(number, last(values))
        return lambda values: function(first(values), last(values))
    return lambda values: function(*(operand(values) for operand in operands))
