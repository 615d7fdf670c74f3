"""Expressions over a structure's quantities, as in `find` and in a part's `answer`."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Name, Node, Operation, Text
from exgen.expressions.scope import Amount, Scope, Value
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.arguments import check_quantity, forms_for
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import SIGNATURES, Argument, Kind, Quantity, Role, dimension_of, kind_of
from exgen.mechanics.rounded_ends import quantity_on_member
from exgen.mechanics.units import LENGTH, NUMBER, Dimension, parse_unit

# A source of the quantities' values: the solver, a hand method, or a student's own answers.
Lookup = Callable[[Quantity], float]

# These mean the same whichever way round the member is named, and so does N with no position.
_EITHER_WAY = (
    "end_moment",
    "fixed_end_moment",
    "distribution_factor",
    "first_balance",
    "length",
    "cable_length",
    "strain_energy",
)


class Asked(NamedTuple):
    """A question, and its value in the solved structure."""

    question: "Question"
    value: Value


@dataclass(frozen=True)
class Asker:
    """Turns calls into quantities of one structure."""

    analysis: Analysis | None
    scope: Scope

    def ask(self, node: Node, scope: Scope | None = None) -> Asked:
        """Evaluates an expression, and records the quantity that each call on the way stands for."""
        question = Question(node, scope or self.scope)
        recording = question.scope.asking(self._recorder(question))
        return Asked(question, recording.evaluate(node))

    def quantity(self, call: Call) -> Quantity:
        """The checked quantity, with its arguments evaluated."""
        analysis = self._analysis_for(call)
        roles = forms_for(call.name, len(call.arguments))[0]
        arguments = [self._argument(role, node) for role, node in zip(roles, call.arguments, strict=True)]
        is_force_in_bar = call.name == "N" and len(arguments) == 1
        if is_force_in_bar or (call.name in _EITHER_WAY and arguments):
            arguments[0] = _as_declared(str(arguments[0]), analysis.structure)
        quantity = Quantity(call.name, tuple(arguments))
        check_quantity(analysis.structure, quantity)
        return quantity_on_member(quantity, analysis.assembly.axes)

    def _analysis_for(self, call: Call) -> Analysis:
        if self.analysis is None:
            raise ExgenError(f"{call.name}(...) needs a `structure`.")
        return self.analysis

    def _recorder(self, question: "Question") -> Callable[[Call], Value]:
        """Gives each call its solved value, and adds it to the question's terms."""

        def record(call: Call) -> Value:
            question.terms[call] = self.quantity(call)
            return question.term(call, self._analysis_for(call).value)

        return record

    def _argument(self, role: Role, node: Node) -> Argument:
        if role is Role.POSITION:
            return self._number(node, LENGTH)
        if role is Role.INDEX:
            return self._number(node, NUMBER)
        if role is Role.QUANTITY and isinstance(node, Call) and node.name in SIGNATURES:
            return self.quantity(node)
        # A name such as AB stands for itself, unless it is a parameter that holds a word.
        if isinstance(node, Name) and not isinstance(self.scope.names.get(node.name), str):
            return node.name
        value = node.text if isinstance(node, Text) else self.scope.evaluate(node)
        if not isinstance(value, str):
            raise ExgenError(f"a {role.value} is needed, not a number.")
        return value

    def _number(self, node: Node, dimension: Dimension) -> float:
        """It may use quantities, as in M(AB, at_max_M(AB)). They are no terms of the outer question."""
        inner = Question(node, self.scope)
        scope = replace(self.scope, bare=None, quantity=self._recorder(inner))
        return scope.number(node, dimension) * self.scope.restatement.factor(dimension)


def _as_declared(name: str, structure: Structure) -> str:
    """AB for BA, if the structure has only AB. Any other name is left as it is."""
    declared = {member.end + member.start: member.name for member in structure.members}
    declared |= {member.name: member.name for member in structure.members}
    return declared.get(name, name)


@dataclass(frozen=True)
class Question:
    """An expression whose calls are fixed to quantities, so that any source of those can answer it."""

    node: Node
    scope: Scope
    terms: dict[Call, Quantity] = field(default_factory=dict)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        return tuple(dict.fromkeys(self.terms.values()))

    def only_quantity(self, *, or_negated: bool = False) -> Quantity | None:
        """The quantity, if the expression is nothing else."""
        node = self.node
        while or_negated and isinstance(node, Operation) and node.operator == "negate":
            node = node.operands[0]
        return self.terms.get(node) if isinstance(node, Call) else None

    @property
    def sign(self) -> int:
        """−1 if the whole expression is negated, as -uy(B) is."""
        node = self.node
        sign = 1
        while isinstance(node, Operation) and node.operator == "negate":
            node = node.operands[0]
            sign = -sign
        return sign

    def term(self, call: Call, lookup: Lookup) -> Value:
        """The value of one call, in the units that the expression is written in."""
        quantity = self.terms.get(call)
        if quantity is None:
            raise ExgenError(f"these values lead to {call.name}(...), which the key did not need.")
        value = lookup(quantity)
        kind = kind_of(quantity)
        if kind is Kind.TRUTH:
            return bool(value)
        unit = parse_unit("rad") if kind is Kind.ROTATION else None
        return Amount(value / self.scope.restatement.factor_of(quantity), dimension_of(quantity), unit)

    def using(self, lookup: Lookup) -> Scope:
        """The scope in which the calls take their values from this source."""
        return self.scope.asking(lambda call: self.term(call, lookup))

    def value(self, lookup: Lookup) -> Value:
        return self.using(lookup).evaluate(self.node)

    def size(self, analysis: Analysis) -> float:
        """The value as one number, to see whether it changes."""
        value = self.value(analysis.value)
        return value.number if isinstance(value, Amount) else float(hash(value))
