"""Why an unstable structure moves, and how."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.marks import Deflected, Force, Ghost, Line, LineStyle, Mark
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.methods.determinacy import wording
from exgen.methods.determinacy.holding import Holding
from exgen.methods.determinacy.layout import Kind, rings_of
from exgen.methods.determinacy.panels import panels_of
from exgen.methods.determinacy.rigid_parts import Part
from exgen.methods.determinacy.static_degree import internal_redundants
from exgen.methods.numeric.equations import reactions_of
from exgen.methods.numeric.parts import hinged_joints
from exgen.methods.numeric.shapes import Shape, mechanism_shape
from exgen.methods.numeric.typical import in_floats

# The freest joint moves by 1, so a smaller movement than this is rounding error.
_STILL = 1e-6
# The freest joint is drawn moved by this share of the shortest member.
_DRAWN_SHARE = 0.25


class Motion(NamedTuple):
    """A part that moves. `centre` is the joint about which it turns, if it turns about one."""

    part: Part
    turn: float
    centre: str


def can_slide(structure: Structure) -> bool:
    """Whether no reaction has a horizontal component."""
    return not any(unit.fx for unit in reactions_of(structure).values())


def explain_sliding(working: Working, structure: Structure) -> None:
    working.say(wording.ALL_VERTICAL(body=Kind.of(structure).value))
    joint = max(structure.joints, key=lambda joint: structure.joints[joint])
    arrow = Force(structure.joints[joint], (1, 0), wording.SLIDES_LABEL, pulls=True)
    working.draw(lambda: Sketch(wording.SLIDING_CAPTION, structure, [arrow], loads=False))


def explain_mechanism(working: Working, holding: Holding) -> None:
    structure = holding.structure
    shape = mechanism_shape(structure)
    assert shape is not None
    moved = _joint_movements(structure, shape)
    moving = [part for part in holding.loose if any(abs(moved[joint]) > _STILL for joint in part.joints)]
    motions = [_motion(structure, part, moved) for part in moving]
    plain_cause = _swing_or_sway(holding, motions) if Kind.of(structure) is Kind.FRAME else None
    if plain_cause:
        working.say(plain_cause)
    else:
        working.say(*_causes(holding, motions, moved))
        # Between its rigid parts, a truss's single bars only follow.
        told = [motion for motion in motions if not motion.part.is_bar] or motions
        working.say(wording.AS_SKETCHED(motions=[_in_words(motion) for motion in told]))
    members = [member for part in moving for member in part.members]
    if Kind.of(structure) is Kind.TRUSS:
        working.draw(lambda: truss_moved(structure, members, moved))
    elif plain_cause:
        working.draw(lambda: _frame_moved(structure, moved))
    else:
        displaced = Deflected({member.name: shape[member.name] for member in members})
        working.draw(lambda: Sketch(wording.MECHANISM_CAPTION, structure, [displaced], loads=False))


def _swing_or_sway(holding: Holding, motions: Sequence[Motion]) -> Sentence | None:
    """The two common faults of a frame on a roller: a leg that swings, and a body that sways on an upright link."""
    motion = max(motions, key=lambda motion: len(motion.part.members))
    ties = [tie for tie in holding.with_links(motion.part) if tie.joint != motion.centre]
    rollers = [tie for tie in ties if not tie.through and len(tie.lines) == 1]
    links = [tie for tie in ties if tie.through]
    if len(rollers) != 1:
        return None
    names = {"part": motion.part.name, "support": rollers[0].words}
    is_hung = motion.centre in hinged_joints(holding.structure) and motion.centre not in holding.structure.supports
    if len(motions) == 1 and len(ties) == 1 and is_hung:
        return wording.SWINGS(joint=motion.centre, **names)
    are_vertical = all(abs(way_x) < _STILL for tie in ties for way_x, _, _ in tie.lines)
    if len(motions) == 2 and len(links) == 1 and links[0].through and are_vertical and not motion.turn:
        return wording.SWAYS(link=links[0].through.name, start=links[0].anchor, end=links[0].joint, **names)
    return None


def _frame_moved(structure: Structure, moved: dict[str, complex]) -> Sketch:
    """The frame in its new place, so that its hinges and rollers go with it."""
    places = _places_after(structure, moved)
    return Sketch(wording.FRAME_MOVED_CAPTION, replace(structure, joints=places), [Ghost(structure)], loads=False)


def _places_after(structure: Structure, moved: dict[str, complex]) -> dict[str, Point]:
    places = {joint: complex(*point) for joint, point in structure.joints.items()}
    shortest = min(abs(places[member.end] - places[member.start]) for member in structure.members)
    after = {joint: place + _DRAWN_SHARE * shortest * moved[joint] for joint, place in places.items()}
    return {joint: (place.real, place.imag) for joint, place in after.items()}


def truss_moved(structure: Structure, moving: Sequence[Member], moved: dict[str, complex]) -> Sketch:
    """The bars that move are faint in their first place, since two sets of diagonals are hard to tell apart."""
    places = _places_after(structure, moved)
    marks: list[Mark] = [Ghost(replace(structure, members=moving))]
    marks += [Line([places[bar.start], places[bar.end]], LineStyle.ACCENT) for bar in moving]
    still = replace(structure, members=[bar for bar in structure.members if bar not in moving])
    return Sketch(wording.MECHANISM_CAPTION, still, marks, loads=False)


def explain_misleading_count(working: Working, holding: Holding, degree: int) -> None:
    """For a mechanism that has enough unknowns."""
    panels = panels_of(holding.structure)
    doubled = [panel.name for panel in panels if panel.diagonals == 2]
    if doubled and any(not panel.diagonals for panel in panels):
        working.say(wording.SPARE_DIAGONAL(degree=degree, panels=doubled))
    elif holding.is_anchored_beam and len(holding.anchors) > 1:
        working.say(wording.SPARE_ANCHOR(degree=degree, joints=holding.anchors))
    elif Kind.of(holding.structure) is Kind.FRAME:
        in_line = _repeated_reaction(holding, degree)
        working.say(in_line or wording.SPARE_PLACES(degree=degree, places=_spare_places(holding, degree)))
    else:
        working.say(wording.SPARE_RESTRAINT(degree=degree, body=Kind.of(holding.structure).value))


def _repeated_reaction(holding: Holding, degree: int) -> Sentence | None:
    """Names two reactions that act on one moving part along one line, if there are such."""
    reactions = reactions_of(holding.structure)
    for part in holding.loose:
        forces = [unit for reaction, unit in reactions.items() if reaction.joint in part.joints and not unit.m]
        for first, second in combinations(forces, 2):
            between = complex(*second.at) - complex(*first.at)
            ways = [complex(unit.fx, unit.fy) for unit in (first, second)]
            if between and all(abs((between / way).imag) < _STILL for way in ways):
                return wording.SAME_LINE(degree=degree, first=first.unknown, second=second.unknown)
    return None


def check_by_moments(working: Working) -> None:
    """For a frame that can turn as a whole about a joint: a load which no reaction can balance."""
    structure = in_floats(working.structure)
    if Kind.of(structure) is not Kind.FRAME:
        return
    reactions = reactions_of(structure).values()
    for centre in structure.supports:
        x, y = structure.joints[centre]
        moments = [unit.m + (unit.at[0] - x) * unit.fy - (unit.at[1] - y) * unit.fx for unit in reactions]
        arms = {joint: abs(point[0] - x) for joint, point in structure.joints.items()}
        joint = max(arms, key=lambda joint: arms[joint])
        if arms[joint] and all(abs(moment) < _STILL for moment in moments):
            working.say(wording.CHECK_BY_MOMENTS(joint=joint, centre=centre))
            return


def _spare_places(holding: Holding, degree: int) -> list[Sentence]:
    """A mechanism has at least one more redundant than its count. Those that no ring holds are at the supports."""
    structure = holding.structure
    in_rings = internal_redundants(structure)
    places = []
    if in_rings:
        places.append(wording.IN_RING if len(rings_of(structure)) == 1 else wording.IN_RINGS)
    if in_rings <= degree:
        places.append(wording.AT_SUPPORTS)
    return places


def _joint_movements(structure: Structure, shape: Shape) -> dict[str, complex]:
    moved = {}
    for member in structure.members:
        first, *_, last = shape[member.name]
        moved[member.start] = complex(first.ux, first.uy)
        moved[member.end] = complex(last.ux, last.uy)
    return moved


def _motion(structure: Structure, part: Part, moved: dict[str, complex]) -> Motion:
    first, second, *_ = part.joints
    chord = complex(*structure.joints[second]) - complex(*structure.joints[first])
    shift = moved[second] - moved[first]
    turn = (shift / chord).imag if abs(shift) > _STILL else 0.0
    return Motion(part, turn, next((joint for joint in part.joints if abs(moved[joint]) <= _STILL), ""))


def _in_words(motion: Motion) -> Sentence:
    if motion.centre:
        return wording.TURNS_ABOUT(part=motion.part.name, joint=motion.centre)
    return (wording.TURNS if motion.turn else wording.SLIDES)(part=motion.part.name)


def _causes(holding: Holding, motions: Sequence[Motion], moved: dict[str, complex]) -> list[Sentence]:
    panels = _shearing_panels(holding.structure, moved)
    if panels:
        return _why_panels_shear(holding, motions, panels)
    if len(motions) == 2 and all(motion.centre for motion in motions):
        first, second = motions
        hinges = [joint for joint in first.part.shared_with(second.part) if abs(moved[joint]) > _STILL]
        if hinges:
            return [wording.HINGES_IN_LINE(first=first.centre, hinge=hinges[0], last=second.centre)]
    names = [motion.part.name for motion in motions]
    if holding.is_anchored_beam and len(motions) > 1:
        return [wording.BEAM_LINKAGE(parts=names)]
    largest = max(motions, key=lambda motion: len(motion.part.members))
    others = [motion for motion in motions if motion is not largest]
    are_links = all(other.centre in holding.still and other.part.shared_with(largest.part) for other in others)
    return [_why_free(holding, largest) if are_links else wording.LINKAGE(parts=names)]


def _why_panels_shear(holding: Holding, motions: Sequence[Motion], panels: list[str]) -> list[Sentence]:
    sentences = [wording.OPEN_PANEL(panels=panels)]
    braced = [motion for motion in motions if not motion.part.is_bar]
    if not braced:
        return [*sentences, wording.NOTHING_STOPS_PANEL]
    if len(braced) == 2 and all(motion.centre for motion in braced):
        first, second = braced
        if math.isclose(first.turn, second.turn, rel_tol=_STILL):
            names = {"first": first.part.name, "second": second.part.name}
            return [*sentences, wording.TURN_TOGETHER(**names, near=first.centre, far=second.centre)]
    return [*sentences, *(_why_free(holding, motion) for motion in braced), wording.BARS_FOLLOW]


def _why_free(holding: Holding, motion: Motion) -> Sentence:
    """The forces that do no work as a part moves pass through its centre, or are parallel if it does not turn."""
    ties = holding.with_links(motion.part)
    name = motion.part.name
    if not motion.centre:
        if not ties:
            return wording.NOT_HELD(part=name)
        sentence = wording.THROUGH_POINT if motion.turn else wording.ALL_PARALLEL
        return sentence(part=name, restraints=[tie.words for tie in ties])
    is_pinned = motion.centre in holding.still
    others = [tie for tie in ties if not is_pinned or tie.joint != motion.centre]
    if not others:
        return (wording.FREE_TO_TURN if is_pinned else wording.NOT_HELD)(part=name, joint=motion.centre)
    if all(tie.joint == motion.centre and not tie.through for tie in others):
        return wording.ROLLS_ABOUT(part=name, restraints=[tie.words for tie in others])
    forces = [tie.force or tie.words for tie in others]
    lines = (wording.LINES_PASS if len(others) > 1 else wording.LINE_PASSES)(forces=forces, joint=motion.centre)
    sentence = wording.THROUGH_JOINT if is_pinned else wording.ALL_THROUGH_JOINT
    return sentence(part=name, joint=motion.centre, restraints=[tie.words for tie in others], lines=lines)


def _shearing_panels(structure: Structure, moved: dict[str, complex]) -> list[str]:
    """Those in which a diagonal would change its length."""
    names = []
    for panel in panels_of(structure):
        first, _, opposite, _ = panel.corners
        diagonal = complex(*structure.joints[opposite]) - complex(*structure.joints[first])
        stretch = (diagonal.conjugate() * (moved[opposite] - moved[first])).real
        if not panel.diagonals and abs(stretch) > _STILL * abs(diagonal):
            names.append(panel.name)
    return names
