"""Expressions over a structure's quantities, as in `find` and in a part's `answer`."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Name, Node, Operation, Text
from exgen.expressions.scope import Amount, Scope, Value
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.arguments import check_quantity, forms_for
from exgen.mechanics.quantities import SIGNATURES, Argument, Kind, Quantity, Role, dimension_of, kind_of
from exgen.mechanics.rounded_ends import quantity_on_member
from exgen.mechanics.units import LENGTH, NUMBER, parse_unit

Lookup = Callable[[Quantity], float]

# These mean the same whichever way round the member is named.
_EITHER_WAY = ("N", "end_moment", "fixed_end_moment", "length", "strain_energy")


@dataclass(frozen=True)
class Asker:
    """Turns calls into quantities of one structure."""

    analysis: Analysis | None
    scope: Scope

    def quantity(self, call: Call) -> Quantity:
        if self.analysis is None:
            raise ExgenError(f"{call.name}(...) needs a `structure`.")
        structure = self.analysis.structure
        roles = forms_for(call.name, len(call.arguments))[0]
        arguments = [self._argument(role, node) for role, node in zip(roles, call.arguments, strict=True)]
        if call.name in _EITHER_WAY and arguments and (call.name != "N" or len(arguments) == 1):
            names = {m.end + m.start: m.name for m in structure.members} | {m.name: m.name for m in structure.members}
            arguments[0] = names.get(str(arguments[0]), arguments[0])
        quantity = Quantity(call.name, tuple(arguments))
        check_quantity(structure, quantity)
        return quantity_on_member(quantity, self.analysis.assembly.axes)

    def _argument(self, role: Role, node: Node) -> Argument:
        if role in (Role.POSITION, Role.INDEX):
            assert self.analysis is not None
            inner = replace(self.scope, bare=None, quantity=Question(node, self.scope).recorder(self))
            dimension = LENGTH if role is Role.POSITION else NUMBER
            return inner.number(node, dimension) * self.scope.restatement.factor(dimension)
        if role is Role.QUANTITY and isinstance(node, Call) and node.name in SIGNATURES:
            return self.quantity(node)
        if isinstance(node, Name) and not isinstance(self.scope.names.get(node.name), str):
            return node.name
        value = node.text if isinstance(node, Text) else self.scope.evaluate(node)
        if not isinstance(value, str):
            raise ExgenError(f"a {role.value} is needed, not a number.")
        return value

    def ask(self, node: Node, scope: Scope | None = None) -> tuple["Question", Value]:
        question = Question(node, scope or self.scope)
        return question, replace(question.scope, quantity=question.recorder(self)).evaluate(node)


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

    def recorder(self, asker: Asker) -> Callable[[Call], Value]:
        def record(call: Call) -> Value:
            self.terms[call] = asker.quantity(call)
            assert asker.analysis is not None
            return self._term(call, asker.analysis.value)

        return record

    def _term(self, call: Call, lookup: Lookup) -> Value:
        if call not in self.terms:
            raise ExgenError(f"these values lead to {call.name}(...), which the key did not need.")
        quantity = self.terms[call]
        value, kind = lookup(quantity), kind_of(quantity)
        if kind is Kind.TRUTH:
            return bool(value)
        unit = parse_unit("rad") if kind is Kind.ROTATION else None
        return Amount(value / self.scope.restatement.factor_of(quantity), dimension_of(quantity), unit)

    def using(self, lookup: Lookup) -> Scope:
        return replace(self.scope, quantity=lambda call: self._term(call, lookup))

    def value(self, lookup: Lookup) -> Value:
        return self.using(lookup).evaluate(self.node)

    def size(self, analysis: Analysis) -> float:
        """The value as one number, to see whether it changes."""
        value = self.value(analysis.value)
        return value.number if isinstance(value, Amount) else float(hash(value))
