"""Completing a free body: which forces and couples act at each of its supports, hinges and cuts.

What the working draws there is needed. What could act there, but is left off because it is zero, may be chosen or not.
A choice has no sense, since either will do for an unknown.
"""

import math
from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import NamedTuple

from exgen.figures.teaching.layout import Drawing, Row, Stack
from exgen.figures.teaching.marks import Angle, Couple, Cut, CutBar, Distance, Force, Mark, Slope
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Structure, Support
from exgen.methods.numeric.parts import hinged_joints

_HORIZONTAL = "A horizontal force"
_VERTICAL = "A vertical force"
_SLOPING = "One sloping force, at right angles to the surface"
_COUPLE = "A couple"
_ALONG = "A force along the member"
_ACROSS = "A force across the member"
_BENDING = "A bending moment"
_TORQUE = "A torque about the member's axis"
_BAR = "A force along the bar {bar}"
_ACROSS_BARS = "A force across a bar"
_SUPPORT_PLACE = "At the support {joint}"
_HINGE_PLACE = "At the hinge {joint}"
_CUT_PLACE = "On the cut face"
_BARS_PLACE = "From the cut bars at {joint}"
_CAPTION = "The body, with its loads."
_DECIMALS = 6


class Need(Enum):
    NEEDED = auto()
    ALLOWED = auto()
    SURPLUS = auto()


class Option(NamedTuple):
    """`code` tells it from the others of its free body."""

    code: str
    words: str
    need: Need

    def fault(self, chosen: Collection[str]) -> str:
        """It is "missing", "surplus" or empty."""
        if self.need is Need.NEEDED and self.code not in chosen:
            return "missing"
        if self.need is Need.SURPLUS and self.code in chosen:
            return "surplus"
        return ""


class Place(NamedTuple):
    name: str
    options: Sequence[Option]


@dataclass(frozen=True)
class FreeBody:
    """`drawing` has nothing drawn at its `places`."""

    drawing: Drawing
    places: Sequence[Place]

    @property
    def options(self) -> list[Option]:
        return [option for place in self.places for option in place.options]

    def is_completed_by(self, chosen: Collection[str]) -> bool:
        return not any(option.fault(chosen) for option in self.options)


class _Site(NamedTuple):
    """A place as it is found. `marks` are those that answer it. Places of one `identity` ask the same thing."""

    identity: Hashable
    name: str
    needs: dict[str, Need]
    marks: Sequence[Mark]
    support: str = ""


class FreeBodies:
    """Goes through a working's drawings in order. A place that was completed once is not asked for again."""

    def __init__(self, whole: Structure) -> None:
        self._whole = whole
        self._asked: set[Hashable] = set()

    def of(self, drawing: Drawing) -> FreeBody | None:
        """None if it is no free body, or has no new place."""
        panels = list(drawing.panels) if isinstance(drawing, Row | Stack) else [drawing]
        sites: list[_Site] = []
        bare = []
        for panel in panels:
            if not isinstance(panel, Sketch) or panel.supports:
                continue
            found = list(self._sites(panel))
            new = [site for site in found if site.identity not in self._asked]
            self._asked.update(site.identity for site in new)
            if new:
                sites += new
                # A hinge that joins two panels is asked for once, so neither may show it.
                hidden = [site for site in found if site.identity in {each.identity for each in sites}]
                bare.append(_without(panel, hidden))
        if not sites:
            return None
        places = [_place(site, number) for number, site in enumerate(sites)]
        return FreeBody(bare[0] if len(bare) == 1 else Row(_CAPTION, [replace(b, caption="") for b in bare]), places)

    def _sites(self, sketch: Sketch) -> Iterator[_Site]:
        for joint, point in sketch.structure.joints.items():
            here = [
                mark for mark in sketch.marks if isinstance(mark, Force | Couple | CutBar) and _same(mark.at, point)
            ]
            actions = [mark for mark in here if not isinstance(mark, CutBar) and not mark.known]
            bars = [mark for mark in here if isinstance(mark, CutBar)]
            if actions and joint in sketch.structure.supports:
                yield _at_support(joint, sketch.structure.supports[joint], actions)
            elif actions and joint in hinged_joints(self._whole):
                needs = _needs(actions, allowed=(_HORIZONTAL, _VERTICAL))
                yield _Site(("hinge", joint), _HINGE_PLACE.format(joint=joint), needs, actions)
            if bars and joint in self._whole.joints:
                yield self._at_cut_bars(joint, bars)
        for mark in sketch.marks:
            if isinstance(mark, Cut) and mark.forces:
                yield _at_cut(mark)

    def _at_cut_bars(self, joint: str, bars: Sequence[CutBar]) -> _Site:
        """Each bar that meets there is offered. One that is not cut acts inside the body."""
        whole = self._whole
        needs = {}
        for member in whole.members_at(joint):
            far = member.end if member.start == joint else member.start
            way = _vector(whole.joints[far]) - _vector(whole.joints[joint])
            is_cut = any(_is_along(_vector(bar.way), way) for bar in bars)
            if is_cut or member.is_bar:
                needs[_BAR.format(bar=member.name)] = Need.NEEDED if is_cut else Need.SURPLUS
        needs |= {_ACROSS_BARS: Need.SURPLUS, _COUPLE: Need.SURPLUS}
        return _Site((joint, *needs.items()), _BARS_PLACE.format(joint=joint), needs, bars)


