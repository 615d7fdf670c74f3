"""Loads spread along a member.

A load across its member is a *band*: a row of arrows under an outline, whose height follows the intensity. A load
along its member would make a flat band, so it is a row of short arrows beside the member.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import assert_never

from exgen.figures.canvas import Style
from exgen.figures.couples import couple_radius
from exgen.figures.geometry import RIGHT, SAME_POINT, TURN_LEFT, TURN_RIGHT, UP, across, along, evenly_spaced, fan, unit
from exgen.figures.labels import Place, beside
from exgen.figures.view import View
from exgen.mechanics.loads import LineLoad, PointLoad
from exgen.mechanics.units import LINE_LOAD

_ARROW_SPACING = 4
_SHORTEST_ARROW = 1.6
_ROOM_FOR_POINT_LOAD = 2
_ROOM_ROUND_COUPLE = 1.2
# A force's arrow and its label reach this far from its point.
_FORCE_REACH = 16

# The height of the heaviest load's band. A lighter load's is in proportion, down to this share of it.
_FULL_HEIGHT = 7.0
_LEAST_SHARE = 0.6

# The gap under a band: on its member, on another band (whose label needs room), and more for a load per projection.
_GAP_ON_MEMBER = 0.6
_GAP_ON_BAND = 5
_GAP_FOR_PROJECTION = 2

# A load runs along its member if the sine of the angle between them is less than this.
_NEARLY_PARALLEL = 0.2
# Two bands are on one side of a member if the cosine of the angle between their sides is more than this.
_SAME_SIDE = 0.1
# A direction is slanting if the product of its components is more than this.
_SLANTING = 0.05

# For a load along its member: half of an arrow's length, and how far the arrows and the label are from the member.
_HALF_ARROW = 1.5
_ARROW_OFFSET = 1.8
_LABEL_OFFSET = 2.5


@dataclass(frozen=True)
class Band:
    """The room that a drawn load takes: from `start` to `end` along its member, and `height` toward `side`.

    `tops` are the points of its outer edge, and `bases` those of its inner edge.
    """

    member: str
    start: float
    end: float
    side: complex
    height: float
    tops: Sequence[complex]
    bases: Sequence[complex]

    def lies_under(self, member: str, start: float, end: float, side: complex) -> bool:
        """Whether another band there would have to stand on this one."""
        overlaps = self.member == member and self.start < end and start < self.end
        return overlaps and along(self.side, side) > _SAME_SIDE

    def crossings(self, point: complex, direction: complex) -> list[float]:
        """How far from a point a ray in that direction meets each of the band's two long edges."""
        distances = []
        for edge in (self.bases, self.tops):
            for first, second in pairwise(edge):
                before = across(first - point, direction)
                after = across(second - point, direction)
                if before != after and min(before, after) <= SAME_POINT and max(before, after) >= -SAME_POINT:
                    meeting = first + (second - first) * before / (before - after)
                    distances.append(along(meeting - point, direction))
        return [distance for distance in distances if distance > 0]


@dataclass(frozen=True, slots=True)
class _Station:
    """One of the evenly spaced points of a load at which an arrow may stand.

    `direction` is the way in which the load acts at its heavier end. `height` is negative where it acts the other way.
    """

    foot: complex
    tangent: complex
    direction: complex
    height: float


def draw_line_loads(view: View) -> list[Band]:
    """Draw every line load, and give the room that their bands take."""
    loads = [load for load in view.structure.line_loads if any(load.w)]
    heaviest = max((abs(_peak(load)) for load in loads), default=0)
    bands: list[Band] = []
    for load in loads:
        stations = _stations(view, load, heaviest)
        if all(abs(across(station.direction, station.tangent)) < _NEARLY_PARALLEL for station in stations):
            _draw_along_member(view, load, stations)
        else:
            bands.append(_draw_band(view, load, stations, bands))
    return bands


def _peak(load: LineLoad) -> float:
    """The intensity at the heavier end, with its sign."""
    return max((float(w) for w in load.w), key=abs)


def _is_uniform(load: LineLoad) -> bool:
    first, last = load.w
    return not (first - last)


def _stations(view: View, load: LineLoad, heaviest: float) -> list[_Station]:
    member = load.member
    start, end = load.extent(view.axes[member].span)
    chord = abs(view.at(member, end) - view.at(member, start))
    steps = max(2, round(chord / _ARROW_SPACING))
    first, last = load.w
    positions = evenly_spaced(start, end, steps)
    intensities = evenly_spaced(float(first), float(last), steps)
    peak = _peak(load)
    share = max(_LEAST_SHARE, abs(peak) / heaviest)
    stations = []
    for position, intensity in zip(positions, intensities, strict=True):
        tangent = view.heading(member, position)
        station = _Station(
            foot=view.at(member, position),
            tangent=tangent,
            direction=math.copysign(1, peak) * _positive_direction(load, tangent),
            height=intensity / peak * _FULL_HEIGHT * share,
        )
        stations.append(station)
    return stations


