"""The two moment-area theorems, on the parts of a diagram."""

from collections.abc import Sequence
from dataclasses import dataclass

from exgen.derivation.expressions import Expr, Letter, length, total
from exgen.derivation.measures import A_LENGTH, Measure, Senses
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.methods.deflections.asked_movements import AskedMovements
from exgen.methods.deflections.moment_area import wording
from exgen.methods.deflections.moment_area.areas import Part
from exgen.methods.statics.geometry import difference, sign_of

_OFF_TANGENT = Senses("above the tangent", "below the tangent")


@dataclass(frozen=True)
class Theorems:
    """Points are given by their names. Rotations and deflections are in the signs that are asked for."""

    asked: AskedMovements
    parts: Sequence[Part]

    def run(self, base: str, point: str) -> float:
        """How far `point` is to the right of `base`."""
        return difference(self.asked.points[point], self.asked.points[base])

    def side(self, base: str, point: str) -> Sentence:
        return wording.RIGHT if float(self.run(base, point)) > 0 else wording.LEFT

    def between(self, base: str, point: str) -> list[Part]:
        points = self.asked.points
        return [part for part in self.parts if part.outline.lies_between(points[base], points[point])]

    def measure(self, measure: Measure) -> Measure:
        beam = self.asked.beam
        return measure.over(beam.rigidity(beam.structure.members[0]).per)

    def explain_turn(self, base: str, point: str) -> None:
        if point != base:
            sense = wording.ANTICLOCKWISE if sign_of(self.run(base, point)) > 0 else wording.CLOCKWISE
            self.asked.working.say_once(
                wording.SLOPE_CHANGE(base=base, point=point, side=self.side(base, point), sense=sense)
            )
            if self.asked.rotation_sign * sign_of(self.run(base, point)) < 0:
                positive = wording.ANTICLOCKWISE if self.asked.rotation_sign > 0 else wording.CLOCKWISE
                self.asked.working.say_once(wording.AREAS_SUBTRACTED(sense=positive))

    def turn(self, base: str, point: str) -> Expr:
        """The first theorem: what the rotation gains from `base` to `point`."""
        sign = self.asked.rotation_sign * sign_of(self.run(base, point))
        return total(part.term(sign * part.area) for part in self.between(base, point))

    def rise(self, base: str, rotation: Expr, point: str) -> Expr:
        """How far the tangent at `base`, which has this rotation, has risen when it reaches `point`."""
        return self.asked.rotation_sign * rotation * length(self.run(base, point))

    def introduce_deviation(self, base: str, point: str) -> None:
        symbol = Letter(f"t_{{{point}/{base}}}")
        self.asked.working.say(wording.DEVIATION(deviation=symbol, point=point, base=base))

    def find_deviation(self, base: str, point: str) -> Value:
        """The second theorem: the height of `point` above the tangent at `base`, after a line for the arms."""
        working = self.asked.working
        parts = self.between(base, point)
        x = self.asked.points[point]
        arms = [Value(f"d_{{{part.number}{point}}}", part.arm_about(x), A_LENGTH) for part in parts]
        if arms:
            working.show_together(*arms, label=(wording.ARMS if len(arms) > 1 else wording.ARM)(point=point))
        else:
            working.say(wording.NO_AREA(point=point, base=base))
        moments = total(part.term(part.area * arm) for part, arm in zip(parts, arms, strict=True))
        return working.find(f"t_{{{point}/{base}}}", moments, self.measure(A_LENGTH.sensed(_OFF_TANGENT)))