def _at_support(joint: str, support: Support, actions: Sequence[Force | Couple]) -> _Site:
    needs = _needs(actions, allowed=_restraints(support))
    return _Site((joint, support.type), _SUPPORT_PLACE.format(joint=joint), needs, actions, support=joint)


def _restraints(support: Support) -> list[str]:
    """All that it can exert."""
    found = []
    if support.type in ("pin", "fixed"):
        found += [_HORIZONTAL, _VERTICAL]
    if support.type in ("roller", "guided"):
        angle = math.radians(float(support.angle))
        found.append(_force_words(complex(math.cos(angle), math.sin(angle))))
    if support.type in ("fixed", "guided"):
        found.append(_COUPLE)
    springs = {_HORIZONTAL: support.kx, _VERTICAL: support.ky, _COUPLE: support.kr}
    return found + [words for words, stiffness in springs.items() if stiffness]


def _needs(actions: Sequence[Force | Couple], allowed: Collection[str]) -> dict[str, Need]:
    needs = dict.fromkeys((_HORIZONTAL, _VERTICAL, _COUPLE), Need.SURPLUS) | dict.fromkeys(allowed, Need.ALLOWED)
    for action in actions:
        needs[_COUPLE if isinstance(action, Couple) else _force_words(_vector(action.way))] = Need.NEEDED
    return needs


def _force_words(way: complex) -> str:
    if _is_parallel(way, 1):
        return _HORIZONTAL
    return _VERTICAL if _is_parallel(way, 1j) else _SLOPING


def _at_cut(cut: Cut) -> _Site:
    needs = dict.fromkeys((_ALONG, _ACROSS, _BENDING), Need.ALLOWED) | {_TORQUE: Need.SURPLUS}
    for action in cut.forces:
        if isinstance(action, Couple):
            needs[_BENDING] = Need.NEEDED
        else:
            needs[_ALONG if _is_parallel(_vector(action.way), _vector(cut.outward)) else _ACROSS] = Need.NEEDED
    return _Site("cut", _CUT_PLACE, needs, [cut])


def _place(site: _Site, number: int) -> Place:
    options = [Option(f"{number}-{index}", words, need) for index, (words, need) in enumerate(site.needs.items())]
    return Place(site.name, options)


def _without(sketch: Sketch, sites: Sequence[_Site]) -> Sketch:
    """With each of these supports back in place of its reactions. Lever arms and angles would betray the forces."""
    answers = {id(mark) for site in sites for mark in site.marks}
    marks: list[Mark] = []
    for mark in sketch.marks:
        if id(mark) not in answers:
            marks += [] if isinstance(mark, Distance | Angle | Slope) else [mark]
        elif isinstance(mark, Cut):
            marks.append(replace(mark, forces=()))
    supports = {site.support: sketch.structure.supports[site.support] for site in sites if site.support}
    structure = replace(sketch.structure, supports=supports)
    return replace(sketch, caption=_CAPTION, structure=structure, marks=marks, supports=True)


def _vector(point: Point) -> complex:
    return complex(float(point[0]), float(point[1]))


def _same(first: Point, second: Point) -> bool:
    return not round(abs(_vector(first) - _vector(second)), _DECIMALS)


def _is_parallel(first: complex, second: complex) -> bool:
    turn = first / second
    return not round(turn.imag / abs(turn), _DECIMALS)


def _is_along(first: complex, second: complex) -> bool:
    return _is_parallel(first, second) and (first / second).real > 0
