"""Reads a figure back from its SVG, as a student reads the page: by shapes, line weights and what stands near what.

It uses nothing of `exgen.figures`. A point is a complex number in millimetres, with y up.
"""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from xml.etree import ElementTree

SVG = "{http://www.w3.org/2000/svg}"

RIGHT = 1
UP = 1j
LEFT = -1
DOWN = -1j

# The weights of lines.
THIN = 0.2
MEDIUM = 0.38
BAR = 0.55
MEMBER = 0.9

# Coordinates are written to a hundredth of a millimetre.
EXACT = 0.03


def unit(vector):
    return vector / abs(vector)


def same_point(first, second):
    return abs(first - second) < EXACT


def same_direction(first, second):
    """To within about a degree."""
    return abs(unit(first) - unit(second)) < 0.02


@dataclass(frozen=True)
class Stroke:
    points: list
    weight: float
    fill: str
    is_dashed: bool

    @property
    def first(self):
        return self.points[0]

    @property
    def last(self):
        return self.points[-1]

    @property
    def centre(self):
        return sum(self.points) / len(self.points)

    @property
    def length(self):
        return abs(self.last - self.first)

    def joins(self, start, end):
        """Whether it runs between two points, either way."""
        forward = same_point(self.first, start) and same_point(self.last, end)
        backward = same_point(self.first, end) and same_point(self.last, start)
        return forward or backward


@dataclass(frozen=True)
class Text:
    text: str
    centre: complex
    is_bold: bool

    def distance(self, point):
        """From the edge of the text, for letters that are about 1.7 mm wide and 3 mm high."""
        offset = point - self.centre
        sideways = max(0, abs(offset.real) - 0.85 * len(self.text))
        upright = max(0, abs(offset.imag) - 1.5)
        return abs(complex(sideways, upright))


@dataclass(frozen=True)
class Arrow:
    """`heading` is the way that its head points."""

    shaft: Stroke
    tip: complex
    heading: complex

    @property
    def tail(self):
        return self.shaft.first

    @property
    def is_curved(self):
        return len(self.shaft.points) > 2

    @property
    def pivot(self):
        return _pivot(self.shaft)

    @property
    def is_anticlockwise(self):
        return (self.heading / (self.tip - self.pivot)).imag > 0


@dataclass(frozen=True)
class BandEnd:
    """One end of a line load's outline."""

    base: complex
    top: complex


@dataclass(frozen=True)
class Band:
    """A line load: an outline, and the arrows that hang from it."""

    start: BandEnd
    end: BandEnd
    tops: list
    arrows: list


@dataclass(frozen=True)
class SupportSymbol:
    """`ground` is the direction from the joint to the hatching."""

    kind: str
    ground: complex


@dataclass(frozen=True)
class SlopeMark:
    """`direction` is that of the line as it is drawn. `printed` is the angle that the numbers give, in radians."""

    centre: complex
    direction: complex
    printed: float


