"""A part's key: its value, tolerance and positive direction."""

import math
from dataclasses import replace

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Node, Operation, parse
from exgen.expressions.scope import Amount, Scope, Value
from exgen.grading.keys import OPPOSITES, NumberKey
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.quantities import Kind, Quantity, kind_of
from exgen.mechanics.scalars import format_number
from exgen.mechanics.stiffness import StiffnessCheck
from exgen.mechanics.units import NUMBER, Unit, parse_unit
from exgen.problems.asking import Asker, Question
from exgen.problems.field_reader import FieldReader
from exgen.problems.senses import convention, natural_sense, wordless_convention
from exgen.problems.template import PartSpec
from exgen.problems.variant import Part
from exgen.problems.yaml_file import at

DEFAULT_TOLERANCE = 0.01
FLOOR_SHARE = 0.001


def build_part(name: str, spec: PartSpec, reader: FieldReader, stiffness: StiffnessCheck | None) -> Part:
    analysis = stiffness.analysis if stiffness else None
    with at(spec.answer, f"part {name}"):
        unit, node = parse_unit(reader.text(spec.unit)), parse(reader.text(spec.answer))
        question, found = Asker(analysis, reader.scope).ask(node, _answer_scope(reader.scope, unit))
        if not question.terms and isinstance(found, Amount) and found.dimension == NUMBER != unit.measures:
            raise ExgenError("a parameter that an answer uses directly needs a `unit`.")
        sense, sign, note = _direction(spec, reader, question, unit, analysis)
        value = sign * _in_unit(question, analysis, unit) + 0.0
        _check_stiffness(question, unit, value, stiffness)
        floor = _floor(question, node, unit, analysis)
    with at(spec.tolerance, f"part {name}"):
        tolerance, rule = _tolerance(spec.tolerance, reader, unit, value, floor)
    key = NumberKey(value, tolerance, unit.text, sense)
    return Part(str(name), reader.text(spec.ask), key, spec.points, note, rule, question, sign)


def _answer_scope(scope: Scope, unit: Unit) -> Scope:
    """A parameter with no unit is a pure number here, so that it cannot pass for a force or a length."""

    def pure(value: Value) -> Value:
        return replace(value, dimension=NUMBER) if isinstance(value, Amount) and value.dimension is None else value

    return replace(scope, names={name: pure(value) for name, value in scope.names.items()}, bare=unit)


def _in_unit(question: Question, analysis: Analysis | None, unit: Unit) -> float:
    scope = question.using(analysis.value) if analysis else question.scope
    return scope.number(question.node, unit)


def _only_quantity(question: Question, node: Node) -> Quantity | None:
    return question.terms.get(node) if isinstance(node, Call) else None


def _direction(
    spec: PartSpec, reader: FieldReader, question: Question, unit: Unit, analysis: Analysis | None
) -> tuple[str, int, str]:
    """The positive direction, the sign that it gives the answer as written, and the words for the sheet."""
    wanted = reader.word(spec.positive, tuple(OPPOSITES)) if spec.positive else ""
    natural, note = _sense_as_written(question, unit, analysis) if analysis else ("", "")
    if not wanted:
        return natural, 1, convention(natural) or note
    if natural and wanted not in (natural, OPPOSITES[natural]):
        raise ExgenError(f"`positive` must be {natural} or {OPPOSITES[natural]} for this answer.")
    if note:
        raise ExgenError(f"`positive: {wanted}` does not describe this answer, which is {note}.")
    return wanted, -1 if natural and wanted != natural else 1, convention(wanted)


def _sense_as_written(question: Question, unit: Unit, analysis: Analysis) -> tuple[str, str]:
    """An answer such as -uy(B) or Ry(A) + Ry(B) has a direction if it reverses with its quantities."""
    structure, node = analysis.structure, question.node
    if quantity := _only_quantity(question, node):
        sense = natural_sense(structure, quantity)
        return sense, "" if sense else wordless_convention(structure, quantity)
    signed = {q: sense for q in question.quantities if (sense := natural_sense(structure, q))}
    if len(set(signed.values())) != 1:
        return "", ""

    def answer(trial: dict[Quantity, float]) -> float:
        return question.using(lambda q: trial[q] if q in trial else analysis.value(q)).number(node, unit)

    try:
        base = answer(dict.fromkeys(signed, 0.0))
        slopes = [answer(dict.fromkeys(signed, 0.0) | {q: 1.0}) - base for q in signed]
        is_odd = math.isclose(answer(dict.fromkeys(signed, -2.0)) - base, -2 * sum(slopes))
    except ExgenError:
        return "", ""
    sense = next(iter(signed.values()))
    if not is_odd or min(slopes) * max(slopes) <= 0:
        return "", ""
    return sense if slopes[0] > 0 else OPPOSITES[sense], ""


def _check_stiffness(question: Question, unit: Unit, value: float, stiffness: StiffnessCheck | None) -> None:
    if stiffness is None or not question.terms:
        return
    per = stiffness.per(question.size, question.quantities)
    if per and per != unit.per:
        instead = stiffness.analysis.structure.units.unit(unit.measures, per).text
        raise ExgenError(f"this needs the real {per}, which is not given. Give it, or ask in {instead}.")
    if unit.per and not per and value:
        raise ExgenError(f"this answer is not a multiple of 1/{unit.per}. Take /{unit.per} out of its unit.")


def _floor(question: Question, node: Node, unit: Unit, analysis: Analysis | None) -> float:
    while isinstance(node, Operation) and node.operator == "negate":
        node = node.operands[0]
    quantity = _only_quantity(question, node)
    kind = kind_of(quantity) if quantity else None
    if analysis is None or kind in (None, Kind.COUNT, Kind.TRUTH):
        return 0.0
    return FLOOR_SHARE * analysis.structure.units.to_unit(analysis.largest(kind), unit)


def _tolerance(field: str | None, reader: FieldReader, unit: Unit, value: float, floor: float) -> tuple[float, str]:
    if field is None:
        return max(DEFAULT_TOLERANCE * abs(value), floor), f"{format_number(100 * DEFAULT_TOLERANCE)} %"
    text = reader.text(field).strip()
    is_relative = text.endswith("%")
    size = reader.scope.number(text[:-1], NUMBER) if is_relative else reader.in_unit(unit).scope.number(text, unit)
    if size < 0 or (is_relative and size >= 100):
        raise ExgenError("a tolerance must not be negative, or 100% or more.")
    if is_relative:
        return size / 100 * abs(value) if value else floor, f"{format_number(size)} %"
    return size, f"{format_number(size, 6)} {unit.label}".strip()
