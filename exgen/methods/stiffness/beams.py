"""The stiffness matrix of a member that bends, in the global axes.

The table's matrix is in the member's own axes: for a movement across each end, to the left of the way from its first
end to its second, and for the turn of each end. A movement along x or y has a share across the member and a share
along it, and those turn the table's entries into global ones.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from exgen.derivation.expressions import EA, EI, ONE, ZERO, Expr, Letter, total
from exgen.derivation.measures import A_LENGTH, Amount, Measure, Numbers
from exgen.derivation.values import Value
from exgen.mechanics.model import Member
from exgen.mechanics.units import RIGIDITY
from exgen.methods.indeterminate.spans.cases import coefficient
from exgen.methods.indeterminate.spans.span import Span
from exgen.methods.statics.geometry import Bearing
from exgen.methods.stiffness import wording
from exgen.methods.stiffness.freedoms import Place, Way
from exgen.methods.stiffness.model import BEARINGS, Beam, Model, end_force_symbol
from exgen.methods.stiffness.pictures import column_sketches


class _Entries(NamedTuple):
    """The force from a movement across, the moment from that, and the moments at the two ends from turning one."""

    shear: Expr = ZERO
    coupling: Expr = ZERO
    near: Expr = ZERO
    far: Expr = ZERO


def across(span: Span) -> Bearing:
    """Upward on a level member, and to the left on a column."""
    return span.down.reversed()


def along(span: Span) -> Bearing:
    """From its first end to its second."""
    return span.down.turned_left()


def pinned_joints(span: Span) -> list[str]:
    structure = span.loading.structure
    return [end.joint for end in span.ends if structure.is_pinned(span.members[0], end.joint)]


def beam_element(model: Model, member: Member) -> Beam:
    """Works out the entries of its matrix."""
    span = Span.of_member(model.loading, member)
    stretches = model.freedoms.stretches(member)
    places = _places(span, stretches=stretches)
    _introduce(model, span, places)
    entries = _bending_entries(model, span)
    axial: Expr = ZERO
    if stretches:
        size = model.rigidity(member, EA) / span.length
        axial = Value(f"(EA/L)_{{{span.name}}}", size, model.stiffness_measure())
        model.working.say_once(wording.ALSO_STRETCHES)
        model.working.show_together(axial)
    matrix = {(row, column): _entry(span, entries, axial, row, column) for row in places for column in places}
    if not (span.is_level or span.is_upright):
        matrix = _with_names(model, span, matrix)
    return Beam(member, places, matrix, span, axial)


def _places(span: Span, *, stretches: bool) -> list[Place]:
    """In the order of its rows."""
    ways = [way for way, bearing in BEARINGS.items() if stretches or bearing.along(across(span)) is not ZERO]
    places = []
    for end in span.ends:
        places += [Place(end.joint, way) for way in ways]
        if end.joint not in pinned_joints(span):
            places.append(Place(end.joint, Way.TURN))
    return places


def _introduce(model: Model, span: Span, places: Sequence[Place]) -> None:
    working = model.working
    if not model.beams:
        working.say(wording.BEAM_FORCE_NAMES if model.freedoms.is_plain_beam else wording.END_FORCE_NAMES)
        working.say(wording.BEAM_MATRIX_IS)
        working.display(wording.BEAM_MATRIX)
    if span.is_upright and not working.has_said(wording.COLUMN_MATRIX):
        working.draw(lambda: column_sketches(span, places))
        working.say_once(wording.COLUMN_MATRIX)
    rigidity = model.rigidity(span.members[0], EI)
    size = Amount(span.length, A_LENGTH)
    stated = Numbers(rigidity) if model.symbol else Amount(rigidity, Measure(RIGIDITY))
    rows = [wording.IN_SYMBOLS(expression=Letter(end_force_symbol(span.members[0], place))) for place in places]
    working.say(wording.MEMBER_HAS(member=span.name, rows=rows, length=size, rigidity=stated))


def _bending_entries(model: Model, span: Span) -> _Entries:
    working = model.working
    pinned = pinned_joints(span)
    if len(pinned) == 2:
        working.say(wording.PINNED_AT_BOTH)
        return _Entries()
    if pinned:
        working.say(wording.PINNED_AT_ONE(joint=pinned[0]))
        values = [_term(model, span, 3, 3, 12), _term(model, span, 3, 2, 6), _term(model, span, 3, 1, 4)]
    else:
        values = [_term(model, span, 12, 3, 6), _term(model, span, 6, 2, 12)]
        values += [_term(model, span, 4, 1, 3, 2), _term(model, span, 2, 1, 4)]
    working.show_together(*values[:2])
    working.show_together(*values[2:])
    return _Entries(*values)


def _term(model: Model, span: Span, multiple: int, power: int, *neighbours: int) -> Value:
    """Such as 12EI/L³. `neighbours` are the multiples that a student might take in its place."""
    size = coefficient(multiple, *neighbours) * model.rigidity(span.members[0], EI) / span.length**power
    force, movement = {1: (Way.TURN, Way.TURN), 2: (Way.TURN, Way.Y), 3: (Way.Y, Way.Y)}[power]
    divisor = "L" if power == 1 else f"L^{{{power}}}"
    return Value(f"({multiple}EI/{divisor})_{{{span.name}}}", size, model.stiffness_measure(force, movement))


def _entry(span: Span, entries: _Entries, axial: Expr, row: Place, column: Place) -> Expr:
    if row.way is Way.TURN and column.way is Way.TURN:
        return entries.near if row == column else entries.far
    bending = _share(span, row, across(span)) * _share(span, column, across(span))
    if Way.TURN in (row.way, column.way):
        return entries.coupling * bending
    stretching = _share(span, row, along(span)) * _share(span, column, along(span))
    return total([axial * stretching, entries.shear * bending])


def _share(span: Span, place: Place, bearing: Bearing) -> Expr:
    """How far a unit movement of this place takes the first end along the bearing, beyond the second."""
    if place.way is Way.TURN:
        return ONE
    share = BEARINGS[place.way].along(bearing)
    return share if place.joint == span.first else -share


def _with_names(
    model: Model, span: Span, matrix: Mapping[tuple[Place, Place], Expr]
) -> dict[tuple[Place, Place], Expr]:
    """The entries of a sloping member are sums and products, of which five are worked out and the rest repeat."""
    model.working.say_once(wording.SLOPING_MATRIX)
    letters = {Way.X: "x", Way.Y: "y", Way.TURN: "θ"}
    found: dict[frozenset[Way], Value] = {}
    named = dict(matrix)
    for (row, column), entry in matrix.items():
        ways = frozenset([row.way, column.way])
        if ways == {Way.TURN}:
            continue
        if ways not in found:
            symbol = f"k_{{{letters[row.way]}{letters[column.way]},{span.name}}}"
            found[ways] = model.working.find(symbol, entry, model.stiffness_measure(row.way, column.way))
        named[row, column] = found[ways] if entry.number * found[ways].number > 0 else -found[ways]
    return named
