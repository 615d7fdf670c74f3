"""A part whose answer is a formula: in the structure's symbols, or in x along a member.

A formula is marked by its values, so the key holds some points and the value at each.
"""

from itertools import cycle
from typing import Any

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Name, Node, Number, walk
from exgen.grading.kinds.formula import FormulaKey, evaluate
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.rounded_ends import end_if_rounded
from exgen.mechanics.scalars import format_number, is_formula
from exgen.mechanics.units import parse_unit
from exgen.problems.parts.direction import Direction, direction_of
from exgen.problems.parts.interval import FORCES, Interval, field_unit, intervals_of
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.parts.schema import PartSpec
from exgen.problems.parts.tolerance import Tolerance, read_tolerance
from exgen.problems.senses import turning_sense
from exgen.structure_files.asking import Lookup

# Where along an interval a formula in x is tried. The outer two are just inside the ends, where a step has no value.
_INNER_SHARES = (0.13, 0.29, 0.51, 0.68, 0.89)
_SHARES = (0.001, *_INNER_SHARES, 0.999)
# A formula in symbols is tried at this many points, spread evenly over the first samples that meet the assumptions.
_POINTS = 14
_SAMPLES_CONSIDERED = 500
# A longer formula is shown as it was found, not multiplied out.
_MAX_EXPANDED_TERMS = 4
# The share of a member's length by which an `interval` may pass a break.
_SLACK = 1e-9

# A value for each symbol.
_Point = dict[str, float]


def formula_part(spec: PartSpec, context: BuildContext) -> Part:
    node = context.reader.branch(spec.answer)
    if isinstance(node, Call) and node.name in FORCES and node.arguments[1:] == (Name("x"),):
        return _part_in_x(node, spec, context)
    if Name("x") in walk(node) and "x" not in context.reader.scope.names:
        raise ExgenError(
            "a formula in x is written as M(AB, x), with x from that member's first joint. For one origin along "
            "a beam, make it one member, and give each part its `interval`."
        )
    return _part_in_symbols(node, spec, context)


def _part_in_symbols(node: Node, spec: PartSpec, context: BuildContext) -> Part:
    question = context.asker.ask(node).question
    direction = direction_of(spec.positive, question, context)
    per = context.stiffness.per(question.size, question.quantities) if context.stiffness else None
    if per:
        raise ExgenError(f"this depends on {per}. List it in `symbols`, and add `section: {{{per}: {per}}}`.")
    tolerance = read_tolerance(spec.tolerance, context.reader, parse_unit(""))
    quantity = question.only_quantity()
    turn = turning_sense(quantity) if quantity else ""

    def derive(lookup: Lookup) -> FormulaKey:
        value = direction.sign * question.using(lookup).amount(node).number
        if context.structure.is_symbolic:
            exact = _as_exact(value, context.structure)
            return _symbolic_key(exact.formula, _points(exact.symbols), tolerance, direction, turn)
        return FormulaKey(
            formula=repr(value),
            printed=format_number(value),
            points=[{}],
            values=[value],
            tolerances=[tolerance.of(value)],
        )

    key = derive(context.solved)
    note = f"a formula in {', '.join(key.symbols)}, {tolerance.words}"
    return Part(
        key=key,
        derive=derive,
        quantities=question.quantities,
        note=note,
        convention=direction.words,
        sign=direction.sign * question.sign,
        subject=question.only_quantity(or_negated=True),
    )


def _as_exact(value: float, structure: Structure) -> Any:
    """Even a plain number becomes a formula when zero times a coordinate, which is one, is added to it."""
    x, _ = next(iter(structure.joints.values()))
    return value + 0 * x


def _part_in_x(call: Call, spec: PartSpec, context: BuildContext) -> Part:
    """For an answer such as M(AB, x). Its value at x = 0 gives the member and the sign convention."""
    at_start = Call(call.name, (call.arguments[0], Number("0"), Name("after")))
    question = context.asker.ask(at_start).question
    interval = _interval(call.name, question.quantities[0].member, spec, context)
    direction = direction_of(spec.positive, question, context)
    along_member = context.analysis.solution.field(interval.member, interval.field)
    unit = field_unit(Quantity(interval.field), spec.unit, context)
    tolerance = read_tolerance(spec.tolerance, context.reader, unit.written)
    turn = turning_sense(interval.ends[0])

    def derive(lookup: Lookup) -> FormulaKey:
        if context.structure.is_symbolic:
            from exgen.mechanics.symbolic.equations import interval_formula

            formula = direction.sign * interval_formula(along_member.piece_at(interval.at(0.5)))
            end: Any = interval.end
            return _symbolic_key(formula, _points(end.symbols, interval), tolerance, direction, turn)
        curve = interval.curve(lookup, along_member.peak()) * (direction.sign * unit.factor)
        positions = [interval.at(share) for share in _SHARES]
        values = [curve(x) for x in positions]
        largest = max(abs(value) for value in values)
        return FormulaKey(
            formula=_as_typed(curve),
            printed=_as_printed(curve),
            points=[{"x": x} for x in positions],
            values=values,
            tolerances=[tolerance.of(largest)] * len(values),
            unit=unit.asked.text,
            positive=direction.sense,
            turn=turn,
        )

    key = derive(context.solved)
    note = f"a formula in {', '.join(key.symbols)}, {_meaning_of_x(interval, context.structure)}; {tolerance.words}"
    return Part(
        key=key,
        derive=derive,
        quantities=interval.ends,
        note=note,
        convention=direction.words,
        symbol=f"{interval.field}(x)",
    )


