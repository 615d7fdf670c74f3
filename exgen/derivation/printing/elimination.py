"""Solving two or three equations as by hand: remove one unknown at a time, and then work back."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from exgen.derivation.expansion import NotPolynomial
from exgen.derivation.expressions import Expr, Letter, Stiffness, total
from exgen.derivation.functions import Coefficient, Expanded
from exgen.derivation.measures import Numbers
from exgen.derivation.values import Relation, System, Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.scalars import is_formula

_MOST_UNKNOWNS = 3

_SUBTRACTED = Sentence(r"$(<row>) <sign> \frac{<above>}{<below>} \times (<pivot>)$ removes <unknown>")
_MULTIPLE = Sentence(r"$(<row>) <sign> <above> \times (<pivot>)$ removes <unknown>")
_ADDED_WHOLE = Sentence("$(<row>) <sign> (<pivot>)$ removes <unknown>")
_CANCELLED = Sentence("<stiffness> cancels, and <operation>")
_GIVES_NEW = Sentence("<operation>, and gives (<number>):")
_GIVES_LAST = Sentence("<operation>:")
_ALONE = Sentence("From (<row>):")
_BACK = Sentence("Put back into (<row>):")


class Stage(NamedTuple):
    """One line of the solution. It may settle an `unknown`, whose number is then that of `root`."""

    relation: Relation
    unknown: Unknown | None = None
    root: Expr | None = None


@dataclass
class Elimination:
    """`entries` are the numbers of the new equations, each with the arithmetic that gives it."""

    stages: list[Stage] = field(default_factory=list)
    entries: list[Value] = field(default_factory=list)


class _Row(NamedTuple):
    """Equation `number`: the sum of each size times its unknown, and of the constant, is zero."""

    number: int
    sizes: dict[Unknown, Expr]
    constant: Expr

    def written(self, label: Sentence, solved: Sequence[Unknown] = ()) -> Relation:
        terms = []
        for unknown, size in self.sizes.items():
            factor = _as_number(unknown) if unknown in solved else _as_letter(unknown)
            terms.append(factor * size.number if abs(size.number) == 1 else size * factor)
        return Relation(label, total([*terms, self.constant]))

    def root(self, unknown: Unknown) -> Expr:
        """Once the other unknowns have their numbers."""
        others = [size * _as_number(other) for other, size in self.sizes.items() if other is not unknown]
        return -total([*others, self.constant]) / self.sizes[unknown]


def _as_letter(unknown: Unknown) -> Expr:
    """One that is kept over EI is solved for as EIθ."""
    return unknown.measure.per * unknown if unknown.measure.per else unknown


def _as_number(unknown: Unknown) -> Expr:
    return Value("", unknown.value)


def eliminate(system: System) -> Elimination | None:
    """None for a system that is too large for this, or whose coefficients are not plain numbers."""
    if not 1 < len(system.unknowns) <= _MOST_UNKNOWNS:
        return None
    try:
        expansions = [Expanded(relation.left - relation.right, system.unknowns) for relation in system.relations]
    except NotPolynomial:
        return None
    terms = [term for each in expansions for term in each.expansion.coefficients.items() if term[1]]
    stiffnesses = {tuple(part for part in monomial if isinstance(part.letter, Stiffness)) for monomial, _ in terms}
    if len(stiffnesses) > 1 or any(is_formula(size) for _, size in terms):
        return None
    rows = [_row_of(number, each, system.unknowns) for number, each in enumerate(expansions, start=1)]
    return _solve(rows, system.unknowns, [part.letter for part in stiffnesses.pop()])


def _row_of(number: int, expanded: Expanded, unknowns: Sequence[Unknown]) -> _Row:
    sizes = {unknown: expanded.coefficient(unknown, 1) for unknown in unknowns}
    monomials = expanded.expansion.coefficients
    constants = [monomial for monomial in monomials if not any(part.letter in sizes for part in monomial)]
    return _Row(number, sizes, total(Coefficient(expanded, monomial) for monomial in constants))


def _solve(rows: list[_Row], unknowns: Sequence[Unknown], cancelled: list[Letter]) -> Elimination:
    """`cancelled` holds any stiffness that is a factor of every term."""
    elimination = Elimination()
    count = len(rows)
    pivots: dict[Unknown, _Row] = {}
    last_label = None
    for unknown in unknowns:
        holding = [row for row in rows if row.sizes[unknown].number]
        pivot = min(holding, key=lambda row: sum(bool(size.number) for size in row.sizes.values()))
        pivots[unknown] = pivot
        rows.remove(pivot)
        for row in holding:
            if row is pivot:
                continue
            count += 1
            operation = _operation(row, pivot, unknown)
            if cancelled and not elimination.entries:
                operation = _CANCELLED(stiffness=cancelled, operation=operation)
            reduced = _reduced(count, row, pivot, unknown, elimination.entries)
            rows[rows.index(row)] = reduced
            if len(rows) == 1:
                last_label = _GIVES_LAST(operation=operation)
            else:
                elimination.stages.append(Stage(reduced.written(_GIVES_NEW(operation=operation, number=count))))
    solved: list[Unknown] = []
    for unknown, row in reversed(pivots.items()):
        label = (_BACK if any(row.sizes[other].number for other in solved) else _ALONE)(row=row.number)
        if last_label and not solved:
            label = last_label
        elimination.stages.append(Stage(row.written(label, solved), unknown, row.root(unknown)))
        solved.append(unknown)
    return elimination


def _operation(row: _Row, pivot: _Row, unknown: Unknown) -> Sentence:
    above = row.sizes[unknown]
    below = pivot.sizes[unknown]
    sign = "-" if above.number * below.number > 0 else "+"
    if abs(above.number) == abs(below.number):
        return _ADDED_WHOLE(row=row.number, sign=sign, pivot=pivot.number, unknown=unknown)
    top, bottom = (Numbers(size if size.number > 0 else -size) for size in (above, below))
    if abs(below.number) == 1:
        return _MULTIPLE(row=row.number, sign=sign, above=top, pivot=pivot.number, unknown=unknown)
    return _SUBTRACTED(row=row.number, sign=sign, above=top, below=bottom, pivot=pivot.number, unknown=unknown)


def _reduced(number: int, row: _Row, pivot: _Row, unknown: Unknown, entries: list[Value]) -> _Row:
    """The row, less the multiple of the pivot that removes the unknown. Its numbers are added to `entries`."""
    multiple = row.sizes[unknown] / pivot.sizes[unknown]
    others = [other for other in row.sizes if other is not unknown and other in pivot.sizes]
    sizes = {other: Value("", row.sizes[other] - multiple * pivot.sizes[other]) for other in others}
    constant = Value("", row.constant - multiple * pivot.constant)
    entries += [*sizes.values(), constant]
    return _Row(number, dict(sizes), constant)
