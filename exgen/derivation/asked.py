"""The values that a derivation shows, and which of them each part asks for."""

from collections.abc import Iterable, Iterator, Sequence

from exgen.derivation.expressions import Product
from exgen.derivation.graph import Ask, Block, Derivation, Finding, Findings, Grid, Step
from exgen.derivation.measures import Amount
from exgen.derivation.values import System, Unknown, Value
from exgen.mechanics.scalars import is_formula
from exgen.mechanics.units import NUMBER

SAME_SIZE = 1e-6


def value_in(cell: object) -> Value | None:
    """The value that a table's cell shows, if it shows one."""
    if isinstance(cell, Amount):
        cell = cell.size
    if isinstance(cell, Unknown):
        return cell.solved
    return cell if isinstance(cell, Value) else None


def values_in(block: Block) -> Iterator[Value]:
    if isinstance(block, Finding):
        yield block.value
    elif isinstance(block, Findings):
        yield from block.values
    elif isinstance(block, System):
        yield from (unknown.value for unknown in block.unknowns)
    elif isinstance(block, Grid):
        cells = (value_in(cell) for row in block.rows for cell in row)
        yield from (value for value in cells if value)


def values_shown(steps: Iterable[Step]) -> list[Value]:
    return [value for step in steps for block in step.blocks for value in values_in(block)]


def value_for(derivation: Derivation, ask: Ask, shown: Sequence[Value]) -> Value | None:
    """The value that the method gave for its quantity. A part that combines several has the last of its size."""
    if ask.kind not in ("number", "integer", "formula"):
        return None
    if len(ask.quantities) == 1:
        found = derivation.answers[ask.quantities[0]].expression
        if isinstance(found, Value) and (ask.size is None or _has_size_of(derivation, ask, found)):
            return found
    candidates = [*_ratios_in(derivation, ask, shown), *reversed(shown)]
    return next((value for value in candidates if _has_size_of(derivation, ask, value)), None)


def _ratios_in(derivation: Derivation, ask: Ask, shown: Sequence[Value]) -> list[Value]:
    """A part that asks for N/L means the t of N = tL, though another bar's may be as large."""
    ratios = []
    answers = [derivation.answers[quantity].expression for quantity in ask.quantities]
    for answer in answers:
        if isinstance(answer, Value) and isinstance(answer.expression, Product):
            factors = answer.expression.factors
            if any(factor in answers for factor in factors):
                ratios += [value for value in shown if value in factors]
    return ratios


def _has_size_of(derivation: Derivation, ask: Ask, value: Value) -> bool:
    if ask.size is None or is_formula(value.stored):
        return False
    if value.measure.dimension != (ask.unit.measures if ask.unit else NUMBER):
        return False
    size = value.stored
    if ask.unit and ask.unit.label != value.measure.own_unit:
        size = derivation.request.structure.units.to_unit(size, ask.unit)
    return bool(abs(abs(size) - abs(ask.size)) <= SAME_SIZE * abs(ask.size) + 1e-12)
