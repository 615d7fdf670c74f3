"""The lengths and slopes of bars.

A share of a bar's force is written as the figure gives the bar: by a ratio of its sides, such as 3/5, or as sin 60°.
"""

from collections.abc import Iterable

from exgen.derivation.expressions import Call, Expr, Given, length, sqrt
from exgen.derivation.measures import A_LENGTH, AN_ANGLE, Amount
from exgen.derivation.tags import Role
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.figures.roundness import is_round
from exgen.figures.slopes import defining_angle
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import is_zero
from exgen.methods.statics.geometry import Bearing, Geometry, Line, difference
from exgen.methods.trusses import wording


def far_end(bar: Member, joint: str) -> str:
    return bar.end if joint == bar.start else bar.start


def projections(structure: Structure, bar: Member, joint: str) -> Point:
    """From this joint of a bar to its other, to the right and upward."""
    x, y = structure.joints[joint]
    far_x, far_y = structure.joints[far_end(bar, joint)]
    return difference(far_x, x), difference(far_y, y)


def are_parallel(first: Point, second: Point) -> bool:
    """A vector of no length is parallel to any."""
    x, y = map(float, first)
    other_x, other_y = map(float, second)
    return is_zero(x * other_y - y * other_x, (abs(x) + abs(y)) * (abs(other_x) + abs(other_y)))


def angle_of(structure: Structure, bar: Member) -> float | None:
    """With the horizontal, if the figure gives the bar by its angle."""
    return defining_angle(*projections(structure, bar, bar.start))


def angled_bars(structure: Structure) -> list[Member]:
    return [bar for bar in structure.members if angle_of(structure, bar)]


def _cosine_and_sine(degrees: float) -> tuple[Expr, Expr]:
    angle = Given(degrees, Role.ANGLE)
    return Call("cos", angle), Call("sin", angle)


def length_from_sides(structure: Structure, bar: Member) -> Expr:
    run, rise = projections(structure, bar, bar.start)
    if not run or not rise:
        return length(abs(run + rise))
    return sqrt(length(abs(run)) ** 2 + length(abs(rise)) ** 2)


def bearing_of(structure: Structure, bar: Member, joint: str, span: Expr) -> Bearing:
    """Away from the joint, along a bar whose length is `span`."""
    run, rise = projections(structure, bar, joint)
    way = (run / span.number, rise / span.number)
    if not run or not rise:
        return Bearing.square(way)
    angle = angle_of(structure, bar)
    if angle:
        return Bearing.sloping(way, *_cosine_and_sine(angle))
    # With no symbol, the length stays a number beside the other side of the ratio.
    hypotenuse = Value("", span, A_LENGTH)
    return Bearing.sloping(way, length(abs(run)) / hypotenuse, length(abs(rise)) / hypotenuse)


class TrussGeometry(Geometry):
    """Shows a sloping bar's length, and works out no angle that the figure does not give."""

    def __init__(self, working: Working) -> None:
        super().__init__(working)
        self._spans: dict[str, Value] = {}

    def measure(self, bars: Iterable[Member]) -> None:
        """Works out the lengths that these bars still lack, with a line for each set of like bars."""
        alike: dict[Point, list[Member]] = {}
        for bar in filter(self.is_sloping, bars):
            if bar.name not in self._spans:
                alike.setdefault(self._sides(bar), []).append(bar)
        for like_bars in alike.values():
            first = like_bars[0]
            names = [bar.name for bar in like_bars]
            angle = angle_of(self._working.structure, first)
            twin = self._measured_like(first)
            if twin:
                self._working.say(wording.SAME_LENGTH(bars=names, measured=twin))
                span = self._spans[twin]
            elif angle:
                span = self._measure_by_angle(first, names, angle)
            else:
                size = length_from_sides(self._working.structure, first)
                span = self._working.find(f"L_{{{first.name}}}", size, A_LENGTH, label=wording.LENGTH_OF(bars=names))
            self._spans.update(dict.fromkeys(names, span))

    def _measured_like(self, bar: Member) -> str | None:
        """The name of a bar with the same run and rise, whose length has been found."""
        structure = self._working.structure
        return next((name for name in self._spans if self._sides(structure.member(name)) == self._sides(bar)), None)

    def measure_angled_bars(self) -> None:
        """A step of its own, if the figure gives angles in place of some lengths."""
        bars = angled_bars(self._working.structure)
        if bars:
            self._working.step(wording.GEOMETRY, wording.SIDES_FROM_ANGLES)
            self.measure(bars)

    def _measure_by_angle(self, bar: Member, names: list[str], angle: float) -> Value:
        """Its length comes from the side that is round, and gives each side that is not."""
        run, rise = (abs(side) for side in self._run_and_rise(bar))
        cosine, sine = _cosine_and_sine(angle)
        if is_round(run):
            size = length(run) / cosine
        elif is_round(rise):
            size = length(rise) / sine
        else:
            size = length(self._working.structure.axis(bar).span)
        span = Value(f"L_{{{bar.name}}}", size, A_LENGTH)
        sides = []
        if not is_round(run):
            sides.append(Value(r"\text{run}", span * cosine, A_LENGTH))
        if not is_round(rise):
            sides.append(Value(r"\text{rise}", span * sine, A_LENGTH))
        label = wording.AT_ANGLE(bars=names, angle=Amount(angle, AN_ANGLE))
        self._working.show_together(span, *sides, label=label)
        return span

    def _sides(self, bar: Member) -> Point:
        run, rise = self._run_and_rise(bar)
        return round(abs(float(run)), 9), round(abs(float(rise)), 9)

    def _line(self, member: Member) -> Line:
        if not self.is_sloping(member):
            return super()._line(member)
        self.measure([member])
        span = self._spans[member.name]
        return Line(span, bearing_of(self._working.structure, member, member.start, span))
