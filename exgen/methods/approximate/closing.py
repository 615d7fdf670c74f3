"""The closing steps: the diagrams, and the approximate answers beside the exact ones."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import ZERO
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.graphs import Diagram
from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Ghost
from exgen.figures.teaching.sketch import Size
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Quantity, dimension_of
from exgen.mechanics.scalars import is_zero, round_figures
from exgen.methods.approximate import wording
from exgen.methods.approximate.exact import end_sections, exact_forces, has_real_areas
from exgen.methods.approximate.frame import Frame
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.forces import Forces
from exgen.methods.statics.bodies import caption

# The ends of the members in a diagram fill the table up to this many rows.
_FULL_TABLE = 8


def approximate_forces(frame: Frame) -> Forces:
    """The working's forces in floats. Statics refuses them if they are not in equilibrium."""
    structure = frame.structure
    moments = {}
    for limb in frame.limbs.values():
        for end in end_sections(structure, limb.member):
            moments[end] = frame.shears[limb.name].number * (end.position - limb.arm(limb.member.start))
    return Statics(structure).solve(structure.loads, moments)


def show_diagrams(working: Working, forces: Forces, *, from_clockwise: bool) -> None:
    """That of M, and any other that a part asks for. `from_clockwise` says how the end moments were tabulated."""
    asked = {ask.quantities[0].effect.name for ask in working.request.asks if ask.kind == "diagram"}
    working.step(wording.DIAGRAM)
    working.say(wording.DIAGRAM_RULE)
    if from_clockwise:
        working.say(wording.SIGNS_ON_DIAGRAM)
    working.draw(partial(_diagram, forces, "M"), diagrams="M")
    others = [field for field in "VN" if field in asked]
    if others:
        working.step(wording.DIAGRAMS)
    for field in others:
        working.draw(partial(_diagram, forces, field), diagrams=field)


def _diagram(forces: Forces, field: str) -> Row:
    """The girders and the columns apart, since up to four values meet at a joint."""
    structure = forces.structure
    unit = structure.units.unit(dimension_of(Quantity(field))).label
    girders = [member for member in structure.members if round(structure.axis(member).tangent(0)[0])]
    columns = [member for member in structure.members if member not in girders]
    panels = [_panel(wording.GIRDERS, forces, field, girders), _panel(wording.COLUMNS, forces, field, columns)]
    return Row(caption(wording.DIAGRAM_TITLES[field](unit=unit), structure), panels)


def _panel(title: str, forces: Forces, field: str, members: list[Member]) -> Diagram:
    structure = replace(forces.structure, supports={}, loads=())
    curves = {member.name: forces.field(member.name, field) for member in members}
    signs = None
    if field == "M":
        signs = {member.name: _heading(structure, member) for member in members}
    # The other joints are left unnamed. They still set the scale, so that the two panels match.
    ends = {joint for member in members for joint in (member.start, member.end)}
    joints = {joint if joint in ends else f"_{joint}": at for joint, at in structure.joints.items()}
    drawn = replace(structure, joints=joints, members=members)
    return Diagram(title, drawn, field, curves, forces.scale, signs, marks=[Ghost(structure)], size=Size.LARGE)


def _heading(structure: Structure, member: Member) -> int:
    """−1 if it is named leftward or downward, which gives its M the other sign."""
    return round(sum(structure.axis(member).tangent(0)))


def compare_with_exact(working: Working, approximate: Forces, remark: Sentence) -> None:
    structure = working.structure
    exact = exact_forces(approximate)
    is_uniform = len({member.EI for member in structure.members}) == 1
    working.step(wording.COMPARISON)
    working.say(
        wording.EXACT_ANALYSIS(
            bending=wording.SAME_EI if is_uniform else wording.GIVEN_EI,
            stretching=wording.GIVEN_EA if has_real_areas(structure) else wording.NO_STRETCHING,
        )
    )
    header = [
        wording.QUANTITY_HEADING,
        wording.APPROXIMATE_HEADING,
        wording.EXACT_HEADING,
        wording.DIFFERENCE_HEADING,
        wording.SHARE_HEADING,
    ]
    working.table(header, [_row(each, approximate, exact) for each in _compared(working)])
    working.say(wording.WHY_THEY_DIFFER, remark)


class _Compared(NamedTuple):
    """A row of the table, which shows `sign` times the effect."""

    name: Sentence
    effect: Quantity
    sign: int = 1


def _compared(working: Working) -> list[_Compared]:
    """What is asked, and then the ordinates of any moment diagram that are not zero."""
    structure = working.structure
    numbers = []
    ordinates = []
    for quantity in working.request.wanted:
        found = working.answers[quantity].expression
        if quantity.name != "approximate" or found is ZERO:
            continue
        effect = quantity.effect
        is_in_diagram = all(ask.kind == "diagram" for ask in working.request.asks if quantity in ask.quantities)
        if effect.name == "end_moment":
            member = structure.member(effect.member)
            far = member.end if effect.joint == member.start else member.start
            numbers.append(_Compared(wording.SYMBOL(symbol=f"M_{{{effect.joint}{far}}}"), effect))
        elif not is_in_diagram:
            numbers.append(_Compared(wording.SYMBOL(symbol=found), effect))
        elif effect.name == "M":
            member = structure.member(effect.member)
            name = wording.ORDINATE(joint=member.end if effect.position else member.start, member=member.name)
            ordinates.append(_Compared(name, effect, _heading(structure, member)))
        elif not effect.position:
            ordinates.append(_Compared(wording.SYMBOL(symbol=found), effect))
    return numbers + ordinates[: max(_FULL_TABLE - len(numbers), 0)]


def _row(compared: _Compared, approximate: Forces, exact: Forces) -> list[object]:
    """The difference is that of the two numbers as they are printed."""
    name, effect, sign = compared
    unit = approximate.structure.units.unit(dimension_of(effect)).label
    ours = _rounded(sign * approximate.value(effect), approximate.scale)
    true = _rounded(sign * exact.value(effect), exact.scale)
    difference = _rounded(ours - true, exact.scale)
    if not true:
        share = wording.NO_SHARE
    elif abs(difference) > abs(true):
        share = wording.OVER_THE_WHOLE
    else:
        share = wording.PERCENT(size=round(100 * abs(difference / true)))
    return [wording.WITH_UNIT(name=name, unit=unit), ours, true, difference, share]


def _rounded(size: float, scale: float) -> float:
    return 0.0 if is_zero(size, scale) else float(round_figures(size, 4))
