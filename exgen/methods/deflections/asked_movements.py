"""The deflections and rotations that are asked of a level beam: their names, their signs and their answers."""

from collections.abc import Mapping
from itertools import chain, count

from exgen.derivation.expressions import EI, At
from exgen.derivation.measures import A_LENGTH, Amount, Measure
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.model import Member, is_rigid
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import STIFFNESSES
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.deflections.table.span import Movement
from exgen.methods.statics.geometry import difference
from exgen.methods.unsuitable import Unsuitable

# None of these is the usual letter of a load, a length, a force or a stiffness.
_POINT_LETTERS = "CDFGHJKSTU"
_SIDES = {-1: ",L", 0: "", 1: ",R"}
# By the signs of a deflection and of a rotation.
_PICTURES = {
    (1, 1): Sign.DEFLECTION_UP,
    (-1, -1): Sign.DEFLECTION_DOWN,
    (1, -1): Sign.DEFLECTION_UP_CLOCKWISE,
    (-1, 1): Sign.DEFLECTION_DOWN_ANTICLOCKWISE,
}

_MIDSPAN = Sentence("Let <name> be the point at midspan.")
_POINT = Sentence("Let <name> be the point of the beam that is <distance> from <joint>.")
_STIFFNESS = Sentence("Putting in the stiffness")
_STIFFNESS_IS = Sentence("With $EI$ = <stiffness>, a deflection comes out in <length> and a rotation in radians.")
_WITH_STIFFNESS = Sentence("With $EI$ = <stiffness>:")
_LEAST_STIFFNESS = Sentence("Each stiffness is written as a multiple of the least, which is called $EI$.")


class AskedMovements:
    """`movements` holds them by their symbols. Each kind is worked in the sign in which it is first asked for."""

    def __init__(self, working: Working, beam: LevelBeam) -> None:
        self.working = working
        self.beam = beam
        self.points = dict(beam.joints)
        for section in working.request.sections:
            if section.label and section.label not in self.points:
                self.points[section.label] = beam.x_on(section.member, section.at)
        deflections = [working.asked_sign(quantity) for quantity in working.open("uy", "max_uy", "min_uy")]
        rotations = [working.asked_sign(quantity) for quantity in working.open("rotation")]
        self.deflection_sign = next(iter([*deflections, *rotations]), 1)
        self.rotation_sign = next(iter([*rotations, *deflections]), 1)
        self._peaks = working.open("max_uy", "min_uy", "at_max_uy", "at_min_uy")
        self._introductions: list[Sentence] = []
        self._quantities = {quantity: self._movement_of(quantity) for quantity in working.open("uy", "rotation")}
        self.movements = {self.symbol(movement): movement for movement in self._quantities.values()}

    def _movement_of(self, quantity: Quantity) -> Movement:
        x = self.beam.x_of(quantity)
        joint = self.beam.joint_at(x)
        is_rotation = quantity.name == "rotation"
        if not is_rotation or joint is None or joint not in self.beam.hinges:
            return self.movement(x, is_rotation=is_rotation)
        return self.movement(x, is_rotation=True, side=self.beam.side_of(self._turning(quantity, joint), joint))

    def _turning(self, rotation: Quantity, hinge: str) -> Member:
        """The member whose end is meant. A joint turns with the member that is not released from it."""
        structure = self.beam.structure
        if rotation.has_position:
            return structure.member(rotation.member)
        for member in structure.members_at(hinge):
            if not structure.is_pinned(member, hinge):
                return member
        raise Unsuitable(f"the hinge at {hinge} has two slopes. Name a member and a position.")

    def movement(self, x: float, *, is_rotation: bool, side: int = 0) -> Movement:
        return Movement(x, is_rotation, self.rotation_sign if is_rotation else self.deflection_sign, side)

    def subscript(self, x: float, side: int = 0) -> str:
        """The point's name, with L or R where the side of it matters."""
        return self.name_at(x) + _SIDES[side]

    def symbol(self, movement: Movement) -> str:
        letter = r"\theta" if movement.is_rotation else r"\Delta"
        return f"{letter}_{{{self.subscript(movement.x, movement.side)}}}"

    def name_at(self, x: float) -> str:
        """A point that has no name is given one, which `introductions` then explains."""
        for name, own in self.points.items():
            if not difference(x, own):
                return name
        names = chain(_POINT_LETTERS, (f"Z{number}" for number in count(1)))
        name = next(name for name in names if name not in self.points)
        self.points[name] = x
        self._introductions.append(self._introduction(name, x))
        return name

    def _introduction(self, name: str, x: float) -> Sentence:
        supports = [self.beam.joints[joint] for joint in self.beam.supports]
        if len(supports) == 2 and not difference(2 * x, supports[0] + supports[1]):
            return _MIDSPAN(name=name)
        first = next(iter(self.beam.structure.joints))
        distance = self.beam.joints[first] - x
        return _POINT(name=name, joint=first, distance=Amount(abs(distance), A_LENGTH))

    def introductions(self) -> list[Sentence]:
        """Of the points that have been named since this was last asked."""
        sentences = self._introductions
        self._introductions = []
        return sentences

    def use_signs(self) -> None:
        self.working.use_signs(_PICTURES[self.deflection_sign, self.rotation_sign])

    def explain_stiffnesses(self) -> None:
        """Where the members have stated stiffnesses that differ."""
        members = self.beam.structure.members
        sizes = {member.EI for member in members if not is_rigid(member.EI)}
        if self.beam.rigidity(members[0]).stated and len(sizes) > 1:
            self.working.say_once(_LEAST_STIFFNESS)

    def answer_peak(self, peak: Quantity, deflection: Value) -> None:
        """From its value in the working's sign. A stiffness that is stated is put in first, in the present step."""
        stated = self.beam.rigidity(self.working.structure.members[0]).stated
        if stated:
            label = _WITH_STIFFNESS(stiffness=Amount(stated, Measure(STIFFNESSES["EI"])))
            measure = deflection.measure.over(None)
            deflection = self.working.find(deflection.symbol, At(deflection, EI, stated), measure, label=label)
        self.working.answer(peak, deflection, self.deflection_sign)

    def peak_symbol(self, peak: Quantity, *, is_greatest: bool = False) -> str:
        """The deflection that `is_greatest` in size is called the maximum, whatever its sign."""
        is_most_positive = (peak.name == "max_uy") == (self.deflection_sign > 0)
        is_alone = len({each.name.removeprefix("at_") for each in self._peaks}) == 1
        return r"\Delta_{\max}" if is_most_positive or (is_greatest and is_alone) else r"\Delta_{\min}"

    def answer(self, found: Mapping[str, Value]) -> None:
        """From the values by their symbols. A stiffness that is stated is put in first, in a step of its own."""
        working = self.working
        answers = {symbol: found[symbol] for symbol in self.movements}
        stated = self.beam.rigidity(working.structure.members[0]).stated
        if stated and answers:
            stiffness = Amount(stated, Measure(STIFFNESSES["EI"]))
            working.step(_STIFFNESS, _STIFFNESS_IS(stiffness=stiffness, length=working.structure.units.length))
            for symbol, value in answers.items():
                answers[symbol] = working.find(symbol, At(value, EI, stated), value.measure.over(None))
        for quantity, movement in self._quantities.items():
            working.answer(quantity, answers[self.symbol(movement)], movement.sign)
