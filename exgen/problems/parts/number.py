"""A part whose answer is a number with a tolerance, or a whole number."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Node
from exgen.expressions.scope import Amount, Scope, Value
from exgen.grading.directions import OPPOSITES
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.mechanics.quantities import SIGNATURES, Kind, Quantity, kind_of
from exgen.mechanics.scalars import format_number
from exgen.mechanics.stiffness import has_stiffness_entry
from exgen.mechanics.units import FORCE, NUMBER, Unit, parse_unit
from exgen.problems.parts.direction import Direction, direction_of
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.parts.schema import PartSpec, RowSpec
from exgen.problems.parts.tolerance import read_tolerance
from exgen.problems.senses import (
    bending_sense,
    inward_sense,
    is_position,
    origin_of,
    outer_side,
    stretched_faces,
    turning_sense,
    unit_load_of,
)
from exgen.problems.stopping import rests_on_cycles
from exgen.structure_files.asking import Lookup, Question
from exgen.yaml_input.reading import at

# The least tolerance of a number, as a share of the largest value of its kind in the structure.
_FLOOR_SHARE = 0.001
# A row may be the small difference of large ones, and a table cannot leave it out, so its floor is higher.
_FLOOR_SHARE_OF_ROW = 0.005
# The error of a table of moment distribution is a share of the largest moment, however small the answer is.
_FLOOR_SHARE_AFTER_CYCLES = 0.01
# Stopping the table uses up half of that at most. A wider window round a carried answer would let guesses in.
_CARRIED_FLOOR_SHARE_AFTER_CYCLES = 0.005
# A row below this share of its table's largest is the solver's rounding error.
_NEGLIGIBLE = 1e-10


def number_part(spec: PartSpec, context: BuildContext) -> Part:
    """The template writes its answer in one unit, which a course in US units restates in another."""
    restatement = context.reader.scope.restatement
    written_unit = parse_unit(context.reader.text(spec.unit))
    unit = restatement.unit(written_unit)
    question = _question(spec, written_unit, context)

    def answer_from(lookup: Lookup) -> float:
        value = _value(question, written_unit, lookup, context)
        return 0.0 if abs(value) < _NEGLIGIBLE * context.table_peak else value

    answer = answer_from(context.solved)
    direction = direction_of(spec.positive, question, context)
    _check_stiffness(question, unit, answer, context)
    largest = _largest_of_kind(question, unit, context)
    floor = _FLOOR_SHARE * largest
    if isinstance(spec, RowSpec):
        floor = _FLOOR_SHARE_OF_ROW * max(largest, context.table_peak)
    carried_floor = floor
    if context.is_iterated and rests_on_cycles(question.quantities):
        floor = max(floor, _FLOOR_SHARE_AFTER_CYCLES * largest)
        carried_floor = max(carried_floor, _CARRIED_FLOOR_SHARE_AFTER_CYCLES * largest)
    elif context.is_iterated:
        floor = max(floor, _FLOOR_SHARE_OF_ROW * largest)
    with at(spec.tolerance):
        tolerance = read_tolerance(spec.tolerance, context.reader, written_unit, floor=floor)
        carried_tolerance = read_tolerance(spec.tolerance, context.reader, written_unit, floor=carried_floor)
    blank = _blank_key(question, unit, direction, context)
    if _is_pull_of_cable(question, unit, context):
        blank = replace(blank, also="tension" if direction.sign * answer > 0 else "compression")

    def key_of(value: float) -> NumberKey:
        # Adding zero turns -0.0 into 0.0.
        return replace(blank, value=direction.sign * value + 0.0, tolerance=tolerance.of(value))

    def carried_key(answer: float) -> NumberKey:
        return replace(key_of(direction.sign * answer), tolerance=carried_tolerance.of(answer))

    # Energies are sums of squares, so a small one loses nothing to rounding.
    is_energy = any(kind_of(quantity) is Kind.ENERGY for quantity in question.quantities)
    beside = 0 if is_energy else largest
    if not beside and question.only_quantity() is None:
        beside = _largest_term(question, answer_from, answer, context)
    return Part(
        key=key_of(answer),
        derive=lambda lookup: key_of(answer_from(lookup)),
        quantities=question.quantities,
        note=tolerance.words,
        convention=direction.words,
        beside=beside,
        sign=direction.sign * question.sign,
        key_for=carried_key,
        subject=question.only_quantity(or_negated=True),
    )


def solved_number(spec: PartSpec, context: BuildContext) -> float:
    """The answer alone, without the work of making its part."""
    written_unit = parse_unit(context.reader.text(spec.unit))
    return _value(_question(spec, written_unit, context), written_unit, context.solved, context)


def _value(question: Question, written_unit: Unit, lookup: Lookup, context: BuildContext) -> float:
    """In the student's unit, and with the sign that the template's expression gives."""
    as_written = question.using(lookup).number(question.node, written_unit)
    return context.reader.scope.restatement.value(as_written, written_unit)


def _question(spec: PartSpec, unit: Unit, context: BuildContext) -> Question:
    if context.stiffness and context.structure.is_symbolic:
        raise ExgenError("with `symbols` the answer is a formula. Add `kind: formula`.")
    node = context.reader.branch(spec.answer)
    question, value = context.asker.ask(node, _answer_scope(context.reader.scope, node, unit))
    is_pure_number = isinstance(value, Amount) and value.dimension == NUMBER
    if is_pure_number and not question.terms and unit.measures != NUMBER:
        raise ExgenError("a parameter that an answer uses directly needs a `unit`.")
    return question


def _blank_key(question: Question, unit: Unit, direction: Direction, context: BuildContext) -> NumberKey:
    """A key with no value yet. It holds all that reading needs, which depends on the question alone."""
    blank = partial(NumberKey, value=0.0, tolerance=0.0, unit=unit.text, positive=direction.sense)
    quantity = question.only_quantity(or_negated=True)
    if quantity is None:
        return blank()
    structure = context.structure
    blank = partial(blank, inward=inward_sense(structure, quantity), unit_load=unit_load_of(structure, quantity))
    if question.only_quantity() is None:
        # The sheet states none of the conventions below for a negated quantity.
        return blank()
    origin = origin_of(structure, quantity)
    bends = bending_sense(structure, quantity)
    if bends and direction.sign < 0:
        bends = OPPOSITES[bends]
    return blank(
        faces=stretched_faces(structure, quantity, direction.sign),
        origin=origin,
        also=bends,
        is_position=is_position(quantity),
        origin_side=outer_side(structure, origin),
        turn=turning_sense(quantity),
    )


def _is_pull_of_cable(question: Question, unit: Unit, context: BuildContext) -> bool:
    """Whether it is a cable's horizontal reaction, which students call a tension whichever way it points."""
    if len(question.quantities) != 1 or unit.dimension != FORCE:
        return False
    (quantity,) = question.quantities
    return quantity.name == "Rx" and all(member.cable for member in context.structure.members_at(quantity.joint))


