"""A part whose answer is a formula: in the structure's symbols, or in x along a member."""

from collections.abc import Sequence
from typing import Any

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call, Name, Number
from exgen.grading.kinds.formula import FormulaKey, evaluate
from exgen.mechanics.rounded_ends import end_if_rounded
from exgen.mechanics.scalars import format_number, is_formula, raised
from exgen.mechanics.units import LENGTH, parse_unit
from exgen.problems.parts.direction import Direction, direction_of
from exgen.problems.parts.interval import FORCES, Interval, field_unit, intervals_of
from exgen.problems.parts.number import tolerance_rule
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.senses import turning_sense
from exgen.problems.template import PartSpec
from exgen.structure_files.asking import Lookup

# Just inside the ends, where a step has no value.
_SHARES = (0.001, 0.13, 0.29, 0.51, 0.68, 0.89, 0.999)
_SAMPLES = 14


def formula_part(spec: PartSpec, setting: BuildContext) -> Part:
    node = setting.reader.branch(spec.answer)
    if isinstance(node, Call) and node.name in FORCES and node.arguments[1:] == (Name("x"),):
        question, _ = setting.asker.ask(Call(node.name, (node.arguments[0], Number("0"), Name("after"))))
        member = str(question.quantities[0].arguments[0])
        interval = _interval(spec, setting, node.name, member)
        return _in_x(spec, setting, interval, direction_of(spec.positive, question, setting))
    question, _ = setting.asker.ask(node)
    direction = direction_of(spec.positive, question, setting)
    if setting.stiffness and (per := setting.stiffness.per(question.size, question.quantities)):
        raise ExgenError(f"this depends on {per}. List it in `symbols`, and add `section: {{{per}: {per}}}`.")
    tolerance, rule = tolerance_rule(spec.tolerance, setting, parse_unit(""), 0)
    only = question.only_quantity()
    turn = turning_sense(only) if only else ""

    def derive(lookup: Lookup) -> FormulaKey:
        value = direction.sign * question.using(lookup).amount(node).number
        if setting.analysis.structure.is_symbolic:
            exact: Any = value + 0 * next(iter(setting.analysis.structure.joints.values()))[0]
            return _symbolic_key(exact.formula, _samples(exact), tolerance(1), direction.sense, turn)
        return FormulaKey(repr(value), format_number(value), [{}], [value], [tolerance(value)])

    key = derive(setting.solved)
    return Part(key, derive, question.quantities, f"a formula in {', '.join(key.symbols)}, {rule}", direction.words)


def _interval(spec: PartSpec, setting: BuildContext, field: str, member: str) -> Interval:
    pieces, reader = intervals_of(field, member, setting), setting.reader
    start, end = pieces[0].start, pieces[-1].end
    if spec.interval:
        start, end = (reader.number(bound, LENGTH) * reader.scope.restatement.factor(LENGTH) for bound in spec.interval)
        end = end_if_rounded(end, pieces[-1].end)
    if float(start) >= float(end):
        raise ExgenError("`interval` must run from the smaller x to the larger.")
    slack = 1e-9 * float(pieces[-1].end)
    if not any(float(p.start) - slack <= float(start) < float(end) <= float(p.end) + slack for p in pieces):
        stops = ", ".join(format_number(stop) for stop in (pieces[0].start, *(piece.end for piece in pieces)))
        raise ExgenError(f"the question is ambiguous: {field} has one formula only between {stops}. Set `interval`.")
    return Interval(field, member, start, end)


def _in_x(spec: PartSpec, setting: BuildContext, interval: Interval, direction: Direction) -> Part:
    structure = setting.analysis.structure
    whole = setting.analysis.solution.field(interval.member, interval.field)
    written, factor = field_unit(interval.field, spec.unit, setting)
    tolerance, rule = tolerance_rule(spec.tolerance, setting, written, 0)
    turn = turning_sense(interval.ends[0])

    def derive(lookup: Lookup) -> FormulaKey:
        if structure.is_symbolic:
            from exgen.mechanics.symbolic.equations import interval_formula

            formula = direction.sign * interval_formula(whole.piece_at(interval.at(0.5)))
            return _symbolic_key(formula, _samples(interval.end, interval), tolerance(1), direction.sense, turn)
        curve = interval.curve(lookup, whole.peak()) * (direction.sign * factor)
        values = [curve(interval.at(share)) for share in _SHARES]
        terms = [(c, k) for k, c in enumerate(curve.coefficients) if c]
        text = " + ".join(f"{c:.12g}" + ("", "*x", "*x^2", "*x^3")[k] for c, k in terms) or "0"
        printed = " + ".join(format_number(c, 5) + "x" * (k > 0) + raised(k) * (k > 1) for c, k in terms) or "0"
        return FormulaKey(
            text.replace("+ -", "- "),
            printed.replace("+ −", "− "),
            [{"x": interval.at(share)} for share in _SHARES],
            values,
            [tolerance(max(map(abs, values)))] * len(values),
            setting.reader.scope.restatement.unit(written).text,
            direction.sense,
            turn,
        )

    key, length = derive(setting.solved), "" if structure.is_symbolic else f" in {structure.units.length}"
    limits = f"{format_number(interval.start, 6)} < x < {format_number(interval.end, 6)}".replace(" ", "\xa0")
    origin = structure.member(interval.member).start
    note = f"a formula in {', '.join(key.symbols)}, with x{length} from {origin}, for {limits}; {rule}"
    return Part(key, derive, interval.ends, note, direction.words)


def _samples(exact: Any, interval: Interval | None = None) -> list[dict[str, float]]:
    """Values of the symbols that meet the assumptions, wide enough apart for each term to lead somewhere."""
    symbols = exact.symbols
    possible = symbols.possible.nonzero()[0][:500]
    points = []
    for count, k in enumerate(possible[:: max(1, len(possible) // _SAMPLES)][:_SAMPLES]):
        points.append({symbol.name: float(f"{values[k]:.6g}") for symbol, values in symbols.samples.items()})
        if interval and is_formula(position := interval.at(_SHARES[1 + count % 5])):
            points[-1]["x"] = float(symbols.number(position).samples[k])
    return points


def _symbolic_key(formula: Any, points: Sequence[dict[str, float]], share: float, sense: str, turn: str) -> FormulaKey:
    from exgen.mechanics.symbolic.formula_text import write

    terms = [str(term) for term in formula.expand().as_ordered_terms()]
    sizes = [[evaluate(term, point) for term in terms] for point in points]
    tolerances = [share * sum(map(abs, row)) for row in sizes]
    expanded = formula.expand() if len(terms) < 5 else formula
    return FormulaKey(
        str(expanded).replace("**", "^"), write(expanded), points, list(map(sum, sizes)), tolerances, "", sense, turn
    )
