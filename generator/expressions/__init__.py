"""Arithmetic that carries units and can run no code."""

from generator.expressions.evaluate import ArithmeticFault, Expression
from generator.expressions.newton import solve_for

__all__ = ["ArithmeticFault", "Expression", "solve_for"]
