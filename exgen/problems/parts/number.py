"""A part whose answer is a number with a tolerance, or a whole number."""

from collections.abc import Callable
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.expressions.scope import Amount, Scope, Value
from exgen.grading.directions import OPPOSITES
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.mechanics.quantities import Kind, Quantity, kind_of
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import NUMBER, Unit, parse_unit
from exgen.problems.parts.direction import Direction, direction_of
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.senses import (
    bending_sense,
    inward_sense,
    is_position,
    origin_of,
    outer_side,
    turning_sense,
    unit_load_of,
)
from exgen.problems.template import PartSpec
from exgen.structure_files.asking import Lookup, Question
from exgen.yaml_input.reading import at

DEFAULT_TOLERANCE = 0.01
FLOOR_SHARE = 0.001


def number_part(spec: PartSpec, setting: BuildContext) -> Part:
    reader, restatement = setting.reader, setting.reader.scope.restatement
    if setting.stiffness and setting.analysis.structure.is_symbolic:
        raise ExgenError("with `symbols` the answer is a formula. Add `kind: formula`.")
    written = parse_unit(reader.text(spec.unit))
    unit = restatement.unit(written)
    question, found = setting.asker.ask(reader.branch(spec.answer), _answer_scope(reader.scope, written))
    if not question.terms and isinstance(found, Amount) and found.dimension == NUMBER != written.measures:
        raise ExgenError("a parameter that an answer uses directly needs a `unit`.")

    def as_written(lookup: Lookup) -> float:
        return restatement.value(question.using(lookup).number(question.node, written), written)

    size, direction = as_written(setting.solved), direction_of(spec.positive, question, setting)
    _check_stiffness(question, unit, size, setting)
    largest = _largest_of_kind(question, unit, setting)
    with at(spec.tolerance):
        tolerance, rule = tolerance_rule(spec.tolerance, setting, written, FLOOR_SHARE * largest)

    only = question.only_quantity()
    blank = _blank_key(question, unit, direction, setting)

    def key_of(value: float) -> NumberKey:
        return replace(blank, value=direction.sign * value + 0.0, tolerance=tolerance(value))

    # Energies are sums of squares, so a small one loses nothing to rounding.
    beside = 0 if any(kind_of(q) is Kind.ENERGY for q in question.quantities) else largest
    beside = beside or (0 if only else _largest_term(question, as_written, size, setting))
    return Part(key_of(size), lambda by: key_of(as_written(by)), question.quantities, rule, direction.words, beside)


def _blank_key(question: Question, unit: Unit, direction: Direction, setting: BuildContext) -> NumberKey:
    """A key with no value yet. It holds all that reading needs, which depends on the question alone."""
    key = NumberKey(0.0, 0.0, unit.text, direction.sense)
    quantity = question.only_quantity(or_negated=True)
    if quantity is None:
        return key
    structure = setting.analysis.structure
    key = replace(key, inward=inward_sense(structure, quantity), unit_load=unit_load_of(structure, quantity))
    if question.only_quantity() is None:
        # The sheet states none of the conventions below for a negated quantity.
        return key
    origin = origin_of(structure, quantity)
    bends = bending_sense(structure, quantity)
    if bends and direction.sign < 0:
        bends = OPPOSITES[bends]
    return replace(
        key,
        origin=origin,
        also=bends,
        is_position=is_position(quantity),
        origin_side=outer_side(structure, origin),
        turn=turning_sense(quantity),
    )


def integer_part(spec: PartSpec, setting: BuildContext) -> Part:
    question, found = setting.asker.ask(setting.reader.branch(spec.answer))
    if isinstance(found, Amount) and found.dimension and found.dimension != NUMBER:
        raise ExgenError(f"`kind: integer` is for a count, and this is {found.dimension.describe()}. Leave `kind` out.")
    only = question.only_quantity()
    is_static_degree = only is not None and only.name == "static_degree"

    def derive(lookup: Lookup) -> IntegerKey:
        value = float(question.using(lookup).number(question.node, NUMBER))
        if not value.is_integer():
            raise ExgenError(f"the answer {format_number(value)} is not a whole number.")
        return IntegerKey(int(value), is_static_degree=is_static_degree)

    return Part(derive(setting.solved), derive, question.quantities, "a whole number")


def _answer_scope(scope: Scope, unit: Unit) -> Scope:
    """A parameter with no unit is a pure number here, so that it cannot pass for a force or a length."""

    def pure(value: Value) -> Value:
        if isinstance(value, Amount) and value.dimension is None:
            return Amount(value.number, NUMBER, value.unit)
        return value

    return replace(scope, names={name: pure(value) for name, value in scope.names.items()}, bare=unit)


def _check_stiffness(question: Question, unit: Unit, value: float, setting: BuildContext) -> None:
    if setting.stiffness is None or not question.terms:
        return
    per = setting.stiffness.per(question.size, question.quantities)
    if per and per != unit.per:
        instead = setting.analysis.structure.units.unit(unit.measures, per).text
        raise ExgenError(f"this needs the real {per}, which is not given. Give it, or ask in {instead}.")
    if unit.per and not per and value:
        raise ExgenError(f"this answer is not a multiple of 1/{unit.per}. Take /{unit.per} out of its unit.")


def _largest_of_kind(question: Question, unit: Unit, setting: BuildContext) -> float:
    quantity = question.only_quantity(or_negated=True)
    kind = kind_of(quantity) if quantity else None
    if kind is None or kind in (Kind.COUNT, Kind.TRUTH):
        return 0.0
    return setting.analysis.structure.units.to_unit(setting.analysis.largest(kind), unit)


def _largest_term(
    question: Question, as_written: Callable[[Lookup], float], size: float, setting: BuildContext
) -> float:
    """How much the answer moves without one of its quantities.

    Where it is a multiple of one, as N(AB) / length(AB) is, that one is taken at the largest of its kind.
    """

    def term(dropped: Quantity) -> float:
        try:
            rest = as_written(lambda quantity: 0.0 if quantity == dropped else setting.solved(quantity))
        except ExgenError:
            return 0.0
        kind = kind_of(dropped)
        if size and not rest and kind in (Kind.FORCE, Kind.MOMENT, Kind.DISPLACEMENT, Kind.ROTATION):
            return abs(size * setting.analysis.largest(kind) / setting.solved(dropped))
        return abs(rest - size)

    return max(map(term, question.quantities), default=0.0)


def tolerance_rule(
    field: str | None, setting: BuildContext, written: Unit, floor: float
) -> tuple[Callable[[float], float], str]:
    """The tolerance of any value, and the rule in words."""
    if field is None:
        return lambda value: max(DEFAULT_TOLERANCE * abs(value), floor), f"within {100 * DEFAULT_TOLERANCE:g} %"
    text, scope = setting.reader.text(field).strip(), setting.reader.in_unit(written).scope
    is_relative = text.endswith("%")
    size = scope.number(text[:-1], NUMBER) if is_relative else scope.number(text, written)
    if size < 0 or (is_relative and size >= 100):
        raise ExgenError("a tolerance must not be negative, or 100% or more.")
    if is_relative:
        return lambda value: size / 100 * abs(value) if value else floor, f"within {format_number(size)} %"
    size, unit = scope.restatement.value(size, written), scope.restatement.unit(written)
    return lambda _: size, f"within {format_number(size, 6)} {unit.label}".strip()