class Page:
    """One figure. `part` picks one of a stack, counted from the top."""

    def __init__(self, figure, part=None):
        root = ElementTree.fromstring(figure.svg)
        if part is not None:
            root = root.findall(f"{SVG}g")[part]
        self.strokes = []
        for path in root.iter(f"{SVG}path"):
            self.strokes += _strokes(path)
        self.texts = [_text(element) for element in root.iter(f"{SVG}text")]

    def lines(self, weight):
        return [stroke for stroke in self.strokes if stroke.weight == weight and stroke.fill == "none"]

    def straight_lines(self, weight):
        return [stroke for stroke in self.lines(weight) if len(stroke.points) == 2]

    def filled(self, colour):
        return [stroke for stroke in self.strokes if stroke.fill == colour]

    @property
    def circles(self):
        return [stroke for stroke in self.filled("#fff") if len(stroke.points) > 3]

    @property
    def shaded(self):
        return self.filled("#e4e4e4")

    def text_near(self, *points, pattern=".*"):
        """Of the texts that match the pattern, the nearest to any of the points. None if all are out of reach."""
        distances = {
            text: min(text.distance(point) for point in points)
            for text in self.texts
            if re.fullmatch(pattern, text.text)
        }
        nearest = min(distances, key=distances.get, default=None)
        return nearest.text if nearest and distances[nearest] < 11 else None

    @cached_property
    def arrows(self):
        """Each black triangle, with the line that ends inside it."""
        shafts = self.lines(THIN) + self.lines(MEDIUM)
        return [arrow_of(head, shafts) for head in self.filled("#000") if len(head.points) == 3]

    @property
    def forces(self):
        return [arrow for arrow in self.arrows if arrow.shaft.weight == MEDIUM and not arrow.is_curved]

    @property
    def couples(self):
        return [arrow for arrow in self.arrows if arrow.is_curved]

    @property
    def thin_arrows(self):
        return [arrow for arrow in self.arrows if arrow.shaft.weight == THIN]

    @cached_property
    def bands(self):
        bands = []
        for outline in self.lines(THIN):
            tops = outline.points[1:-1]
            arrows = [arrow for arrow in self.thin_arrows if arrow.tail in tops]
            if arrows and len(tops) > 2:
                bands.append(Band(BandEnd(outline.first, tops[0]), BandEnd(outline.last, tops[-1]), tops, arrows))
        return bands

    @cached_property
    def chains(self):
        """The ticks of each chain of dimensions, in order. A chain is a thin line with a short slash on each end."""
        slashes = [line.centre for line in self.straight_lines(MEDIUM) if 2.2 < line.length < 2.3]
        chains = []
        for line in self.straight_lines(THIN):
            on_line = [slash for slash in slashes if _lies_on(slash, line)]
            ticks = sorted(on_line, key=lambda tick: abs(tick - line.first))
            if len(ticks) > 1 and line.joins(ticks[0], ticks[-1]):
                chains.append(ticks)
        return chains

    def dimensions(self, chain):
        """The length that is printed between each pair of ticks, or once for them all, as in 6 × 3 m."""
        middle = (chain[0] + chain[-1]) / 2
        for text in self.texts:
            panels, times, length = text.text.partition(" × ")
            if times and text.distance(middle) < 4:
                return [length] * int(panels)
        return [self.text_near((start + end) / 2, pattern=r"[\d.]+ (m|mm|ft|in)") for start, end in pairwise(chain)]

    @cached_property
    def slopes(self):
        """Each arc with an angle beside it, and each small right triangle with its legs numbered."""
        marks = []
        for shape in self.lines(THIN):
            if len(shape.points) == 9 and self.text_near(shape.centre, pattern=".*°") and _is_arc(shape):
                degrees = float(self.text_near(shape.centre, pattern=".*°").rstrip("°"))
                marks.append(SlopeMark(shape.centre, unit(shape.last - _pivot(shape)), math.radians(degrees)))
            elif len(shape.points) == 3:
                marks.append(self._triangle(shape))
        return marks

    def _triangle(self, shape):
        first, corner, last = shape.points
        level, upright = sorted([first, last], key=lambda end: abs((end - corner).imag))
        run, rise = (int(self.text_near((end + corner) / 2, pattern=r"\d+")) for end in (level, upright))
        if math.hypot(rise, run).is_integer():
            assert self.text_near(shape.centre, pattern=f"{math.hypot(rise, run):g}")
        return SlopeMark(shape.centre, unit(last - first), math.atan2(rise, run))

    def supports_at(self, joint):
        """A symbol for each hatched line that faces the joint from close by."""
        symbols = []
        for line in self.straight_lines(MEDIUM):
            ground = self._hatched_side(line)
            if ground is None:
                continue
            offset = (line.centre - joint) / ground
            if abs(offset.imag) < 0.1 and -EXACT < offset.real < 9:
                symbols.append(SupportSymbol(self._kind_between(joint, line, ground), ground))
        return symbols

    def _hatched_side(self, line):
        hatching = [stroke for stroke in self.straight_lines(THIN) if _lies_on(stroke.first, line)]
        if len(hatching) < 5:
            return None
        left = 1j * unit(line.last - line.first)
        is_left = ((hatching[0].last - hatching[0].first) / left).real > 0
        return left if is_left else -left

    def _kind_between(self, joint, hatched, ground):
        """What stands between a joint and its hatched line."""
        if same_point(hatched.centre, joint):
            return "fixed"
        if any(len(line.points) > 6 and line.joins(joint, hatched.centre) for line in self.lines(MEDIUM)):
            return "spring"
        under_wheels = hatched.centre - 0.8 * ground
        has_wheels = sum(abs(circle.centre - under_wheels) < 1.5 for circle in self.circles) == 2
        triangles = [shape for shape in self.filled("#fff") if len(shape.points) == 3]
        if any(same_point(shape.first, joint) and same_direction(shape.centre - joint, ground) for shape in triangles):
            return "roller" if has_wheels else "pin"
        plates = [line for line in self.straight_lines(MEMBER) if same_point(line.centre, joint)]
        if has_wheels and any(abs(((plate.last - plate.first) / ground).real) < EXACT for plate in plates):
            return "guided"
        return "unknown"


def _pivot(curve):
    """The centre of the circle through three points of a curve."""
    middle = curve.points[len(curve.points) // 2]
    a = curve.first - middle
    b = curve.last - middle
    return middle + (abs(a) ** 2 * b - abs(b) ** 2 * a) / (a.conjugate() * b - a * b.conjugate())


def _is_arc(curve):
    """Unlike the outline of a line load, it is in equal steps."""
    steps = [abs(end - start) for start, end in pairwise(curve.points)]
    return max(steps) - min(steps) < EXACT


def _strokes(path):
    for outline in path.get("d").split("M")[1:]:
        pairs = [pair.split() for pair in outline.rstrip("Z").split("L")]
        yield Stroke(
            points=[complex(float(x), -float(y)) for x, y in pairs],
            weight=float(path.get("stroke-width", 0)),
            fill=path.get("fill"),
            is_dashed="stroke-dasharray" in path.attrib,
        )


def _text(element):
    baseline = complex(float(element.get("x")), -float(element.get("y")))
    return Text("".join(element.itertext()), centre=baseline + 1.1j, is_bold=element.get("font-weight") == "bold")


def arrow_of(head, shafts):
    """The tip of a slender triangle is the corner farthest from its centre."""
    tip = max(head.points, key=lambda corner: abs(corner - head.centre))
    heading = unit(tip - head.centre)

    def leads_into_head(shaft):
        return ((shaft.last - shaft.points[-2]) / heading).real > 0

    near = [shaft for shaft in shafts if abs(shaft.last - head.centre) < 1]
    shaft = min(filter(leads_into_head, near), key=lambda shaft: abs(shaft.last - head.centre))
    return Arrow(shaft, tip, heading)


def _lies_on(point, line):
    offset = (point - line.first) / unit(line.last - line.first)
    return abs(offset.imag) < EXACT and -EXACT < offset.real < line.length + EXACT
