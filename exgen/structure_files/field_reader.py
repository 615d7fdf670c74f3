"""Evaluating the fields of a file, so that any refusal names the field's line."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Node, Operation, parse, walk
from exgen.expressions.scope import Amount, Scope, Value
from exgen.mechanics.effort import spend
from exgen.mechanics.quantities import SIGNATURES
from exgen.mechanics.units import Dimension, Unit
from exgen.yaml_input.fields import check_word
from exgen.yaml_input.reading import at


def needs_solving(node: Node) -> bool:
    return any(isinstance(each, Call) and each.name in SIGNATURES for each in walk(node))


@dataclass(frozen=True)
class FieldReader:
    scope: Scope

    def having(self, names: Mapping[str, Value]) -> "FieldReader":
        spend(30)
        return FieldReader(replace(self.scope, names={**self.scope.names, **names}))

    def in_unit(self, unit: Unit) -> "FieldReader":
        """Takes bare numbers to be in this unit."""
        return FieldReader(replace(self.scope, bare=unit))

    def text(self, field: str) -> str:
        if "{" not in field:
            return str(field)
        spend(len(field) / 20)
        with at(field):
            return self.scope.fill(field)

    def word(self, field: str, known: tuple[str, ...]) -> Any:
        with at(field):
            return check_word(self.scope.fill(field), known)

    def value(self, field: str) -> Value:
        with at(field, f"'{field}'"):
            return self.scope.evaluate(parse(self.scope.fill(field)))

    def number(self, field: str | None, wanted: Dimension | Unit, default: float = 0) -> float:
        if field is None:
            return default
        with at(field, f"'{field}'"):
            return self.scope.number(self.scope.fill(field), wanted)

    def holds(self, field: str | None) -> bool:
        with at(field, f"'{field}'"):
            return field is None or self.scope.holds(self.scope.fill(field))

    def branch(self, field: str) -> Node:
        """Of `a if condition else b`, the side that the parameters choose."""
        node = parse(self.scope.fill(field))
        while isinstance(node, Operation) and node.operator == "if" and not needs_solving(node.operands[0]):
            node = node.operands[1 if self.scope.holds(node.operands[0]) else 2]
        return node

    def with_symbols(self, names: list[str], assumptions: list[str]) -> "FieldReader":
        if not names:
            return self
        from exgen.mechanics.symbolic.exact import Symbols

        with at(names[0]):
            symbols: Any = Symbols([str(name) for name in names])
        reader = self.having({name: Amount(symbols[str(name)]) for name in names})
        for assumption in assumptions:
            with at(assumption):
                node = parse(assumption)
                if not isinstance(node, Operation) or node.operator not in ("<", "<=", ">", ">="):
                    raise ExgenError("an assumption is one inequality, such as a > b.")
                left, right = (reader.scope.amount(side).number for side in node.operands)
                if not symbols.number(left - right if ">" in node.operator else right - left).assume_positive():
                    raise ExgenError(f"'{assumption}' can never hold.")
        return reader
