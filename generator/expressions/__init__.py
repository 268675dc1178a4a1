"""Arithmetic that carries units and can run no code."""

from generator.expressions.evaluate import ArithmeticFault, Expression
from generator.expressions.newton import find_root

__all__ = ["ArithmeticFault", "Expression", "find_root"]
