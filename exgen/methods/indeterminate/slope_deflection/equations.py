"""The slope-deflection equation of each member's end, and the balance of the joints and the sways."""

from collections.abc import Mapping
from dataclasses import replace

from exgen.derivation.expressions import ZERO, Expr, Term, total
from exgen.derivation.functions import Function
from exgen.derivation.tags import Source
from exgen.derivation.values import Relation
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Couple, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Member, Structure
from exgen.methods.indeterminate.slope_deflection import wording
from exgen.methods.indeterminate.slope_deflection.freedoms import Freedoms
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT, Assembly, EndMoment
from exgen.methods.indeterminate.spans.cases import coefficient
from exgen.methods.indeterminate.spans.reactions import joint_couples
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.statics.bodies import caption
from exgen.methods.statics.equilibrium_terms import tagged

# A joint is drawn in room for this many of its stubs each way.
_ROOM = 1.9


def write_member_equations(assembly: Assembly, freedoms: Freedoms, fixed_end: Mapping[End, Expr]) -> None:
    """A step that gives each of the assembly's moments in terms of the unknowns."""
    working = assembly.loading.working
    working.step(wording.MEMBER_EQUATIONS, wording.RULE_FOR)
    working.display(wording.RULE)
    if freedoms.pinned:
        working.say(wording.MODIFIED_FOR)
        working.display(wording.MODIFIED_RULE)
        working.say(wording.EACH_END)
    for end in assembly.ends:
        symbol = end.symbol("M")
        moment: Expr
        if end.span.is_rigid:
            continue
        if end in freedoms.pinned:
            moment = working.find(symbol, ZERO, AN_END_MOMENT)
        elif freedoms.unknowns:
            moment = working.define(Function(symbol, _end_moment(assembly, freedoms, fixed_end, end)))
        else:
            moment = working.find(symbol, _end_moment(assembly, freedoms, fixed_end, end), AN_END_MOMENT)
        assembly.moments[end] = EndMoment(symbol, moment)


def _end_moment(assembly: Assembly, freedoms: Freedoms, fixed_end: Mapping[End, Expr], end: End) -> Expr:
    span = end.span
    chord = assembly.chords.get(span, ZERO)
    of_chord = Source((span, "chord"), wording.THE_CHORD(span=span.name))
    of_loads = Source((end, "loads"), wording.THE_FIXED_END_MOMENT(joint=end.joint, span=span.name))
    near = freedoms.rotations[end.joint]
    if end.far in freedoms.pinned:
        stiffness = coefficient(3, 4) * span.rigidity / span.length
        turns = _turn(near, end.joint) + tagged(-chord, of_chord)
        of_release = Source((end.far, "loads"), wording.THE_FIXED_END_MOMENT(joint=end.far.joint, span=span.name))
        released = ZERO if fixed_end[end.far] is ZERO else Term(-(fixed_end[end.far] / 2), of_release)
        return stiffness * turns + tagged(fixed_end[end], of_loads) + released
    stiffness = coefficient(2, 4) * span.rigidity / span.length
    far = freedoms.rotations[end.far.joint]
    turns = _turn(2 * near, end.joint) + _turn(far, end.far.joint) + tagged(-3 * chord, of_chord)
    return stiffness * turns + tagged(fixed_end[end], of_loads)


def _turn(term: Expr, joint: str) -> Expr:
    return Term(term, Source((joint, "rotation"), wording.THE_ROTATION(joint=joint)))


def joint_equations(assembly: Assembly, freedoms: Freedoms) -> list[Relation]:
    """It draws the joints, and leaves the equations to be written as they are solved."""
    working = assembly.loading.working
    if not freedoms.turning:
        return []
    working.draw(lambda: _joint_sketches(assembly, list(freedoms.turning)))
    working.say(wording.JOINTS_BALANCE)
    return [joint_balance(assembly, joint) for joint in freedoms.turning]


def joint_balance(assembly: Assembly, joint: str) -> Relation:
    moments = [assembly.moments[end].action(end.at) for end in assembly.rigid_ends_at(joint)]
    terms = [Term(-moment.size, moment.source) for moment in moments]
    return Relation(wording.JOINT(joint=joint), total([*terms, joint_couples(assembly, joint)]))


def _joint_sketches(assembly: Assembly, joints: list[str]) -> Row | Sketch:
    sketches = [_joint_sketch(assembly, joint) for joint in joints]
    return sketches[0] if len(sketches) == 1 else Row("", sketches)


def _joint_sketch(assembly: Assembly, joint: str) -> Sketch:
    """A stub of each member, with the opposite of its end moment."""
    structure = assembly.loading.structure
    x, y = map(float, structure.joints[joint])
    points = {joint: (x, y)}
    members = []
    marks: list[Mark] = []
    for member in structure.members_at(joint):
        far = member.end if member.start == joint else member.start
        far_x, far_y = map(float, structure.joints[far])
        span = float(structure.axis(member).span)
        cut = f"_{far}"
        points[cut] = (x + (far_x - x) / span, y + (far_y - y) / span)
        members.append(Member(joint, cut))
        if not structure.is_pinned(member, joint):
            marks.append(Couple(points[cut], f"M_{{{joint}{far}}}"))
    couples = [replace(load, fx=0, fy=0) for load in assembly.couples_at(joint)]
    stubs = Structure(points, members, loads=couples, units=structure.units)
    room = Structure({"low": (x - _ROOM, y - _ROOM), "high": (x + _ROOM, y + _ROOM)}, [Member("low", "high")])
    return Sketch(caption(wording.JOINT_BODY(joint=joint), stubs), stubs, marks, size=Size.THIRD, scale_of=room)
