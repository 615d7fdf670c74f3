"""Working outward from the supports, to find which rigid parts are held still, and by what."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from exgen.derivation.wording import Sentence
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Structure
from exgen.methods.determinacy import wording
from exgen.methods.determinacy.layout import Kind, support_words
from exgen.methods.determinacy.rigid_parts import Part
from exgen.methods.numeric.equations import Statics
from exgen.methods.numeric.parts import hinged_joints

_SINGULAR = 1e-7
_MOVEMENTS_OF_A_BODY = 3

# A force's two components and its moment about the origin, which is divided by a typical length.
Line = tuple[float, float, float]
_A_COUPLE: Line = (0, 0, 1)


class Restraint(NamedTuple):
    """A support, a pin or a link, with the forces that it can put on a part at `joint`.

    `force` names its force, if it has only one. A link is the part `through`, which ties the joint to `anchor`.
    """

    joint: str
    words: Sentence
    lines: list[Line]
    force: Sentence | None = None
    through: Part | None = None
    anchor: str = ""


class Hold(NamedTuple):
    """`name` is that of the part or, for a single bar, of the joint that it holds."""

    part: Part
    name: str | Sentence
    reason: Sentence


def rank_of(restraints: Sequence[Restraint], components: int = _MOVEMENTS_OF_A_BODY) -> int:
    """How many of a body's movements they stop. With two `components`, only its translations are counted."""
    lines = [line[:components] for restraint in restraints for line in restraint.lines]
    return int(np.linalg.matrix_rank(np.array(lines), tol=_SINGULAR)) if lines else 0


