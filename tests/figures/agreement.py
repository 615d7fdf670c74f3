"""Checks that what is read from a figure is what its structure holds, and no more."""

import cmath
import math
import re
from itertools import combinations, pairwise

import numpy as np
import pytest

from exgen.mechanics.loads import AxleTrain, JointLoad
from tests.figures.reading import BAR, DOWN, MEDIUM, MEMBER, RIGHT, UP, Page, same_direction, unit

# An arrow stops a little short of its point, or stands just above a member that it would vanish in.
ARROW_REACH = 3


class Drawn(Page):
    """A page with the structure that it should show. The scale is measured from the first member that is drawn."""

    def __init__(self, figure, structure, part=None):
        super().__init__(figure, part)
        self.structure = structure
        member = structure.members[0]
        line = self.member_lines[0] if member.bends else self.lines(BAR)[0]
        start, end = (complex(*structure.joints[joint]) for joint in (member.start, member.end))
        self.scale = line.length / abs(end - start)
        self.origin = line.first - start * self.scale
        self.force_unit = structure.units.force
        self.length_unit = structure.units.length
        self.moment_unit = f"{self.force_unit}·{self.length_unit}"
        self.intensity_unit = f"{self.force_unit}/{self.length_unit}"

    @property
    def member_lines(self):
        # A moving load trails off in dashes, and a cable's sag is measured from a dashed line.
        has_other_dashes = self.structure.moving or self.structure.cables
        dashed = [stroke for stroke in self.strokes if stroke.is_dashed and not has_other_dashes]
        return dashed or self.lines(MEMBER) + self.lines(BAR)

    def point(self, x, y):
        return self.origin + complex(x, y) * self.scale

    def joint(self, name):
        return self.point(*self.structure.joints[name])

    def along(self, member, position):
        return self.point(*self.structure.axis(member).point(position))

    def tangent(self, member, position):
        return complex(*self.structure.axis(member).tangent(position))

    def load_point(self, load):
        return self.joint(load.joint) if isinstance(load, JointLoad) else self.along(load.member, load.at)


def near(first, second):
    """The same point, allowing for the rounding of the lines from which the scale was measured."""
    return abs(first - second) < 0.1


def amount(value, unit_name):
    return f"{abs(value):g} {unit_name}"


def check_structure(drawn, marks=(), *, has_dimensions=True):
    check_members(drawn)
    check_hinges(drawn)
    check_supports(drawn)
    check_concentrated_loads(drawn)
    check_line_loads(drawn)
    check_moving_loads(drawn)
    check_marks(drawn, marks)
    check_slopes(drawn)
    if has_dimensions:
        check_dimensions(drawn, marks)
    else:
        assert not drawn.chains


def check_members(drawn):
    for member in drawn.structure.members:
        start, end = drawn.joint(member.start), drawn.joint(member.end)
        lines = drawn.lines(MEMBER if member.bends else BAR)
        (line,) = (line for line in lines if near(line.first, start) and near(line.last, end))
        if member.arch:
            halfway = drawn.along(member.name, drawn.structure.axis(member).span / 2)
            assert any(near(point, halfway) for point in line.points)
        if member.cable:
            check_cable(drawn, member, line)
    names = {text.text: text for text in drawn.texts if text.is_bold}
    for joint in drawn.structure.joints:
        assert min(drawn.structure.joints, key=lambda other: names[joint].distance(drawn.joint(other))) == joint


def check_cable(drawn, cable, line):
    """Every point of its line is on the true shape, it has a corner at each force, and those forces hang from it."""
    start = drawn.joint(cable.start)
    for point in line.points:
        assert near(point, drawn.along(cable.name, abs((point - start).real) / drawn.scale))
    for load in drawn.structure.concentrated_loads:
        corner = drawn.load_point(load)
        assert any(near(point, corner) for point in line.points)
        assert any(abs(arrow.tail - corner) < ARROW_REACH for arrow in drawn.forces)


