"""How the moment of a sloping bar's force is taken: in words, and drawn."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.derivation.measures import A_LENGTH, ANTICLOCKWISE, Amount
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Dot, Force, Ghost, Mark
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.methods.numeric.parts import part_of
from exgen.methods.statics.bodies import caption, figures, lever_arms
from exgen.methods.statics.equilibrium_terms import Action, arm_about
from exgen.methods.statics.geometry import difference, sign_of
from exgen.methods.trusses import wording
from exgen.methods.trusses.bars import Bars
from exgen.methods.trusses.cuts import Moments
from exgen.methods.trusses.geometry import angle_of, are_parallel, projections


def _to_centre(structure: Structure, joint: str, moments: Moments) -> Point:
    x, y = structure.joints[joint]
    return difference(moments.centre[0], x), difference(moments.centre[1], y)


def _is_square(structure: Structure, bar: Member, joint: str, moments: Moments) -> bool:
    run, rise = _to_centre(structure, joint, moments)
    return are_parallel((-rise, run), projections(structure, bar, joint))


def has_two_moments(structure: Structure, bar: Member, joint: str, moments: Moments) -> bool:
    """Whether the force is split at the joint, and each part has a lever arm."""
    return all(_to_centre(structure, joint, moments)) and not _is_square(structure, bar, joint, moments)


def how_moment_is_taken(bars: Bars, bar: Member, joint: str, moments: Moments) -> list[Sentence]:
    structure = bars.structure
    names = {"bar": bar.name, "joint": joint, "centre": moments.name}
    if _is_square(structure, bar, joint, moments):
        return [wording.MOMENT_OF_WHOLE(**names)]
    to_the_right, upward = _to_centre(structure, joint, moments)
    if not upward:
        return [wording.MOMENT_OF_VERTICAL_PART(**names)]
    if not to_the_right:
        return [wording.MOMENT_OF_HORIZONTAL_PART(**names)]
    run, rise = projections(structure, bar, joint)
    parts = ((wording.VERTICAL_PART_TURNS, (0, sign_of(rise))), (wording.HORIZONTAL_PART_TURNS, (sign_of(run), 0)))
    sentences = [wording.MOMENT_OF_COMPONENTS(**names)]
    for sentence, way in parts:
        arm = arm_about(moments.centre, structure.joints[joint], way)
        sense = ANTICLOCKWISE.times(sign_of(arm)).positive
        sentences.append(sentence(arm=Amount(abs(arm), A_LENGTH), sense=sense, centre=moments.name))
    return sentences


def without_moment(actions: Sequence[Action], moments: Moments) -> list[Sentence]:
    """A sentence on the loads and reactions whose lines pass through the centre, if there are any."""
    idle = [
        action.source.words
        for action in actions
        if action.bearing and not arm_about(moments.centre, action.at, action.bearing.way)
    ]
    if not idle:
        return []
    return [(wording.NO_MOMENTS if len(idle) > 1 else wording.NO_MOMENT)(forces=idle, centre=moments.name)]


def split_sketch(bars: Bars, bar: Member, joint: str, moments: Moments) -> Sketch:
    """The joint and the centre alone, with the two parts of the force and their lever arms."""
    structure = bars.structure
    at = structure.joints[joint]
    run, rise = projections(structure, bar, joint)
    span = figures(bars.loading.geometry.line(bar).length.number)
    marks: list[Mark] = [Dot(moments.centre, moments.name)]
    angle = angle_of(structure, bar)
    for side, way, function in ((run, (run, 0), "cos"), (rise, (0, rise), "sin")):
        share = f"{function} {figures(angle)}°" if angle else f"× {figures(abs(side))}/{span}"
        marks.append(Force(at, way, f"{bars.symbol(bar)} {share}", pulls=True))
    marks += lever_arms([bars.pull(bar, joint)], moments.centre, structure)
    reach = replace(part_of(structure, []), joints={joint: at, moments.name: moments.centre})
    alone = replace(part_of(structure, [joint]), loads=())
    title = caption(wording.SPLIT_DRAWN(bar=bar.name, joint=joint), structure)
    return Sketch(title, alone, [*marks, Ghost(reach)], supports=False, size=Size.THIRD)
