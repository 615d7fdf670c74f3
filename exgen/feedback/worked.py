"""A variant's derivation, as follow-through, hints and the tutor read it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from exgen.derivation.asked import value_for, values_shown
from exgen.derivation.expressions import Expr, Letter, nodes_of, nodes_under
from exgen.derivation.graph import Ask, Definition, Derivation
from exgen.derivation.values import Value
from exgen.errors import ExgenError
from exgen.methods.registry import derive
from exgen.problems.building import build_variant
from exgen.problems.parts.part import Part
from exgen.problems.solutions import request_of
from exgen.problems.variant import Variant


@dataclass(frozen=True)
class AskedValue:
    """The value that a part asks for. The part's answer is `scale` times the value's number."""

    value: Value
    scale: float

    def put(self, answer: float) -> Value:
        """What stands in the value's place if this is the answer."""
        return Value(self.value.symbol, answer / self.scale, self.value.measure)


class WorkedVariant:
    """Nothing is derived until it is needed."""

    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.parts = {part.name: part for part in variant.parts}
        self._behind: dict[Expr, tuple[Expr, ...]] = {}
        self._functions: dict[tuple[str, float], Expr | None] = {}
        self._cases: dict[frozenset[tuple[str, float]], WorkedVariant] = {}

    def in_numbers(self, point: Mapping[str, float]) -> "WorkedVariant":
        """A variant with symbols, at these values of them."""
        mark = frozenset(point.items())
        if mark not in self._cases:
            self._cases[mark] = WorkedVariant(build_variant(self.variant.template, self.variant.values, dict(point)))
        return self._cases[mark]

    def behind(self, *expressions: Expr) -> set[Expr]:
        """They, and every node that they rest on."""
        found: set[Expr] = set()
        for expression in expressions:
            found.update(self.nodes_behind(expression))
        return found

    def nodes_behind(self, expression: Expr) -> tuple[Expr, ...]:
        """The same for one, in the order of `nodes_under`."""
        if expression not in self._behind:
            self._behind[expression] = tuple(nodes_under([expression]))
        return self._behind[expression]

    def function_at(self, part: Part, x: float) -> Expr | None:
        """The working's function for a part that asks for one."""
        if (part.name, x) not in self._functions:
            self._functions[part.name, x] = _function_at(self.derivation, part, x) if self.derivation else None
        return self._functions[part.name, x]

    @cached_property
    def derivation(self) -> Derivation | None:
        """None if no method suits. One with symbols is too slow to mark by, so it is worked at values of them."""
        analysis = self.variant.analysis
        if analysis is None or analysis.structure.is_symbolic:
            return None
        try:
            request = request_of(self.variant, analysis.structure)
            return derive(self.variant.method, replace(request, is_known_stable=analysis.is_solved))
        except ExgenError:
            return None

    @cached_property
    def shown(self) -> list[Value]:
        """The values on the way to the answers, in the order of the working."""
        return values_shown(self.derivation.steps) if self.derivation else []

    @cached_property
    def asked(self) -> dict[str, AskedValue]:
        """By part, for those whose answer is one value of the working."""
        derivation = self.derivation
        if derivation is None:
            return {}
        found = {}
        for part, ask in zip(self.parts.values(), derivation.request.asks, strict=True):
            value = value_for(derivation, ask, self.shown)
            scale = _scale(derivation, part, ask, value) if value else None
            if value and scale:
                found[part.name] = AskedValue(value, scale)
        return found


def _function_at(derivation: Derivation, part: Part, x: float) -> Expr | None:
    definitions = [block for step in derivation.steps for block in step.blocks if isinstance(block, Definition)]
    for definition in definitions:
        if set(part.quantities) <= set(definition.gives):
            function = definition.function
            letters = [node for node in nodes_of(function.expression) if type(node) is Letter]
            return function.at(letters[0], x) if letters else function
    return None


def _scale(derivation: Derivation, part: Part, ask: Ask, value: Value) -> float | None:
    numbers = part.key.numbers()
    if len(numbers) != 1:
        return None
    if value.stored:
        return float(numbers[0].value / value.stored)
    if len(ask.quantities) != 1:
        return None
    sign = ask.sign * derivation.answers[ask.quantities[0]].sign
    return derivation.request.structure.units.to_unit(sign, ask.unit) if ask.unit else sign
