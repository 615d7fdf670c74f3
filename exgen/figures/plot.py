"""Curves set off at right angles to their members, all at one scale. A bar has only its value, and no curve."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from exgen.figures.canvas import Style
from exgen.figures.drawings import MomentSide
from exgen.figures.geometry import ROUNDING, SAME_POINT, TURN_LEFT, TURN_RIGHT, along, fan, unit
from exgen.figures.labels import Place, beside
from exgen.figures.ordinates import FORMULA_STEPS, defining_ordinates, notable_ordinates, sampled_ordinates
from exgen.figures.view import View
from exgen.mechanics.curves.piecewise import Ordinate, Piecewise
from exgen.mechanics.model import Member
from exgen.mechanics.scalars import is_zero

# The size on paper, in millimetres, of the greatest ordinate.
GREATEST_ORDINATE = 11.0
# In millimetres, how far a value at a jump may move outward, to clear a curve that slopes away from it.
_STEPS_PAST_THE_CURVE = (0, 1, 2, 3, 4.5, 6)
# In millimetres, how near the tips of two ordinates are when a reader could mix up their values.
_CONFUSABLE = 6.0
# In millimetres, the room that a value takes inside a corner.
_ROOM_IN_CORNER = 14.0
# In millimetres, how far from its point a label is set so that it gets a leader.
_LEADER_LENGTHS = (3.0, 4.5)


class Plot:
    """Draws one diagram on a view, a member at a time. `diagrams.diagram_figure` explains the arguments.

    On the members that are `turned_over`, positive values go on the other side.
    """

    def __init__(
        self,
        view: View,
        name: str,
        curves: Mapping[str, Piecewise],
        moment_side: MomentSide,
        scale: float,
        *,
        is_given: bool,
        greatest_ordinate: float = GREATEST_ORDINATE,
        turned_over: Collection[str] = (),
        formula_steps: int = FORMULA_STEPS,
    ) -> None:
        self._view = view
        self._name = name
        self._curves = curves
        self._scale = scale
        self._is_given = is_given
        self._turns = {member: _turn_to_positive_side(view, member, name, moment_side) for member in view.axes}
        for member in turned_over:
            self._turns[member] *= -1
        self._samples = {member: sampled_ordinates(curve, formula_steps) for member, curve in curves.items()}
        self._peak = max(_greatest_size(samples) for samples in self._samples.values())
        self._millimetres_per_unit = 0 if is_zero(self._peak, scale) else greatest_ordinate / self._peak
        # Each text that is printed, with its point to the nearest millimetre.
        self._printed: set[tuple[str, complex]] = set()
        # Every ordinate that has a label, so that near neighbours can lean apart.
        self._labelled: list[tuple[Member, Ordinate]] = []

    def shade(self, member: Member) -> None:
        """Fill the area between a member and its curve."""
        outline = [self.tip(member, sample) for sample in self._samples[member.name]]
        way_back = reversed(self._view.centre_line(member))
        self._view.canvas.polygon([*outline, *way_back], Style.SHADE)

    def printed_ordinates(self, member: Member, least_peak: float = 0) -> Iterator[Ordinate]:
        curve = self._curves[member.name]
        if self._is_given:
            return defining_ordinates(curve, self._peak)
        # That a bar carries no force is worth saying.
        with_zeros = member.is_bar and self._name == "N"
        return notable_ordinates(curve, max(self._peak, self._scale), with_zeros=with_zeros, least_peak=least_peak)

    def print_ordinate(self, member: Member, ordinate: Ordinate, text: str) -> None:
        """Write a value at the tip of its ordinate, unless a neighbouring piece has written the same there."""
        canvas = self._view.canvas
        tip = self.tip(member, ordinate)
        if self._is_given and self._name == "M":
            canvas.line([self._view.at(member.name, ordinate.position), tip])
        spot = _spot(tip)
        if (text, spot) not in self._printed:
            self._printed.add((text, spot))
            canvas.label(text, self.label_places(member, ordinate), anchor=tip)

    def print_each_once(self, labelled: Sequence[tuple[Member, Ordinate, str]]) -> None:
        """The value of a level stretch stands for its ends too, and for a level stretch that continues it."""
        others = []
        for member, ordinate, text in labelled:
            ends = {(text, _spot(self.tip(member, end))) for end in self._level_ends(member, ordinate)}
            if not ends:
                others.append((member, ordinate, text))
            elif not ends & self._printed:
                self.print_ordinate(member, ordinate, text)
            self._printed |= ends
        for member, ordinate, text in others:
            self._draw_if_at_break(member, ordinate)
            twins = [(other, its) for other, its, its_text in others if its_text == text and other is not member]
            if any(self._print_in_corner((member, ordinate), twin, text) for twin in twins):
                continue
            rivals = [each for each in others if self._share_a_corner((member, ordinate), each[:2])]
            if any(other_text != text for _, _, other_text in rivals) or self._lies_on_another(member, ordinate):
                self.print_ordinate(member, ordinate, f"{text} in {member.name}")
            elif not any((text, _spot(self.tip(other, its))) in self._printed for other, its, _ in rivals):
                self.print_ordinate(member, ordinate, text)

    def _print_in_corner(self, first: tuple[Member, Ordinate], second: tuple[Member, Ordinate], text: str) -> bool:
        """One value for two equal ordinates inside a bend, where their curves cross. False if they are not such."""
        foot, other_foot = (self._view.at(member.name, ordinate.position) for member, ordinate in (first, second))
        joints = self._view.joints_at(foot)
        if abs(foot - other_foot) > SAME_POINT or not joints:
            return False
        arm, other_arm = (self._view.arm(member, joints[0]) for member, _ in (first, second))
        reach = self.tip(*first) - foot
        other_reach = self.tip(*second) - foot
        if min(along(reach, other_arm), along(other_reach, arm)) <= SAME_POINT:
            return False
        if (text, _spot(foot)) not in self._printed:
            self._printed.add((text, _spot(foot)))
            inward = unit(arm + other_arm)
            crossing = foot + inward * abs(reach) / along(inward, unit(reach))
            if self._is_crowded(foot, crossing):
                # Above a member is where the position of its peak goes, so the side comes first.
                sides = sorted([-arm, -other_arm, -inward], key=lambda side: abs(side.imag))
                outside = beside(foot, sides)
                self._view.canvas.label(f"{text} at {joints[0]}", outside)
            else:
                places = [Place(crossing + step * inward, inward) for step in _STEPS_PAST_THE_CURVE]
                self._view.canvas.label(text, places, anchor=crossing)
        return True

    def _is_crowded(self, corner: complex, crossing: complex) -> bool:
        """Whether a value inside a corner would stand by another labelled ordinate, and be taken for its value."""
        return any(
            abs(self.tip(member, ordinate) - crossing) < _ROOM_IN_CORNER
            for member, ordinate in self._labelled
            if abs(self._view.at(member.name, ordinate.position) - corner) > SAME_POINT
        )

    def expect_labels(self, ordinates: Sequence[tuple[Member, Ordinate]]) -> None:
        """The labels of those that are close together will lean apart, each with a leader."""
        self._labelled = list(ordinates)

    def way_from_neighbour(self, member: Member, ordinate: Ordinate) -> complex:
        """Along the member, away from the nearest labelled point that could be taken for this one. With none, 0."""
        tip = self.tip(member, ordinate)
        foot = self._view.at(member.name, ordinate.position)
        neighbours = [
            other
            for its_member, other in self._labelled
            if its_member is member
            and abs(self.tip(member, other) - tip) < _CONFUSABLE
            and abs(self._view.at(member.name, other.position) - foot) > SAME_POINT
        ]
        if not neighbours:
            return 0
        offsets = [float(ordinate.position - other.position) for other in neighbours]
        heading = self._view.heading(member.name, ordinate.position)
        return heading if min(offsets, key=abs) > 0 else -heading

    def places_at_zero(self, member: Member, position: float) -> list[Place]:
        """Where a curve crosses its member, two corners are empty. A label goes in one of them, with a leader."""
        curve = self._curves[member.name]
        ahead = self._view.heading(member.name, position)
        just_ahead = min(position + curve.end / 1000, curve.end)
        side_ahead = self._outward(member, Ordinate(position, curve(just_ahead)))
        corner = unit(ahead - side_ahead)
        if self.way_from_neighbour(member, Ordinate(position, 0)) == -ahead:
            corner = -corner
        return _with_leaders(self._view.at(member.name, position), [corner, -corner])

    def _draw_if_at_break(self, member: Member, ordinate: Ordinate) -> None:
        """Where two pieces meet, a line shows which ordinate the value belongs to."""
        if any(ordinate.position == piece.start for piece in self._curves[member.name].pieces[1:]):
            self._view.canvas.line([self._view.at(member.name, ordinate.position), self.tip(member, ordinate)])

    def _share_a_corner(self, first: tuple[Member, Ordinate], second: tuple[Member, Ordinate]) -> bool:
        """Whether two members' ordinates stand on one joint, and end so near each other as to be confused."""
        if first[0] is second[0] or self.is_one_line():
            return False
        feet = [self._view.at(member.name, ordinate.position) for member, ordinate in (first, second)]
        return abs(feet[0] - feet[1]) < SAME_POINT and abs(self.tip(*first) - self.tip(*second)) < _CONFUSABLE

    def _lies_on_another(self, member: Member, ordinate: Ordinate) -> bool:
        """Whether it is set off along another member, so that its value could be taken for one of that member's."""
        foot = self._view.at(member.name, ordinate.position)
        reach = self.tip(member, ordinate) - foot
        if self._is_given or abs(reach) <= SAME_POINT:
            return False
        return any(abs(unit(reach) - arm) <= ROUNDING for arm in self._view.arms_at(foot))

    def _level_ends(self, member: Member, ordinate: Ordinate) -> list[Ordinate]:
        """The ends of its piece, if that is level. A bar has none, since its value has no curve to follow."""
        piece = self._curves[member.name].piece_at(ordinate.position)
        ends = [Ordinate(end, piece.curve(end)) for end in (piece.start, piece.end)]
        is_level = all(is_zero(end.value - ordinate.value, self._peak) for end in ends)
        is_middle = is_zero(piece.start + piece.end - 2 * ordinate.position, piece.end)
        return ends if is_level and is_middle and member.bends else []

    def _positive_side(self, member: Member, position: float) -> complex:
        return self._turns[member.name] * self._view.heading(member.name, position)

    def tip(self, member: Member, ordinate: Ordinate) -> complex:
        foot = self._view.at(member.name, ordinate.position)
        if not member.bends:
            return foot
        side = self._positive_side(member, ordinate.position)
        return foot + side * float(ordinate.value) * self._millimetres_per_unit

    def _outward(self, member: Member, ordinate: Ordinate) -> complex:
        side = self._positive_side(member, ordinate.position)
        return -side if float(ordinate.value) < 0 and member.bends else side

    def label_places(self, member: Member, ordinate: Ordinate) -> list[Place]:
        """Outside the diagram if there is room. At a jump, each value stands on the side of its own piece."""
        outward = self._outward(member, ordinate)
        tip = self.tip(member, ordinate)
        places = beside(tip, fan(outward))
        if not member.bends or self._is_given or self.is_one_line():
            places += beside(tip, [-outward])
        lean = self._lean(member, ordinate)
        if not lean:
            away = self.way_from_neighbour(member, ordinate)
            if away:
                return _with_leaders(tip, [unit(outward + away), unit(3 * outward + away), outward])
            return places
        inward = lean * self._view.heading(member.name, ordinate.position)
        own_side = unit(outward + inward)
        if not self.is_one_line():
            # On the inside of a bend, the way outward leads toward the other member.
            places = [*(Place(tip + step * (outward + inward), own_side) for step in _STEPS_PAST_THE_CURVE), *places]
            return [Place(tip, own_side), *places]
        return [*(Place(tip + step * outward, own_side) for step in _STEPS_PAST_THE_CURVE), *places]

    def is_one_line(self) -> bool:
        """Elsewhere, a value inside its diagram could be taken for that of another member."""
        headings = [self._view.heading(name, 0) for name in self._curves]
        return all(abs((heading / headings[0]).imag) <= ROUNDING for heading in headings)

    def _lean(self, member: Member, ordinate: Ordinate) -> int:
        """At a jump, 1 if the ordinate's own piece lies ahead along the member and -1 if behind. Elsewhere 0."""
        curve = self._curves[member.name]
        position, value = ordinate
        if is_zero(position - curve.start, curve.end):
            return 1 if self._jumps_at(member.start, curve(curve.start)) else 0
        if is_zero(position - curve.end, curve.end):
            return -1 if self._jumps_at(member.end, curve(curve.end)) else 0
        before = curve(position, "before")
        after = curve(position, "after")
        if is_zero(before - after, self._peak):
            return 0
        return 1 if abs(float(value - after)) < abs(float(value - before)) else -1

    def _jumps_at(self, joint: str, value: float) -> bool:
        """Whether any member has a value of another size at a joint. Its sign depends on which way the member runs."""
        for member in self._view.structure.members_at(joint):
            curve = self._curves[member.name]
            other = curve(0 if joint == member.start else curve.end)
            if not is_zero(abs(float(other)) - abs(float(value)), self._peak):
                return True
        return False


def _turn_to_positive_side(view: View, member: str, name: str, moment_side: MomentSide) -> complex:
    """The turn from a member's heading to the side on which positive values are drawn."""
    if name == "M":
        # A positive moment stretches the right-hand side.
        return TURN_RIGHT if moment_side is MomentSide.TENSION else TURN_LEFT
    heading = view.heading(member, view.axes[member].span / 2)
    is_upright = abs(heading.real) <= ROUNDING
    runs_forward = heading.imag > 0 if is_upright else heading.real > 0
    return TURN_LEFT if runs_forward else TURN_RIGHT


def _with_leaders(point: complex, sides: Sequence[complex]) -> list[Place]:
    return [Place(point + reach * side, side) for reach in _LEADER_LENGTHS for side in sides]


def _spot(point: complex) -> complex:
    return complex(round(point.real), round(point.imag))


def _greatest_size(samples: Sequence[Ordinate]) -> float:
    return max(abs(sample.value) for sample in samples)