def check_hinges(drawn):
    """There is a circle on a joint just where nothing is rigidly joined."""
    structure = drawn.structure
    for joint in structure.joints:
        is_pinned = joint in structure.hinges or not any(member.bends for member in structure.members_at(joint))
        assert any(near(circle.centre, drawn.joint(joint)) for circle in drawn.circles) == is_pinned


def check_supports(drawn):
    for joint in drawn.structure.joints:
        symbols = drawn.supports_at(on_member(drawn, drawn.joint(joint)))
        support = drawn.structure.supports.get(joint)
        if support is None:
            assert not symbols
            continue
        rigid = [symbol for symbol in symbols if symbol.kind != "spring"]
        assert [symbol.kind for symbol in rigid] == ([] if support.type == "spring" else [support.type])
        if support.type in ("roller", "guided"):
            assert is_parallel(rigid[0].ground, cmath.rect(1, math.radians(support.angle)))
        springs = [symbol.ground for symbol in symbols if symbol.kind == "spring"]
        assert any(is_parallel(ground, RIGHT) for ground in springs) == bool(support.kx)
        assert any(is_parallel(ground, UP) for ground in springs) == bool(support.ky)


def on_member(drawn, joint):
    """The end of a member's line, exactly as it is drawn."""
    ends = [line.first for line in drawn.member_lines] + [line.last for line in drawn.member_lines]
    return min(ends, key=lambda end: abs(end - joint))


def is_parallel(first, second):
    return same_direction(first, second) or same_direction(first, -second)


def check_concentrated_loads(drawn):
    forces = 0
    couples = 0
    for load in drawn.structure.concentrated_loads:
        point = drawn.load_point(load)
        parts = [load.fx * RIGHT, load.fy * UP] if load.angle is None else [complex(load.fx, load.fy)]
        for force in filter(None, parts):
            check_force(drawn, point, force, load.label or amount(force, drawn.force_unit))
            forces += 1
        if load.m:
            check_couple(drawn, point, load.m, load.label or amount(load.m, drawn.moment_unit))
            couples += 1
    axles = sum(len(load.axles) for load in drawn.structure.moving.values() if isinstance(load, AxleTrain))
    assert len(drawn.forces) == forces + axles
    assert len(drawn.couples) == couples


def like(text):
    """A pattern for the texts that could be taken for this one: those that differ only in their numbers."""
    return r"−?[\d.]+".join(re.escape(words) for words in re.split(r"−?[\d.]+", text))


def check_force(drawn, point, direction, text):
    """An arrow pushes on the point or pulls from it, and has the text at its other end."""
    labels = []
    for arrow in drawn.forces:
        inner, outer = sorted([arrow.tip, arrow.tail], key=lambda end: abs(end - point))
        if abs(inner - point) < ARROW_REACH and same_direction(arrow.heading, direction):
            may_be_raised = is_parallel(direction, RIGHT)
            assert may_be_raised or abs(((inner - point) / unit(direction)).imag) < 0.1
            labels.append(drawn.text_near(outer, pattern=like(text)))
    assert text in labels


def check_couple(drawn, point, moment, text):
    (arrow,) = (arrow for arrow in drawn.couples if near(arrow.pivot, point))
    assert arrow.is_anticlockwise == (moment > 0)
    assert drawn.text_near(*arrow.shaft.points, pattern=like(text)) == text


def check_line_loads(drawn):
    bands = list(drawn.bands)
    for load in drawn.structure.line_loads:
        start, end = load.extent(drawn.structure.axis(load.member).span)
        if not any(load.w):
            continue
        if is_parallel(positive_direction(drawn, load, start), drawn.tangent(load.member, start)):
            check_load_along_member(drawn, load)
            continue
        over_extent = [band for band in bands if stands_over(drawn, band.start, load, start)]
        over_extent = [band for band in over_extent if stands_over(drawn, band.end, load, end)]
        band = min(over_extent, key=lambda band: abs(band.start.base - drawn.along(load.member, start)))
        bands.remove(band)
        check_band(drawn, band, load)
    assert not bands