def integer_part(spec: PartSpec, context: BuildContext) -> Part:
    question, solved_value = context.asker.ask(context.reader.branch(spec.answer))
    dimension = solved_value.dimension if isinstance(solved_value, Amount) else None
    if dimension and dimension != NUMBER:
        raise ExgenError(f"`kind: integer` is for a count, and this is {dimension.describe()}. Leave `kind` out.")
    quantity = question.only_quantity()
    is_static_degree = quantity is not None and quantity.name == "static_degree"

    def derive(lookup: Lookup) -> IntegerKey:
        value = float(question.using(lookup).number(question.node, NUMBER))
        if not value.is_integer():
            raise ExgenError(f"the answer {format_number(value)} is not a whole number.")
        return IntegerKey(int(value), is_static_degree=is_static_degree)

    return Part(
        key=derive(context.solved),
        derive=derive,
        quantities=question.quantities,
        note="a whole number",
        subject=quantity,
        key_for=lambda value: IntegerKey(round(value), is_static_degree=is_static_degree),
    )


def _answer_scope(scope: Scope, node: Node, unit: Unit) -> Scope:
    """A parameter with no unit is a pure number here, so that it cannot pass for a force or a length."""
    if isinstance(node, Call) and node.name in SIGNATURES:
        # A lone quantity has parameters only in its arguments, which are read in the template's own scope.
        return scope

    def pure(value: Value) -> Value:
        if isinstance(value, Amount) and value.dimension is None:
            return Amount(value.number, NUMBER, value.unit)
        return value

    return replace(scope, names={name: pure(value) for name, value in scope.names.items()}, bare=unit)


def _check_stiffness(question: Question, unit: Unit, value: float, context: BuildContext) -> None:
    """The unit must be per EI or EA exactly when the answer is. An answer of zero fits either."""
    if context.stiffness is None or not question.terms or context.is_issued:
        return
    if unit.times or (has_stiffness_entry(question.quantities) and not unit.per):
        _check_multiple(context.stiffness.times(question.size), unit, value, context)
        return
    per = context.stiffness.per(question.size, question.quantities)
    if per and per != unit.per:
        instead = context.structure.units.unit(unit.measures, per).text
        raise ExgenError(f"this needs the real {per}, which is not given. Give it, or ask in {instead}.")
    if unit.per and not per and value:
        raise ExgenError(f"this answer is not a multiple of 1/{unit.per}. Take /{unit.per} out of its unit.")


def _check_multiple(times: str | None, unit: Unit, value: float, context: BuildContext) -> None:
    """The unit must be a multiple of the stiffness that the answer is a multiple of."""
    if times == unit.times or not value:
        return
    instead = context.structure.units.unit(unit.measures, times=times).text
    if times:
        raise ExgenError(f"this needs the real {times}, which is not given. Give it, or ask in {instead}.")
    raise ExgenError(f"this answer is not a multiple of {unit.times}. Ask in {instead}.")


def _largest_of_kind(question: Question, unit: Unit, context: BuildContext) -> float:
    """For a reaction, say, the largest force in the structure. Zero if the answer is more than one quantity."""
    quantity = question.only_quantity(or_negated=True)
    kind = kind_of(quantity) if quantity else None
    if kind is None or kind in (Kind.COUNT, Kind.TRUTH):
        return 0.0
    return context.structure.units.to_unit(context.analysis.largest(kind), unit)


def _largest_term(
    question: Question, answer_from: Callable[[Lookup], float], answer: float, context: BuildContext
) -> float:
    """How much the answer moves without one of its quantities.

    Where it is a multiple of one, as N(AB) / length(AB) is, that one is taken at the largest of its kind.
    """

    def term(dropped: Quantity) -> float:
        try:
            rest = answer_from(lambda quantity: 0.0 if quantity == dropped else context.solved(quantity))
        except ExgenError:
            return 0.0
        kind = kind_of(dropped)
        if answer and not rest and kind in (Kind.FORCE, Kind.MOMENT, Kind.DISPLACEMENT, Kind.ROTATION):
            return abs(answer * context.analysis.largest(kind) / context.solved(dropped))
        return abs(rest - answer)

    return max(map(term, question.quantities), default=0.0)
