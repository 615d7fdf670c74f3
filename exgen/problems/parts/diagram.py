"""A part that asks for the diagram of N, V or M, or for an influence line."""

from collections.abc import Sequence
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.expressions.grammar import Call
from exgen.figures.geometry import ROUNDING, TURN_LEFT, TURN_RIGHT, unit
from exgen.figures.outline import Leg, Outline
from exgen.grading.kinds.diagram import DiagramKey
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import format_number
from exgen.problems.parts.diagram_rules import FLOOR_SHARE, chosen_sense, direction_in, require_drawable
from exgen.problems.parts.direction import Direction
from exgen.problems.parts.influence_diagram import influence_diagram_part
from exgen.problems.parts.interval import FORCES, Interval, field_unit, intervals_of
from exgen.problems.parts.part import BuildContext, Part
from exgen.problems.parts.schema import PartSpec
from exgen.problems.parts.shapes import Shape, shape_of, shape_of_polynomial
from exgen.problems.parts.tolerance import read_tolerance
from exgen.problems.senses import turning_sense
from exgen.structure_files.asking import Lookup

# No direction word describes a shear force.
_USUAL_SENSES = {"N": "tension", "V": "", "M": "sagging"}


class _Signed(NamedTuple):
    """An interval, and which way its values count as positive."""

    interval: Interval
    direction: Direction


def diagram_part(spec: PartSpec, context: BuildContext) -> Part:
    """The key holds the shape of each interval's curve, and the ordinates at its two ends."""
    if "(" in spec.answer:
        node = context.reader.branch(spec.answer)
        if isinstance(node, Call) and node.name == "influence":
            return influence_diagram_part(node, spec, context)
    if spec.stations:
        raise ExgenError("`stations` are for an influence line. A diagram of N, V or M breaks at its loads.")
    return _diagram_of_field(context.reader.word(spec.answer, FORCES), spec, context)


def _diagram_of_field(field: str, spec: PartSpec, context: BuildContext) -> Part:
    structure = context.structure
    members = _members(spec, context)
    intervals = [interval for member in members for interval in intervals_of(field, member, context, may_curve=True)]
    require_drawable(len(intervals), structure, remedy="Shorten it with `along`.")
    units = field_unit(Quantity(field), spec.unit, context)
    curves = {member: context.analysis.solution.field(member, field) for member in members}
    peak = max(curve.peak() for curve in curves.values())
    tolerance = read_tolerance(spec.tolerance, context.reader, units.written, floor=FLOOR_SHARE * peak * units.factor)
    sense = chosen_sense(_USUAL_SENSES[field], spec, context)
    signed = [_Signed(interval, direction_in(interval.ends[0], sense, structure)) for interval in intervals]
    is_arched = any(structure.member(member).arch for member in members)
    outline = _outline(signed, structure, is_arched=is_arched)

    def shape_in(interval: Interval, lookup: Lookup) -> Shape:
        """An arch's curves are no polynomials, so four values would not fix them."""
        if is_arched:
            curve = curves[interval.member].piece_at(interval.at(1 / 2)).curve
            return shape_of(curve, interval.start, interval.end, peak)
        return shape_of_polynomial(interval.curve(lookup, peak), interval.start, interval.end, peak)

    def derive(lookup: Lookup) -> DiagramKey:
        ordinates = []
        shapes = []
        for interval, direction in signed:
            # Adding zero turns -0.0 into 0.0.
            ordinates += [direction.sign * units.factor * lookup(end) + 0.0 for end in interval.ends]
            shapes.append(shape_in(interval, lookup).times(direction.sign))
        return DiagramKey(
            intervals=tuple(_name_of(interval, structure) for interval in intervals),
            lengths=tuple(interval.end - interval.start for interval in intervals),
            degrees=tuple(shape.degree for shape in shapes),
            ordinates=tuple(ordinates),
            tolerances=tuple(tolerance.of(ordinate) for ordinate in ordinates),
            unit=units.asked.text,
            positive=sense,
            turn=turning_sense(intervals[0].ends[0]),
            bulges=tuple(shape.bulge for shape in shapes),
            takes_any_curve=is_arched,
            positive_is_up=field != "M" and outline.is_level,
        )

    return Part(
        key=derive(context.solved),
        derive=derive,
        quantities=tuple(end for interval in intervals for end in interval.ends),
        note=tolerance.words,
        convention=_convention(signed),
        outline=outline,
    )


def _members(spec: PartSpec, context: BuildContext) -> list[str]:
    """Those in `along`, or else every member that bends."""
    if spec.along:
        return [context.reader.text(name) for name in spec.along]
    members = [member.name for member in context.structure.members if member.bends]
    if not members:
        raise ExgenError("no member bends, so there is no diagram to draw. Ask for the force in a bar, as in N(AB).")
    return members


def _convention(signed: Sequence[_Signed]) -> str:
    """Where it differs from member to member, as in a frame, each is named."""
    by_member = {interval.member: direction.words for interval, direction in signed}
    if len(set(by_member.values())) == 1:
        return signed[0].direction.words
    return "; ".join(f"in {member}, {words}" for member, words in by_member.items())


def _name_of(interval: Interval, structure: Structure) -> str:
    start = format_number(interval.start, 6)
    end = format_number(interval.end, 6)
    return f"{interval.member}, {start} to {end} {structure.units.length}"


def _outline(signed: Sequence[_Signed], structure: Structure, *, is_arched: bool) -> Outline:
    """With moments on the tension side. An arch is drawn against x, on a level line."""

    def place(member: str, position: float) -> complex:
        x, y = structure.axis(structure.member(member)).point(position)
        return complex(x, 0 if is_arched else y)

    legs = []
    for interval, direction in signed:
        start = place(interval.member, interval.start)
        end = place(interval.member, interval.end)
        if start == end:
            raise ExgenError(f"an arch is drawn against x, so {interval.member} has no room. Leave it out of `along`.")
        legs.append(Leg(start, end, _positive_side(interval.field, unit(end - start), direction), interval.member))
    drawn = [structure.member(name) for name in dict.fromkeys(leg.member for leg in legs)]
    outline = Outline(legs, _joints_of(drawn, structure, is_arched), is_of_moments=signed[0].interval.field == "M")
    if outline.is_level:
        return outline
    joints = _joints_of(structure.members, structure, is_arched)
    others = [(joints[member.start], joints[member.end]) for member in structure.members if member not in drawn]
    return Outline(legs, joints, others, outline.is_of_moments)


def _joints_of(members: Sequence[Member], structure: Structure, is_flattened: bool) -> dict[str, complex]:
    points = {}
    for member in members:
        for joint in (member.start, member.end):
            x, y = structure.joints[joint]
            points[joint] = complex(x, 0 if is_flattened else y)
    return points


def _positive_side(field: str, heading: complex, direction: Direction) -> complex:
    """As the worked solution draws it: N and V above a member, or to the left of an upright one."""
    if field == "M":
        # The solver's positive moment stretches the right-hand side.
        return direction.sign * TURN_RIGHT * heading
    is_upright = abs(heading.real) <= ROUNDING
    runs_forward = heading.imag > 0 if is_upright else heading.real > 0
    return heading * (TURN_LEFT if runs_forward else TURN_RIGHT)