def positive_direction(drawn, load, position):
    tangent = drawn.tangent(load.member, position)
    return {"x": RIGHT, "y": UP, "normal": 1j * tangent, "axial": tangent}[load.direction]


def stands_over(drawn, band_end, load, position):
    """Whether a band's end is on the load's line of action through that position."""
    offset = band_end.base - drawn.along(load.member, position)
    return abs((offset / positive_direction(drawn, load, position)).imag) < 0.1


def check_band(drawn, band, load):
    """From its top to its base, each end of a band is the intensity there, as a vector and to one scale."""
    positions = load.extent(drawn.structure.axis(load.member).span)
    ends = [band.start, band.end]
    tallest = max(abs(end.base - end.top) for end in ends)
    heaviest = max(abs(w) for w in load.w)
    for end, position, w in zip(ends, positions, load.w, strict=True):
        assert near(end.base - end.top, w / heaviest * tallest * positive_direction(drawn, load, position))
    for arrow in band.arrows:
        share = band.tops.index(arrow.tail) / (len(band.tops) - 1)
        w = load.w[0] + (load.w[1] - load.w[0]) * share
        position = positions[0] + (positions[1] - positions[0]) * share
        assert same_direction(arrow.heading, w * positive_direction(drawn, load, position))

    if load.label:
        assert drawn.text_near(*band.tops, pattern=like(load.label)) == load.label
        return
    for end, w in zip(ends, load.w, strict=True):
        if w:
            text = amount(w, drawn.intensity_unit) + spread_over(drawn, load)
            where = band.tops if load.w[0] == load.w[1] else [end.top]
            assert drawn.text_near(*where, pattern=like(text)) == text


def spread_over(drawn, load):
    """A load that is not square to its member must say which length it is spread over."""
    member = drawn.structure.member(load.member)
    is_square = is_parallel(positive_direction(drawn, load, 0), 1j * drawn.tangent(load.member, 0))
    if load.direction == "normal" or (is_square and not member.arch and not member.cable):
        return ""
    projected = {"y": " of horizontal length", "x": " of height"}[load.direction]
    return {"length": " of member", "projection": projected}[load.per]


def check_load_along_member(drawn, load):
    """A row of short arrows runs beside the loaded length. If the load varies, each end has its value."""
    start, end = load.extent(drawn.structure.axis(load.member).span)
    origin = drawn.along(load.member, start)
    whole = drawn.along(load.member, end) - origin
    in_bands = [arrow for band in drawn.bands for arrow in band.arrows]
    shares = []
    for arrow in drawn.thin_arrows:
        offset = ((arrow.tail + arrow.tip) / 2 - origin) / unit(whole)
        if abs(offset.imag) < 2 and arrow not in in_bands:
            share = offset.real / abs(whole)
            w = load.w[0] + (load.w[1] - load.w[0]) * share
            assert same_direction(arrow.heading, w * positive_direction(drawn, load, start))
            shares.append(share)
    assert 0 < min(shares) * abs(whole) < 3
    assert 0 < (1 - max(shares)) * abs(whole) < 3
    is_uniform = load.w[0] == load.w[1]
    for end_point, w in zip((origin, origin + whole), load.w, strict=True):
        text = load.label or amount(w, drawn.intensity_unit)
        where = origin + whole / 2 if load.label or is_uniform else end_point
        assert drawn.text_near(where, pattern=like(text)) == text


def check_moving_loads(drawn):
    """They are above the structure, with every arrow downward and every number in its order."""
    top = max(drawn.joint(joint).imag for joint in drawn.structure.joints)
    for load in drawn.structure.moving.values():
        arrows = check_train(drawn, load) if isinstance(load, AxleTrain) else check_patch(drawn, load)
        assert all(same_direction(arrow.heading, DOWN) and arrow.tip.imag > top for arrow in arrows)


