"""A part that asks for an influence line along the deck, as a diagram."""

from collections.abc import Sequence
from itertools import pairwise

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call
from exgen.figures.geometry import UP
from exgen.figures.outline import Leg, Outline
from exgen.grading.kinds.diagram import CURVED, DiagramKey
from exgen.mechanics.curves.piecewise import Piecewise, Side
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import SIGNATURES, Quantity
from exgen.mechanics.scalars import format_number, is_zero
from exgen.problems.parts.diagram_rules import FLOOR_SHARE, chosen_sense, direction_in, require_drawable
from exgen.problems.parts.interval import field_unit
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.parts.schema import PartSpec
from exgen.problems.parts.shapes import shape_of
from exgen.problems.parts.tolerance import read_tolerance
from exgen.problems.senses import natural_sense, turning_sense, unit_load_of
from exgen.structure_files.asking import Lookup

_REMEDY = "Give it fewer `stations`, or a shorter deck."


def influence_diagram_part(call: Call, spec: PartSpec, context: BuildContext) -> Part:
    """Its intervals run between the deck's joints, the effect's own section and the stations."""
    structure = context.structure
    effect = _effect(call, spec, context)
    require_drawable(len(structure.deck) - 1, structure, remedy=_REMEDY)
    line = context.analysis.influence_line(effect)
    peak = line.peak()
    _require_stiffness(effect, context)
    stops = _stops(line, spec, context)
    spans = list(pairwise(stops))
    require_drawable(len(spans), structure, remedy=_REMEDY)
    quantities: list[Quantity] = []
    for start, end in spans:
        quantities += [_ordinate(effect, start, "after", context), _ordinate(effect, end, "before", context)]
    first = quantities[0]
    units = field_unit(first, spec.unit, context)
    tolerance = read_tolerance(spec.tolerance, context.reader, units.written, floor=FLOOR_SHARE * peak * units.factor)
    direction = direction_in(first, chosen_sense(natural_sense(structure, first), spec, context), structure)
    shapes = [shape_of(line.piece_at(start).curve, start, end, peak).times(direction.sign) for start, end in spans]
    joints = {joint: complex(structure.joints[joint][0]) for joint in structure.deck}
    names = _names(stops, structure)

    def derive(lookup: Lookup) -> DiagramKey:
        # Adding zero turns -0.0 into 0.0.
        ordinates = [direction.sign * units.factor * lookup(quantity) + 0.0 for quantity in quantities]
        return DiagramKey(
            intervals=names,
            lengths=tuple(end - start for start, end in spans),
            degrees=tuple(shape.degree for shape in shapes),
            ordinates=tuple(ordinates),
            tolerances=tuple(tolerance.of(ordinate) for ordinate in ordinates),
            unit=units.asked.text,
            positive=direction.sense,
            turn=turning_sense(first),
            bulges=tuple(shape.bulge for shape in shapes),
            takes_any_curve=True,
            positive_is_up=True,
            unit_load=unit_load_of(structure, first),
        )

    return Part(
        key=derive(context.solved),
        derive=derive,
        quantities=tuple(quantities),
        note=tolerance.words,
        convention=direction.words,
        outline=Outline([Leg(complex(start), complex(end), side=UP) for start, end in spans], joints),
    )


def _effect(call: Call, spec: PartSpec, context: BuildContext) -> Quantity:
    if spec.along:
        raise ExgenError("an influence line runs along the whole `deck`, so it takes no `along`.")
    inner = call.arguments[0] if len(call.arguments) == 1 else None
    if not isinstance(inner, Call) or inner.name not in SIGNATURES:
        raise ExgenError("the diagram of an influence line names one effect and no position, as in influence(Ry(B)).")
    return context.asker.quantity(inner)


def _require_stiffness(effect: Quantity, context: BuildContext) -> None:
    assert context.stiffness is not None
    per = context.stiffness.per(lambda analysis: analysis.influence_line(effect).peak(), [effect])
    if per:
        raise ExgenError(f"this line depends on {per}. Give its real size, as in `section: {{{per}: ...}}`.")


def _stops(line: Piecewise, spec: PartSpec, context: BuildContext) -> list[float]:
    """The x of each end of an interval. With no stations, a curve is asked at its middle, or it might be all zeros."""
    stops = [line.start, *(piece.end for piece in line.pieces)]
    stations = [context.reader.position(station) for station in spec.stations]
    if not stations:
        peak = line.peak()
        curved = [
            piece for piece in line.pieces if shape_of(piece.curve, piece.start, piece.end, peak).degree == CURVED
        ]
        stations = [(piece.start + piece.end) / 2 for piece in curved]
    for x in stations:
        if any(is_zero(x - stop, line.end - line.start) for stop in stops):
            continue
        if not line.start < x < line.end:
            raise ExgenError(
                f"the station at {format_number(x, 6)} is off the deck, "
                f"which runs from {format_number(line.start, 6)} to {format_number(line.end, 6)}."
            )
        stops.append(x)
    return sorted(stops)


def _ordinate(effect: Quantity, x: float, side: Side, context: BuildContext) -> Quantity:
    """It names its side only where the line jumps, which is where the solver refuses to do without one."""
    either = Quantity("influence", (effect, x))
    try:
        context.solved(either)
    except ExgenError:
        return Quantity("influence", (effect, x, side))
    return either


def _names(stops: Sequence[float], structure: Structure) -> tuple[str, ...]:
    """By their joints, as in "A to B", if every interval runs between two. Otherwise by distances along the deck."""
    deck = structure.deck
    if len(stops) == len(deck):
        return tuple(f"{left} to {right}" for left, right in pairwise(deck))
    distances = [format_number(x - stops[0], 6) for x in stops]
    return tuple(f"{start} to {end} {structure.units.length} from {deck[0]}" for start, end in pairwise(distances))