class Holding:
    """`holds` lists the parts in the order in which they are shown to be held, and `loose` the rest.

    On a beam, one horizontal reaction holds every part lengthwise, so only the movements across it are in question.
    """

    def __init__(self, structure: Structure, parts: Sequence[Part]) -> None:
        self.structure = structure
        self._statics = Statics(structure)
        reactions = self._statics.reactions
        self.anchors = [reaction.joint for reaction in reactions if reaction.name == "Rx"]
        is_square = all(reaction.name != "R" for reaction in reactions)
        self.is_anchored_beam = Kind.of(structure) is Kind.BEAM and is_square and bool(self.anchors)
        self.still = {joint for joint in structure.supports if rank_of([self._support(joint)], components=2) == 2}
        self.holds: list[Hold] = []
        self.loose = list(parts)
        while hold := self._next_hold():
            self.holds.append(hold)
            self.still.update(hold.part.joints)
            self.loose = [part for part in self.loose if part is not hold.part and not self._is_spare_bar(part)]

    def _is_spare_bar(self, part: Part) -> bool:
        return part.is_bar and self.still.issuperset(part.joints)

    def _next_hold(self) -> Hold | None:
        """Single bars wait until no other part can be held. The plainest argument is tried first."""
        largest_first = sorted(self.loose, key=lambda part: -len(part.members))
        bodies = [part for part in largest_first if not part.is_bar]
        bars = [part for part in largest_first if part.is_bar]
        for parts in (bodies, bars):
            for restraints_on in (self._direct, self.with_links, self._with_parallel_bars):
                for part in parts:
                    restraints = restraints_on(part)
                    if rank_of([*restraints, *self._lengthwise()]) == _MOVEMENTS_OF_A_BODY:
                        return self._hold(part, restraints)
        return None

    def _hold(self, part: Part, restraints: list[Restraint]) -> Hold:
        last = restraints[-1]
        if last.through and last.lines == [_A_COUPLE]:
            return Hold(part, part.name, last.words)
        for restraint in restraints:
            if rank_of([restraint]) == _MOVEMENTS_OF_A_BODY:
                return Hold(part, part.name, wording.FIXED_IS_ENOUGH(support=restraint.words))
        if len(restraints) == 2 and len(restraints[0].lines) == 2 and last.through and not last.through.is_bar:
            names = {"joint": restraints[0].joint, "start": last.anchor, "end": last.joint}
            return Hold(part, part.name, wording.PIN_AND_LINK(link=last.through.name, **names))
        reason = wording.HELD_BY(restraints=[each.words for each in restraints], reason=self._reason(restraints))
        return self._hold_of_joint(part, restraints) or Hold(part, part.name, reason)

    def _hold_of_joint(self, part: Part, restraints: list[Restraint]) -> Hold | None:
        """Where a single bar runs from a still joint, it is plainer to say what holds its other end."""
        pins = [restraint for restraint in restraints if len(restraint.lines) == 2]
        if not part.is_bar or len(pins) != 1 or self.is_anchored_beam:
            return None
        anchor = pins[0].joint
        stop = _stop_of(pins[0], restraints)
        if stop.through is None:
            reason = wording.BAR_AND_SUPPORT(bar=part.name, anchor=anchor, support=stop.words)
        elif stop.through.is_bar:
            reason = wording.TWO_BARS(bars=[part.name, stop.through.name], anchors=[anchor, stop.anchor])
        else:
            return None
        return Hold(part, wording.JOINT_NAME(joint=stop.joint), reason)

    def _line(self, joint: str, way: Point) -> Line:
        x, y = self.structure.joints[joint]
        way_x, way_y = way
        return way_x, way_y, (x * way_y - y * way_x) / self._statics.length

    def _way(self, start: str, end: str) -> Point:
        offset = complex(*self.structure.joints[end]) - complex(*self.structure.joints[start])
        return offset.real / abs(offset), offset.imag / abs(offset)

    def _support(self, joint: str, *, holds_turning: bool = False) -> Restraint:
        lines = []
        for reaction, unit in self._statics.reactions.items():
            if reaction.joint == joint and not unit.m:
                lines.append(self._line(joint, (unit.fx, unit.fy)))
            elif reaction.joint == joint and holds_turning:
                lines.append(_A_COUPLE)
        is_vertical = all(not way_x for way_x, _, _ in lines)
        force = (wording.VERTICAL_REACTION_AT if is_vertical else wording.REACTION_AT)(joint=joint)
        return Restraint(joint, support_words(self.structure, joint), lines, force)

    def _lengthwise(self) -> list[Restraint]:
        if not self.is_anchored_beam:
            return []
        anchor = self.anchors[0]
        return [Restraint(anchor, support_words(self.structure, anchor), [self._line(anchor, (1, 0))])]

    def _direct(self, part: Part) -> list[Restraint]:
        """Its own supports, and its pins to parts that are already held."""
        structure = self.structure
        restraints = []
        for joint in part.joints:
            own = [member for member in part.members if member in structure.members_at(joint)]
            turns_with_joint = any(not structure.is_pinned(member, joint) for member in own)
            is_pinned = False
            if joint in structure.supports:
                support = self._support(joint, holds_turning=turns_with_joint)
                is_pinned = rank_of([support], components=2) == 2
                # A roller adds nothing at a joint that is already still.
                if is_pinned or joint not in self.still or _A_COUPLE in support.lines:
                    restraints.append(support)
            if joint in self.still and not is_pinned:
                words = wording.HELD_HINGE if joint in hinged_joints(structure) else wording.HELD_JOINT
                lines = [self._line(joint, (1, 0)), self._line(joint, (0, 1))]
                restraints.append(Restraint(joint, words(joint=joint), lines))
        return restraints

    def with_links(self, part: Part) -> list[Restraint]:
        """A part that is pinned to a still point keeps its other pin at a fixed distance from there."""
        restraints = self._direct(part)
        for other in self.loose:
            anchors = [joint for joint in other.joints if joint in self.still]
            pins = [joint for joint in other.shared_with(part) if joint not in self.still]
            if other is part or not anchors or not pins or self.is_anchored_beam:
                continue
            restraints.append(self._link(other, anchors[0], pins[0]))
        return restraints

    def _link(self, link: Part, start: str, end: str) -> Restraint:
        words = wording.BAR if link.is_bar else wording.LINK
        force = wording.BAR_FORCE if link.is_bar else wording.LINK_FORCE
        names = {"part": link.name, "start": start, "end": end}
        return Restraint(end, words(**names), [self._line(end, self._way(start, end))], force(**names), link, start)

    def _with_parallel_bars(self, part: Part) -> list[Restraint]:
        """Two parallel bars make the parts that they join turn together."""
        restraints = self.with_links(part)
        for other in self.loose:
            if other is part or other.is_bar or part.is_bar:
                continue
            bars = [bar for bar in self.loose if bar.is_bar and bar.shared_with(part) and bar.shared_with(other)]
            links = [self._link(bar, *bar.joints) for bar in bars]
            own = self._direct(other)
            if _stop_turning(links) and _stop_turning(own):
                names = [bar.name for bar in bars]
                words = wording.PARALLEL_BARS(
                    bars=names,
                    own=part.name,
                    part=other.name,
                    supports=[each.words for each in own],
                    restraints=[each.words for each in restraints],
                )
                return [*restraints, Restraint(links[0].joint, words, [_A_COUPLE], through=other)]
        return restraints

    def _reason(self, restraints: list[Restraint]) -> Sentence:
        if any(_A_COUPLE in restraint.lines for restraint in restraints):
            return wording.CANNOT_TURN
        if self.is_anchored_beam:
            return wording.TWO_POINTS_ACROSS
        pins = [restraint for restraint in restraints if len(restraint.lines) == 2]
        if len(pins) > 1:
            return wording.TWO_POINTS
        if not pins:
            return _why_three_lines_hold(restraints)
        return wording.PIN_AND_LINE(joint=pins[0].joint, force=_stop_of(pins[0], restraints).force)


def _stop_of(pin: Restraint, restraints: Sequence[Restraint]) -> Restraint:
    """The first that keeps a part from turning about the pin."""
    return next(other for other in restraints if rank_of([pin, other]) == _MOVEMENTS_OF_A_BODY)


def _why_three_lines_hold(restraints: Sequence[Restraint]) -> Sentence:
    for first, second in combinations(restraints, 2):
        if _stop_turning([first, second]):
            third = next(other for other in restraints if rank_of([first, second, other]) == _MOVEMENTS_OF_A_BODY)
            return wording.PARALLEL_PAIR(first=first.force, second=second.force, third=third.force)
    return wording.THREE_LINES


def _stop_turning(restraints: Sequence[Restraint]) -> bool:
    """Whether their forces can make up a couple."""
    return rank_of(restraints) > rank_of(restraints, components=2)
