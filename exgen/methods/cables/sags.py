"""The sag at a point of any cable, from the moments on the piece up to it."""

from functools import partial

from exgen.derivation.expressions import Expr, length
from exgen.derivation.values import Relation, Unknown, Value
from exgen.methods.cables import wording
from exgen.methods.cables.answers import answer_heights
from exgen.methods.cables.bodies import Piece, Reactions, sag_measure
from exgen.methods.cables.pictures import piece_sketch
from exgen.methods.cables.suspension import Suspension


class Sags:
    """Those that are given or have been found, each under its x."""

    def __init__(self, suspension: Suspension, reactions: Reactions) -> None:
        self._suspension = suspension
        self._reactions = reactions
        self.known: dict[float, Expr] = {0: length(0), suspension.span: length(suspension.drop)}
        if suspension.known_point:
            x, sag = suspension.known_point
            self.known[x] = length(sag)

    def at(self, x: float) -> Expr:
        return next(sag for place, sag in self.known.items() if self._suspension.is_same(place, x))

    def find(self, xs: list[float]) -> None:
        """One step finds all that are not known yet, and answers the heights there."""
        suspension = self._suspension
        working = suspension.working
        working.step(wording.SAGS)
        for x in xs:
            if not any(suspension.is_same(place, x) for place in self.known):
                working.say_once(wording.SAGS_HOW(joint=suspension.near))
                self.known[x] = self._find_one(x)
            answer_heights(suspension, x, self.at(x))

    def _find_one(self, x: float) -> Value:
        suspension = self._suspension
        working = suspension.working
        point = suspension.name(x)
        sag = Unknown(f"d_{{{point}}}", sag_measure(suspension))
        piece = Piece(suspension, suspension.near, x, self._reactions.pull, self._reactions.near, sag)
        if suspension.forces_at(x):
            working.say_once(wording.SHORT_OF_LOAD)
        working.draw(partial(piece_sketch, piece, sag.symbol))
        working.solve([Relation(wording.PIECE_BALANCE(point=point, piece=piece.name), piece.moments())], [sag])
        return sag.value