def _positive_direction(load: LineLoad, tangent: complex) -> complex:
    match load.direction:
        case "x":
            return RIGHT
        case "y":
            return UP
        case "normal":
            return TURN_LEFT * tangent
        case "axial":
            return tangent
        case _:
            assert_never(load.direction)


def _draw_along_member(view: View, load: LineLoad, stations: Sequence[_Station]) -> None:
    """The arrows are all of one length, so a load that varies has its value at each end, even a zero."""
    canvas = view.canvas
    side = TURN_RIGHT * stations[0].tangent
    for station, following in pairwise(stations):
        middle = (station.foot + following.foot) / 2 + _ARROW_OFFSET * side
        half = math.copysign(_HALF_ARROW, station.height + following.height) * station.direction
        canvas.arrow(middle - half, middle + half, Style.THIN)

    def label(text: str, station: _Station) -> None:
        canvas.label(text, [Place(station.foot + _LABEL_OFFSET * side, side)])

    first, last = (view.amount(w, LINE_LOAD) for w in load.w)
    if load.label or _is_uniform(load):
        central = stations[(len(stations) - 1) // 2]
        label(load.label or first, central)
    else:
        label(first, stations[0])
        label(last, stations[-1])


def _draw_band(view: View, load: LineLoad, stations: Sequence[_Station], drawn: Sequence[Band]) -> Band:
    """The arrows run from the band's top to its base. It stands on any of the `drawn` bands that are in its way."""
    canvas = view.canvas
    start, end = (float(stop) for stop in load.extent(view.axes[load.member].span))
    side = -stations[0].direction
    beneath = [band for band in drawn if band.lies_under(load.member, start, end, side)]
    lift = max((band.height + _GAP_ON_BAND for band in beneath), default=_GAP_ON_MEMBER)
    is_oblique = _is_oblique(stations)
    is_projected = is_oblique and load.per == "projection"
    if is_projected:
        stations = _on_straight_base(stations, side, _ends_of_cable(view, load.member))
    bases = [station.foot - station.direction * lift for station in stations]
    tops = [base - station.direction * station.height for base, station in zip(bases, stations, strict=True)]

    canvas.line([bases[0], *tops, bases[-1]])
    if beneath or is_projected:
        canvas.line(bases)
    if view.has_resultants and float(load.w[0]) * float(load.w[1]) > 0 and not _is_uniform(load):
        # A trapezoid has two resultants, so the line that parts its rectangle from its triangle is shown.
        lowest = min(station.height for station in stations)
        canvas.line([base + side * lowest for base in bases], Style.ACCENT_DASHED)
    _draw_band_arrows(view, load.member, bases, tops)
    # A line through the middle of the band, which is not drawn, keeps labels out of it.
    canvas.ink.add_line((bases[0] + tops[0]) / 2, (bases[-1] + tops[-1]) / 2)
    _label_band(view, load, tops, side, _measured_per(view, load) if is_oblique else "")
    height = lift + max(station.height for station in stations)
    return Band(member=load.member, start=start, end=end, side=side, height=height, tops=tops, bases=bases)


def _is_oblique(stations: Sequence[_Station]) -> bool:
    """Whether the member is curved or slopes to the load, so that its length and its projection differ."""
    first = stations[0]
    is_curved = first.tangent != stations[-1].tangent
    return is_curved or abs(along(first.direction, first.tangent)) > 1e-6


def _ends_of_cable(view: View, name: str) -> list[complex]:
    """A load on a cable stands above both, so that it leaves room for the sag."""
    member = view.structure.member(name)
    return [view.joints[member.start], view.joints[member.end]] if member.cable else []


def _on_straight_base(stations: Sequence[_Station], side: complex, others: Sequence[complex]) -> list[_Station]:
    """The stations moved onto a line that is square to the load, and clear of the member and some other points."""
    feet = [station.foot for station in stations]
    level = max(along(point, side) for point in (*feet, *others)) + _GAP_FOR_PROJECTION
    return [replace(station, foot=station.foot + side * (level - along(station.foot, side))) for station in stations]


def _draw_band_arrows(view: View, member: str, bases: Sequence[complex], tops: Sequence[complex]) -> None:
    """An arrow is left out where it has no room for its head, or where a force or a couple needs the room.

    A band that lies wholly under a couple keeps its arrows, since they alone give its sense.
    """
    point_loads = [view.load_point(load) for load in view.structure.loads_on(member) if isinstance(load, PointLoad)]
    if view.structure.member(member).cable:
        # They hang below it.
        point_loads = []
    couples = [view.load_point(load) for load in view.structure.concentrated_loads if load.m]
    arrows = []
    for base, top in zip(bases, tops, strict=True):
        if abs(top - base) > _SHORTEST_ARROW and not any(_is_over(point, base, top) for point in point_loads):
            arrows.append((top, base))
    clear_arrows = [(top, base) for top, base in arrows if not any(_is_within(view, at, base) for at in couples)]
    for top, base in clear_arrows or arrows:
        view.canvas.arrow(top, base, Style.THIN)


def _is_over(point: complex, base: complex, top: complex) -> bool:
    """Whether a band's arrow stands where the arrow of a force on that point would."""
    is_in_line = abs(across(base - point, unit(top - base))) <= _ROOM_FOR_POINT_LOAD
    return is_in_line and abs(base - point) < _FORCE_REACH


def _is_within(view: View, couple: complex, base: complex) -> bool:
    return abs(base - couple) < couple_radius(view, couple) + _ROOM_ROUND_COUPLE


def _measured_per(view: View, load: LineLoad) -> str:
    """The words after the intensity of an oblique load that say which length it is spread over."""
    if load.direction not in ("x", "y"):
        return ""
    if load.per != "projection":
        return " of member"
    if view.is_literal:
        return " of projection"
    return " of horizontal length" if load.direction == "y" else " of height"


def _label_band(view: View, load: LineLoad, tops: Sequence[complex], side: complex, suffix: str) -> None:
    """A uniform or named load has one label. Any other has one at each end where it is not zero."""
    first, last = load.w
    end = _named_end(view, load)
    if load.label and end is not None:
        view.canvas.label(load.label, beside(tops[end], fan(side)))
        return
    if load.label or _is_uniform(load):
        text = load.label or view.amount(first, LINE_LOAD) + suffix
        places = _places_over_band(tops, side, _clearest_share(view, load))
        if view.has_resultants:
            places += _places_at_corners(tops, side, view.centre)
        view.canvas.label(text, places)
        return
    for intensity, top in ((first, tops[0]), (last, tops[-1])):
        if intensity:
            view.canvas.label(view.amount(intensity, LINE_LOAD) + suffix, beside(top, fan(side)))


def _named_end(view: View, load: LineLoad) -> int | None:
    """The index of the end whose intensity a varying load's name stands for: a triangle's tall end, or else a cut."""
    if _is_uniform(load):
        return None
    first, last = load.w
    if not first or not last:
        return 0 if first else -1
    member = view.structure.member(load.member)
    if member.end.startswith("_"):
        return -1
    return 0 if member.start.startswith("_") else None


def _places_at_corners(tops: Sequence[complex], side: complex, centre: complex) -> list[Place]:
    """Off the two ends of the outline, first the end that is farther from the structure's centre and other loads."""
    way = unit(tops[-1] - tops[0])
    corners = [Place(tops[0], unit(side - way)), Place(tops[-1], unit(side + way))]
    return sorted(corners, key=lambda corner: abs(corner.point - centre), reverse=True)


def _clearest_share(view: View, load: LineLoad) -> float:
    """How far along the load its label goes: midway in the longest stretch that no point load crosses."""
    start, end = (float(stop) for stop in load.extent(view.axes[load.member].span))
    crossings = [float(each.at) for each in view.structure.loads_on(load.member) if isinstance(each, PointLoad)]
    stops = sorted([start, end, *(at for at in crossings if start < at < end)])
    first, last = max(pairwise(stops), key=lambda stretch: stretch[1] - stretch[0])
    return ((first + last) / 2 - start) / (end - start)


def _places_over_band(tops: Sequence[complex], side: complex, share: float) -> list[Place]:
    """Just outside the outline, from that share of the way along it toward its ends."""
    outward = TURN_LEFT * unit(tops[-1] - tops[0])
    if along(outward, side) <= 0:
        outward = -outward
    if abs(outward.real * outward.imag) > _SLANTING:
        # Level text clears a sloping outline only if it has a corner toward it.
        outward = unit(complex(math.copysign(1, outward.real), math.copysign(1, outward.imag)))
    best = tops[0] + share * (tops[-1] - tops[0])
    nearest_first = sorted(tops, key=lambda top: abs(top - best))
    return [Place(top, outward) for top in nearest_first]