def check_train(drawn, train):
    (remark,) = (text for text in drawn.texts if text.text == "faces either way")
    level = [arrow for arrow in drawn.forces if abs(arrow.tip.imag - remark.centre.imag) < 3]
    arrows = sorted(level, key=lambda arrow: arrow.tip.real)
    forces = [amount(force, drawn.force_unit) for force in train.axles]
    assert [drawn.text_near(arrow.tail) for arrow in arrows] == forces
    under_tips = [arrow.tip + 2 * DOWN for arrow in arrows]
    assert drawn.dimensions(under_tips) == [amount(spacing, drawn.length_unit) for spacing in train.spacing]
    return arrows


def check_patch(drawn, load):
    extents = ["any length, moving", "moving over all or part of the deck"]
    if load.length is not None:
        extents = [f"{amount(load.length, drawn.length_unit)} long"]
    expected = [f"{amount(load.w, drawn.intensity_unit)}, {extent}" for extent in extents]
    (label,) = (text for text in drawn.texts if text.text in expected)
    arrows = [arrow for arrow in drawn.thin_arrows if 0 < label.centre.imag - arrow.shaft.centre.imag < 8]
    assert len(arrows) > 2
    return arrows


def check_marks(drawn, marks):
    """A tick crosses the member squarely. On a cable a mark is a dot."""
    for mark in marks:
        point = drawn.along(mark.member, mark.at)
        if drawn.structure.member(mark.member).cable:
            assert drawn.text_near(point, pattern=re.escape(mark.label)) == mark.label
            continue
        ticks = [line for line in drawn.straight_lines(MEDIUM) if near(line.centre, point)]
        assert any(is_parallel(tick.last - tick.first, 1j * drawn.tangent(mark.member, mark.at)) for tick in ticks)
        if mark.label:
            assert drawn.text_near(point, pattern=re.escape(mark.label)) == mark.label


def check_slopes(drawn):
    """Each mark is drawn at the slope that it prints, and every slanting force and support has one."""
    for mark in drawn.slopes:
        assert math.atan2(abs(mark.direction.imag), abs(mark.direction.real)) == pytest.approx(mark.printed, abs=0.03)
    for load in drawn.structure.concentrated_loads:
        if load.angle is not None and load.angle % 90:
            assert has_slope_mark(drawn, drawn.load_point(load), complex(load.fx, load.fy), reach=25)
    for joint, support in drawn.structure.supports.items():
        if support.angle % 90:
            surface = cmath.rect(1, math.radians(support.angle + 90))
            assert has_slope_mark(drawn, drawn.joint(joint), surface, reach=15)


def has_slope_mark(drawn, point, direction, reach):
    """Whether a mark near the point prints that slope, and leans the same way."""
    angle = math.atan2(abs(direction.imag), abs(direction.real))
    leaning = direction.real * direction.imag
    return any(
        abs(mark.centre - point) < reach
        and mark.printed == pytest.approx(angle, abs=1e-5)
        and mark.direction.real * mark.direction.imag * leaning > 0
        for mark in drawn.slopes
    )


def check_dimensions(drawn, marks):
    """The lengths and slopes fix every joint, load and mark, and no length follows from the other lengths."""
    survey = Survey(drawn, marks)
    lengths = []
    for chain in drawn.chains:
        for (start, end), text in zip(pairwise(chain), drawn.dimensions(chain), strict=True):
            number, unit_name = text.split()
            assert unit_name == drawn.length_unit
            assert float(number) * drawn.scale == pytest.approx(abs(end - start), abs=0.05)
            lengths.append(survey.length(start, end))
    seen = survey.arrangement()
    assert rank(seen + lengths) == rank(seen) + len(lengths)
    assert rank(seen + lengths + survey.marked_slopes()) == survey.unknowns


def is_curved(member):
    return bool(member.arch or member.cable)


