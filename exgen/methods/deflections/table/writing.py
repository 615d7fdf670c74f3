"""Writing the table's cases down, and adding them up."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.derivation.expressions import ZERO, Expr, Term, total
from exgen.derivation.measures import A_FORCE, A_LENGTH, A_MOMENT, Amount, Measure
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.lettering import as_label
from exgen.mechanics.units import FORCE, LENGTH, NUMBER, Dimension
from exgen.methods.deflections.table import wording
from exgen.methods.deflections.table.cases import Case
from exgen.methods.deflections.table.drawing import case_sketch
from exgen.methods.deflections.table.entries import Kind
from exgen.methods.deflections.table.span import Movement, Span
from exgen.methods.statics.bodies import caption
from exgen.methods.statics.geometry import difference

_LOAD_MEASURES = {Kind.FORCE: A_FORCE, Kind.COUPLE: A_MOMENT}
_AN_INTENSITY = Measure(FORCE.times(LENGTH, -1))
# For a load that reaches the far end, and for one that stops short.
_LOAD_WORDS = {
    Kind.FORCE: (wording.FORCE_AT_FREE_END, wording.FORCE),
    Kind.COUPLE: (wording.COUPLE_AT_FREE_END, wording.COUPLE),
    Kind.UNIFORM: (wording.FULL_UNIFORM, wording.UNIFORM),
    Kind.RISING: (wording.FULL_RISING, wording.RISING),
    Kind.FALLING: (wording.FULL_FALLING, wording.FALLING),
}


def write_movement(
    working: Working,
    cases: Sequence[Case],
    movement: Movement,
    symbol: str,
    *,
    per: Dimension = NUMBER,
    is_drawn: bool = True,
) -> Value:
    """In the present step: each case in words, with its drawing and its formula, and then their sum.

    Under a unit load, the movement is `per` that load's dimension.
    """
    return write_movements(working, cases, {symbol: movement}, per=per, is_drawn=is_drawn)[symbol]


def write_movements(
    working: Working,
    cases: Sequence[Case],
    movements: Mapping[str, Movement],
    *,
    per: Dimension = NUMBER,
    is_drawn: bool = True,
) -> dict[str, Value]:
    """The same for several movements, by their symbols, with each case drawn once."""
    if not cases:
        working.say(wording.NO_CASES)
        return {symbol: working.find(symbol, ZERO, movement.measure) for symbol, movement in movements.items()}
    if len(cases) == 1:
        return write_case(working, cases[0], movements, per=per, is_drawn=is_drawn)
    shares = [
        write_case(working, case, movements, number, per=per, is_drawn=is_drawn)
        for number, case in enumerate(cases, start=1)
    ]
    return {symbol: working.show(sum_of(cases, shares, symbol), label=wording.SUM) for symbol in movements}


def sum_of(cases: Sequence[Case], shares: Sequence[Mapping[str, Value]], symbol: str) -> Value:
    """`shares` holds what `write_case` gave for each case."""
    terms = [Term(share[symbol], case.source) for case, share in zip(cases, shares, strict=True)]
    return Value(symbol, total(terms), shares[0][symbol].measure)


def write_case(
    working: Working,
    case: Case,
    movements: Mapping[str, Movement],
    number: int | None = None,
    *,
    per: Dimension = NUMBER,
    is_drawn: bool = True,
) -> dict[str, Value]:
    """Gives its share of each movement. A case with a `number` adds that to each symbol."""
    terms = {symbol: case.term(movement) for symbol, movement in movements.items()}
    if is_drawn:
        title = wording.CASE_TITLE(number=str(number)) if number else wording.TABLE_CASE_TITLE
        deflections = {
            _numbered(symbol, number): movement.x
            for symbol, movement in movements.items()
            if not movement.is_rotation and terms[symbol] is not ZERO
        }
        rotations = {
            as_label(f"${_numbered(symbol, number)}$"): movement.x
            for symbol, movement in movements.items()
            if movement.is_rotation and terms[symbol] is not ZERO
        }
        working.draw(
            lambda: case_sketch(
                case,
                caption(title, working.structure),
                case.lengths_in(terms.values()),
                {as_label(f"${symbol}$"): x for symbol, x in deflections.items()},
                rotations,
            )
        )
    if case.is_part:
        working.say_once(wording.IN_PARTS)
    load = load_in_words(case)
    values = _values(case, list(terms.values()))
    opening = wording.CASE if number else wording.ONLY_CASE
    working.say(opening(number=str(number), load=wording.WITH_VALUES(load=load, values=values) if values else load))
    for movement in movements.values():
        for remark in _remarks(case, movement):
            working.say_once(remark)
    return {
        symbol: working.find(_numbered(symbol, number), terms[symbol], measure_of(case.span, movement, per))
        for symbol, movement in movements.items()
    }


def _remarks(case: Case, movement: Movement) -> list[Sentence]:
    """What a reader must know to use the formula for this deflection again."""
    if movement.is_rotation or case.span.wall:
        return []
    distance = abs(difference(movement.x, case.span.beam.joints[case.origin]))
    is_at_midspan = not difference(2 * distance, case.span.length)
    if case.kind is Kind.FORCE and is_at_midspan and difference(distance, case.reach):
        return [wording.SHORTER_DISTANCE(distance=case.a if float(case.reach) < float(distance) else case.b)]
    return []


def measure_of(span: Span, movement: Movement, per: Dimension = NUMBER) -> Measure:
    measure = movement.measure.over(span.rigidity.per)
    if per == NUMBER:
        return measure
    return replace(measure, dimension=measure.dimension.times(per, -1), own_unit="")


def _numbered(symbol: str, number: int | None) -> str:
    if number is None:
        return symbol
    if symbol.endswith("}"):
        return f"{symbol[:-1]},{number}}}"
    return f"{symbol}_{{{number}}}"


def _values(case: Case, terms: Sequence[Expr]) -> list[Sentence]:
    """What each letter of its formulas stands for. One that is the problem's own needs no saying."""
    load_measure = Measure() if case.is_unit else _LOAD_MEASURES.get(case.kind, _AN_INTENSITY)
    measures = {case.load: load_measure} | dict.fromkeys(case.lengths_in(terms), A_LENGTH)
    is_symbolic = case.span.beam.structure.is_symbolic
    return [
        wording.EQUALS(symbol=given, amount=Amount(given, measure))
        for given, measure in measures.items()
        if not is_symbolic or str(given.stored) != given.symbol
    ]


def load_in_words(case: Case) -> Sentence:
    """Such as "a downward point load at the free end of a cantilever"."""
    if case.kind is Kind.COUPLE:
        sense = wording.CLOCKWISE if float(case.size) > 0 else wording.ANTICLOCKWISE
    else:
        sense = wording.DOWNWARD if float(case.size) > 0 else wording.UPWARD
    to_the_end, short_of_it = _LOAD_WORDS[case.kind]
    words = to_the_end if case.a is case.length else short_of_it
    if case.a is ZERO:
        words = wording.COUPLE_AT_END
    elif case.kind is Kind.FORCE and not case.span.wall and not difference(2 * case.reach, case.span.length):
        words = wording.FORCE_AT_MIDSPAN
    return words(sense=sense, joint=case.origin, beam=wording.CANTILEVER if case.span.wall else wording.SIMPLE_SPAN)
