"""Drawings of free bodies, with their lever arms."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from exgen.derivation.printing.numerals import Numerals
from exgen.derivation.printing.prose import Prose
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Angle, Distance, Force, Mark, Slope
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import format_number, hypot, is_formula
from exgen.methods.statics import wording
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.geometry import RIGHT, UP, difference, sign_of, triangle_of

# How far from its joint the slope triangle of a reaction stands, in millimetres.
_TRIANGLE_DISTANCE = 3.5


def caption(sentence: Sentence, structure: Structure) -> str:
    """A drawing's caption is plain text."""
    return Prose(structure, Numerals()).sentence(sentence)


def figures(size: float) -> str:
    """A number for a drawing's label, with the figures that it has in the equations."""
    if is_formula(size):
        return format_number(size)
    return f"{Numerals().rounded(size, is_given=True):f}".replace("-", "−")


def distance_label(size: float, structure: Structure) -> str:
    text = figures(abs(size))
    return text if structure.is_symbolic else f"{text} {structure.units.length}"


def is_level_beam(structure: Structure) -> bool:
    heights = [y for _, y in structure.joints.values()]
    is_level = all(not difference(height, heights[0]) for height in heights)
    return is_level and not any(member.is_bar for member in structure.members)


def body_word(structure: Structure) -> Sentence:
    """Beam, frame, truss or arch."""
    if all(member.is_bar for member in structure.members):
        return wording.TRUSS
    if any(member.arch for member in structure.members):
        return wording.ARCH
    is_chain = all(len(structure.members_at(joint)) <= 2 for joint in structure.joints)
    has_column = any(not structure.axis(member).tangent(0)[0] for member in structure.members)
    return wording.BEAM if is_chain and not has_column else wording.FRAME


def name_of_part(joints: Iterable[str], structure: Structure) -> str:
    """Its joints in the structure's order, as in BCD."""
    chosen = set(joints)
    names = [joint for joint in structure.joints if joint in chosen]
    return "".join(names) if all(len(name) == 1 for name in names) else "–".join(names)


def drawable(part: Structure, whole: Structure) -> Structure:
    """A part with all three joints of each of its arches, which fix the curve that is drawn."""
    on_curves = [joint for member in part.members if member.arch for joint in member.arch.joints]
    return replace(part, joints={**part.joints, **{joint: whole.joints[joint] for joint in on_curves}})


def lever_arms(actions: Iterable[Action], centre: Point, structure: Structure) -> list[Mark]:
    """A dimension from the centre to the line of each force, without repeats."""
    arms: dict[tuple[str, str], Mark] = {}
    centre_x, centre_y = centre
    for action in actions:
        if action.bearing is None:
            continue
        run = difference(action.at[0], centre_x)
        rise = difference(action.at[1], centre_y)
        if action.is_square_to(centre):
            if run or rise:
                label = distance_label(hypot(run, rise), structure)
                arms["direct", label] = Distance(centre, action.at, label, "direct")
            continue
        if run and action.bearing.along(UP).number:
            arms["x", figures(run)] = Distance(centre, action.at, distance_label(run, structure), "x")
        if rise and action.bearing.along(RIGHT).number:
            arms["y", figures(rise)] = Distance(centre, action.at, distance_label(rise, structure), "y")
    return list(arms.values())


def marks_of(actions: Iterable[Action]) -> list[Mark]:
    """The arrows of the reactions and resultants. A sloping reaction has its slope."""
    marks: list[Mark] = []
    for action in actions:
        if action.mark is None:
            continue
        marks.append(action.mark)
        if isinstance(action.mark, Force) and action.bearing and not action.bearing.is_square:
            marks.append(_slope_of(action.at, action.bearing.way))
        if action.angle and action.bearing:
            run, _ = action.bearing.way
            marks.append(Angle(action.at, (sign_of(run), 0), action.bearing.way, action.angle))
    return marks


def with_components(part: Structure, actions: Iterable[Action]) -> tuple[Structure, list[Mark]]:
    """The part without the sloping loads at its joints, and the arrows of their components."""
    arrows = [(action.source.thing, action.component) for action in actions if action.component]
    loads = []
    marks: list[Mark] = []
    for load in part.loads:
        own = [arrow for thing, arrow in arrows if thing == (load, False)]
        if own and isinstance(load, JointLoad) and not load.m:
            marks += own
        else:
            loads.append(load)
    return replace(part, loads=loads), marks


def _slope_of(at: Point, way: Point) -> Mark:
    """An angle or a slope triangle, on the side of the arrow's tail."""
    x, y = float(way[0]), float(way[1])
    triangle = triangle_of(way)
    if triangle:
        sides = [triangle.run, triangle.rise, triangle.hypotenuse]
        return Slope(at, -x, -y, [str(side) for side in sides if side], _TRIANGLE_DISTANCE)
    degrees = math.degrees(math.atan2(abs(y), abs(x)))
    return Angle(at, (-sign_of(x), 0), (-x, -y), f"{format_number(degrees)}°")


def free_body(
    title: Sentence,
    part: Structure,
    actions: Sequence[Action],
    centre: Point | None = None,
    size: Size = Size.HALF,
    extra: Sequence[Mark] = (),
) -> Sketch:
    """With a `centre`, it shows the lever arms about that."""
    arms = lever_arms(actions, centre, part) if centre else []
    part, components = with_components(part, actions)
    marks = [*marks_of(actions), *components, *extra, *arms]
    return Sketch(caption(title, part), replace(part, strains=()), marks, supports=False, size=size)
