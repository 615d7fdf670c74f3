"""The shear and the moment of the conjugate beam at a point, which are the real slope and deflection."""

from dataclasses import dataclass, field
from functools import partial

from exgen.derivation.expressions import ZERO, Expr
from exgen.derivation.measures import A_LENGTH, A_ROTATION, SAGGING, Measure
from exgen.derivation.values import Value
from exgen.methods.deflections.conjugate_beam import wording
from exgen.methods.deflections.conjugate_beam.bodies import Body, ConjugateBeam
from exgen.methods.deflections.conjugate_beam.drawings import piece_sketch
from exgen.methods.deflections.table.span import Movement


@dataclass
class Sections:
    """Each shear and moment is worked out once, in the present step, from the side that has fewer forces."""

    conjugate: ConjugateBeam
    _found: dict[str, Expr] = field(default_factory=dict)
    # The pieces that have been drawn with their lever arms, each by its ends and its number of forces.
    _drawn: set[tuple[str, str, int]] = field(default_factory=set)

    def measure(self, measure: Measure) -> Measure:
        beam = self.conjugate.asked.beam
        return measure.over(beam.rigidity(beam.structure.members[0]).per)

    def shear(self, x: float, side: int = 0) -> Expr:
        """V′. The `side` of x counts only at a real hinge."""
        asked = self.conjugate.asked
        point = asked.name_at(x)
        jump_side = side if point in asked.beam.hinges else 0
        symbol = f"V_{{{asked.subscript(x, jump_side)}}}'"
        if symbol in self._found:
            return self._found[symbol]
        kept, piece = self._simpler_piece(point, side)
        is_hinge_shear = [push.size.symbol for push in piece.pushes] == [symbol]
        if is_hinge_shear:
            found: Expr = piece.pushes[0].size
        else:
            self._cut(piece, kept, "V", jump_side)
            asked.working.say_once(wording.SHEAR_FROM[kept])
            found = asked.working.find(symbol, piece.upward_force(-kept), self.measure(A_ROTATION))
        self._found[symbol] = found
        return found

    def moment(self, x: float) -> Expr:
        """M′."""
        asked = self.conjugate.asked
        point = asked.name_at(x)
        symbol = f"M_{{{point}}}'"
        if symbol in self._found:
            return self._found[symbol]
        kept, piece = self._simpler_piece(point, 0)
        if piece.left == piece.right:
            return piece.moments[0].size if piece.moments else ZERO
        is_at_reaction = point in asked.beam.hinges
        self._cut(piece, kept, "M", -1 if is_at_reaction else 0)
        if is_at_reaction:
            asked.working.say_once(wording.EITHER_SIDE(point=point))
        asked.working.say_once(wording.MOMENT_FROM)
        self.conjugate.show_arms(piece, point)
        sagging = self.conjugate.moment_about(piece, point, kept)
        self._found[symbol] = asked.working.find(symbol, sagging, self.measure(A_LENGTH.sensed(SAGGING)))
        return self._found[symbol]

    def _simpler_piece(self, point: str, side: int) -> tuple[int, Body]:
        """The side of the cut that is kept, and the piece there. One of no length is the simplest."""
        pieces = self.conjugate.pieces_beside(point, side)

        def effort(kept: int) -> tuple[bool, int]:
            piece = pieces[kept]
            return piece.left != piece.right, len(piece.pushes) + len(piece.moments)

        kept = min(pieces, key=effort)
        return kept, pieces[kept]

    def _cut(self, piece: Body, kept: int, name: str, side: int = 0) -> None:
        """Introduces a piece, for the force of that `name` on its cut face."""
        if piece.left == piece.right:
            return
        asked = self.conjugate.asked
        end, point = (piece.left, piece.right) if kept < 0 else (piece.right, piece.left)
        place = wording.PLACES[side](point=point)
        if (end, point, len(piece.pushes)) in self._drawn:
            asked.working.say(wording.SAME_PIECE(end=end, place=place))
            return
        if name == "M":
            self._drawn.add((end, point, len(piece.pushes)))
        asked.working.say(wording.CUT_AND_KEEP(place=place, end=end))
        asked.working.draw(partial(piece_sketch, asked, piece, kept, side, has_arms=name == "M"))


def find_movement(sections: Sections, movement: Movement) -> Value:
    """A step for one slope or deflection, in the sign that is asked."""
    asked = sections.conjugate.asked
    working = asked.working
    place = asked.name_at(movement.x)
    if movement.is_rotation:
        title = wording.SLOPE_BESIDE[movement.side] if movement.side else wording.SLOPE_AT
        working.step(title(place=place))
        working.say_once(wording.SLOPE_IS_SHEAR)
        sign = asked.rotation_sign * asked.deflection_sign
        if sign < 0:
            working.say_once(wording.SLOPE_IS_REVERSED)
        size = sign * sections.shear(movement.x, movement.side)
    else:
        working.step(wording.DEFLECTION_OF(place=place))
        working.say_once(wording.DEFLECTION_IS_MOMENT)
        size = sections.moment(movement.x)
    label = wording.NONE_THERE if size is ZERO else None
    return working.find(asked.symbol(movement), size, sections.measure(movement.measure), label=label)