def rank(rows):
    return np.linalg.matrix_rank(np.array(rows), tol=1e-6)


class Survey:
    """What a reader knows of the points of a figure, as linear equations in the x and y of each."""

    def __init__(self, drawn, marks):
        self.drawn = drawn
        self.points = [drawn.joint(joint) for joint in drawn.structure.joints]
        self.stops = {}
        for member in drawn.structure.members:
            span = drawn.structure.axis(member).span
            positions = [0, span, *(mark.at for mark in marks if mark.member == member.name)]
            for load in drawn.structure.loads_on(member.name):
                positions += load.stops(span)
            if member.cable and member.cable.through:
                positions.append(abs(member.cable.through[0] - drawn.structure.joints[member.start][0]))
            self.stops[member] = [self.index_of(drawn.along(member.name, position)) for position in positions]
        self.unknowns = 2 * len(self.points)

    def index_of(self, point):
        if not any(near(point, other) for other in self.points):
            self.points.append(point)
        return next(index for index, other in enumerate(self.points) if near(point, other))

    def row(self, direction, *indices):
        """The equation of one point's place in a direction, or of the distance between two."""
        row = np.zeros(self.unknowns)
        for sign, index in zip((1, -1), indices, strict=False):
            row[2 * index : 2 * index + 2] += sign * direction.real, sign * direction.imag
        return row

    def arrangement(self):
        """The origin, the points that are level or plumb with each other, and those that lie on a member."""
        rows = [self.row(RIGHT, 0), self.row(UP, 0)]
        on_arches = {index for member, stops in self.stops.items() if is_curved(member) for index in stops[2:]}
        on_arches -= set(range(len(self.drawn.structure.joints)))
        known = self.known_points()
        rows += [self.row(UP, index) for index in on_arches - known]
        if "lowest point" in (text.text for text in self.drawn.texts):
            rows += [self.row(RIGHT, index) for index in known]
        for first, second in combinations(range(len(self.points)), 2):
            offset = self.points[second] - self.points[first]
            if abs(offset.real) < 1e-6:
                rows.append(self.row(RIGHT, first, second))
            if abs(offset.imag) < 1e-6 and not {first, second} & on_arches:
                rows.append(self.row(UP, first, second))
        for member, (start, end, *inner) in self.stops.items():
            whole = self.points[end] - self.points[start]
            for index in inner:
                if not is_curved(member):
                    share = abs(self.points[index] - self.points[start]) / abs(whole)
                    normal = 1j * unit(whole)
                    rows.append(self.row(normal, index, start) - share * self.row(normal, end, start))
        return rows

    def known_points(self):
        """Those that fix the shapes of cables. Their levels must be given, and all other levels follow."""
        return {stops[-1] for member, stops in self.stops.items() if member.cable and member.cable.through}

    def length(self, start, end):
        """A dimension is between two points that are level with its ticks. A slanting one is along a member."""
        direction = unit(end - start)
        candidates = range(len(self.points))
        if not is_parallel(direction, RIGHT) and not is_parallel(direction, UP):
            member = min(self.stops, key=lambda member: self.distance(member, start, direction))
            candidates = self.stops[member]
            direction = self.drawn.tangent(member.name, 0)
        ends = []
        for tick in (start, end):
            ends.append(next(i for i in candidates if abs(((self.points[i] - tick) / direction).real) < 0.1))
        return self.row(direction, *ends)

    def distance(self, member, point, direction):
        if not is_parallel(direction, self.drawn.tangent(member.name, 0)):
            return math.inf
        return min(abs(self.points[index] - point) for index in self.stops[member])

    def marked_slopes(self):
        rows = []
        for start, end, *_ in self.stops.values():
            whole = self.points[end] - self.points[start]
            if has_slope_mark(self.drawn, self.points[start] + whole / 2, whole, reach=abs(whole) / 2 + 5):
                rows.append(self.row(1j * unit(whole), start, end))
        return rows
