"""The tension along any cable, from its two components: H, and the net vertical force V on the piece behind."""

from functools import partial
from typing import NamedTuple

from exgen.derivation.expressions import length, sqrt
from exgen.derivation.functions import Expanded
from exgen.derivation.measures import A_FORCE, A_LENGTH, Numbers
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.units import FORCE
from exgen.methods.cables import wording
from exgen.methods.cables.answers import answer_lowest_point, asked_places
from exgen.methods.cables.bodies import Reactions, vertical_component, vertical_function
from exgen.methods.cables.pictures import components_sketch
from exgen.methods.cables.suspension import Segment, Suspension
from exgen.methods.statics.cuts import X


class Section(NamedTuple):
    """The forces at x in a segment. A straight segment has one section, which stands for the whole of it."""

    segment: Segment
    x: float
    place: Sentence
    vertical: Value
    tension: Value


def find_tensions(suspension: Suspension, reactions: Reactions) -> list[Section]:
    """A table of them, in the order of x."""
    working = suspension.working
    sections = []
    for segment in suspension.segments:
        sections += [_section(suspension, reactions, segment, x) for x in _places_in(suspension, segment)]
    working.step(wording.TENSIONS)
    working.draw(partial(components_sketch, suspension.heading, "V", "T"))
    working.say(wording.TENSIONS_HOW(joint=suspension.near, lift=reactions.near))
    working.display(wording.TENSION_IS)
    unit = "" if suspension.structure.is_symbolic else f"({suspension.structure.units.unit(FORCE).label})"
    header = [wording.WHERE, wording.NET_FORCE, wording.VERTICAL(unit=unit), wording.ROOT, wording.TENSION(unit=unit)]
    rows = [
        [each.place, Numbers(each.vertical.expression), each.vertical, Numbers(each.tension.expression), each.tension]
        for each in sections
    ]
    working.table(header, rows)
    _answer(suspension, sections)
    _find_lowest_point(suspension, reactions, sections)
    _answer_least(suspension, sections)
    return sections


def _places_in(suspension: Suspension, segment: Segment) -> list[float]:
    if segment.is_straight:
        return [segment.low]
    asked = [x for x in asked_places(suspension, "N") if float(segment.low) < float(x) < float(segment.high)]
    return suspension.distinct([segment.low, *asked, segment.high])


def _section(suspension: Suspension, reactions: Reactions, segment: Segment, x: float) -> Section:
    name = suspension.stretch_name(segment.low, segment.high)
    place = wording.IN_SEGMENT(segment=name)
    if not segment.is_straight:
        place = wording.AT_POINT_OF_SEGMENT(segment=name, point=suspension.name(x))
        name = f"{name},{suspension.name(x)}" if suspension.forces_at(x) else suspension.name(x)
    upward = vertical_component(suspension, reactions.near, x, is_past_load=suspension.is_same(x, segment.low))
    vertical = Value(f"V_{{{name}}}", upward, A_FORCE)
    tension = Value(f"T_{{{name}}}", sqrt(reactions.pull**2 + vertical**2), A_FORCE)
    return Section(segment, x, place, vertical, tension)


def _answer(suspension: Suspension, sections: list[Section]) -> None:
    working = suspension.working
    for quantity in working.open("N"):
        segment = suspension.segment_at(quantity.position, quantity.side)
        x = segment.low if segment.is_straight else suspension.x_of(quantity.position)
        (section,) = [each for each in sections if each.segment is segment and suspension.is_same(each.x, x)]
        working.answer(quantity, section.tension)
    for quantity in working.open("max_N"):
        steepest = max(sections, key=lambda section: float(section.tension.number))
        working.say(wording.GREATEST_WHERE_STEEPEST)
        working.answer(quantity, working.find(r"T_{\max}", steepest.tension, A_FORCE))


def _find_lowest_point(suspension: Suspension, reactions: Reactions, sections: list[Section]) -> None:
    """Where the cable is level within a curved segment, if the least tension or its place is asked."""
    working = suspension.working
    for segment in suspension.segments:
        own = [each for each in sections if each.segment is segment]
        is_crossed = float(own[0].vertical.number) > 0 > float(own[-1].vertical.number)
        if is_crossed and working.open("min_N", "at_min_N"):
            working.step(wording.LOWEST_POINT)
            name = suspension.stretch_name(segment.low, segment.high)
            working.say(wording.LOWEST_WHERE_LEVEL(segment=name, joint=suspension.near))
            function = vertical_function(segment, own[0].vertical)
            roots = Expanded(function).polynomial(X).roots(segment.low, segment.high)
            x = working.root("x", function, X, roots[0], wording.NO_VERTICAL)
            if not suspension.is_forward:
                label = wording.PLACE_FROM(joint=suspension.member.start)
                x = working.find("x'", length(suspension.span) - x, A_LENGTH, label=label)
            answer_lowest_point(suspension, x, reactions.pull)


def _answer_least(suspension: Suspension, sections: list[Section]) -> None:
    """Where the cable is nowhere level."""
    working = suspension.working
    for quantity in working.open("min_N"):
        flattest = min(sections, key=lambda section: float(section.tension.number))
        working.say(wording.LEAST_WHERE_FLATTEST)
        working.answer(quantity, working.find(r"T_{\min}", flattest.tension, A_FORCE))