def _interval(field: str, member: str, spec: PartSpec, context: BuildContext) -> Interval:
    """The part's `interval`, or else the whole member. One formula must hold all along it."""
    pieces = intervals_of(field, member, context)
    start = pieces[0].start
    length = pieces[-1].end
    end = length
    if spec.interval:
        start, end = (context.reader.position(bound) for bound in spec.interval)
        end = end_if_rounded(end, length)
    if float(start) >= float(end):
        raise ExgenError("`interval` must run from the smaller x to the larger.")
    slack = _SLACK * float(length)
    for piece in pieces:
        if float(piece.start) - slack <= float(start) and float(end) <= float(piece.end) + slack:
            return Interval(field=field, member=member, start=start, end=end)
    stops = [pieces[0].start] + [piece.end for piece in pieces]
    listed = ", ".join(format_number(stop) for stop in stops)
    raise ExgenError(f"the question is ambiguous: {field} has one formula only between {listed}. Set `interval`.")


def _meaning_of_x(interval: Interval, structure: Structure) -> str:
    origin = structure.member(interval.member).start
    limits = f"{format_number(interval.start, 6)} < x < {format_number(interval.end, 6)}"
    limits = limits.replace(" ", "\N{NO-BREAK SPACE}")
    if structure.is_symbolic:
        return f"with x from {origin}, for {limits}"
    return f"with x in {structure.units.length} from {origin}, for {limits}"


def _as_typed(curve: Polynomial) -> str:
    """As in 3 - 2*x^2."""
    powers_of_x = ("", "*x", "*x^2", "*x^3")
    terms = [f"{size:.12g}{powers_of_x[power]}" for power, size in enumerate(curve.coefficients) if size]
    return " + ".join(terms).replace("+ -", "- ") or "0"


def _as_printed(curve: Polynomial) -> str:
    """As in 3 − 2x²."""
    powers_of_x = ("", "x", "x²", "x³")
    terms = [format_number(size, 5) + powers_of_x[power] for power, size in enumerate(curve.coefficients) if size]
    return " + ".join(terms).replace("+ −", "− ") or "0"


def _points(symbols: Any, interval: Interval | None = None) -> list[_Point]:
    """Values of the symbols that meet the assumptions, wide enough apart for each term to lead somewhere.

    With an interval, each point also has an x inside it.
    """
    # The indexes of the samples that meet the assumptions.
    possible = symbols.possible.nonzero()[0][:_SAMPLES_CONSIDERED]
    stride = max(1, len(possible) // _POINTS)
    chosen = possible[::stride][:_POINTS]
    points = []
    for sample, share in zip(chosen, cycle(_INNER_SHARES)):
        point = {symbol.name: float(f"{values[sample]:.6g}") for symbol, values in symbols.samples.items()}
        if interval:
            position = interval.at(share)
            if is_formula(position):
                point["x"] = float(symbols.number(position).samples[sample])
        points.append(point)
    return points


def _symbolic_key(
    formula: Any, points: list[_Point], tolerance: Tolerance, direction: Direction, turn: str
) -> FormulaKey:
    """The tolerance at a point is a share of the sizes of the terms, since their sum may nearly cancel there."""
    from exgen.mechanics.symbolic.formula_text import write

    expanded = formula.expand()
    terms = [str(term) for term in expanded.as_ordered_terms()]
    share = tolerance.of(1)
    values = []
    tolerances = []
    for point in points:
        term_values = [evaluate(term, point) for term in terms]
        values.append(sum(term_values))
        tolerances.append(share * sum(abs(value) for value in term_values))
    shown = expanded if len(terms) <= _MAX_EXPANDED_TERMS else formula
    return FormulaKey(
        formula=str(shown).replace("**", "^"),
        printed=write(shown),
        points=points,
        values=values,
        tolerances=tolerances,
        positive=direction.sense,
        turn=turn,
    )
