"""The tree that an expression is parsed to. It is evaluated and printed from this alone."""

from collections.abc import Iterator
from dataclasses import dataclass

from generator.units import Unit


@dataclass(frozen=True)
class Number:
    """A literal: `8`, or `90 deg` with its unit."""

    value: float
    unit: Unit


@dataclass(frozen=True)
class Name:
    """A quantity: `span`, or `other.H` of a second model."""

    name: str


@dataclass(frozen=True)
class Operation:
    """An operator or a function, named as it is typed; `neg` is the unary minus."""

    name: str
    operands: tuple["Node", ...]


Node = Number | Name | Operation

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def walk(node: Node) -> Iterator[Node]:
    """Yield a node and all below it, from left to right."""
    yield node
    if isinstance(node, Operation):
        for operand in node.operands:
            yield from walk(operand)
