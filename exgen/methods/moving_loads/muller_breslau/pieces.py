"""The shape of a released beam whose pieces stay straight, by geometry.

A straight piece is fixed by two heights, or by one height and its slope. Those that supports hold come first. The
unit movement then spreads outward from the release, each piece passing its height on through a hinge.
"""

from collections.abc import Collection
from dataclasses import dataclass, field

from exgen.derivation.expressions import ONE, ZERO, Expr, Unnamed, length
from exgen.derivation.measures import A_LENGTH, Amount
from exgen.derivation.wording import Sentence
from exgen.methods.moving_loads.line import InfluenceLine, Segment
from exgen.methods.moving_loads.muller_breslau import wording
from exgen.methods.moving_loads.muller_breslau.beam import Beam, Release
from exgen.methods.statics.cuts import X


@dataclass(eq=False)
class _Piece:
    """`held` lists the x of each point that cannot rise. Once it is placed it has a `segment`, and `how` it moves."""

    low: float
    high: float
    held: list[float] = field(default_factory=list)
    is_clamped: bool = False
    # The x of a point that is raised, and by how much.
    raised: tuple[float, Expr] | None = None
    segment: Segment | None = None
    how: Sentence | None = None


class Mechanism:
    """Making it gives the line its segments. `hinges` and `walls` are those that it is taken to have."""

    def __init__(
        self, line: InfluenceLine, beam: Beam, release: Release, hinges: Collection[str], walls: Collection[str]
    ) -> None:
        self._line = line
        self._deck = beam.deck
        self._release = release
        self._pieces = [_Piece(0, 0)]
        # The pieces on the left and the right of a released section.
        self._beside: list[_Piece] = []
        self._in_order: list[_Piece] = []
        self._reason: Sentence | None = None
        # The x of the points about which the two sides of a new hinge turn, if both do.
        self.pivots: list[float] = []
        self._cut_up(beam, hinges, walls)
        while not all(piece.segment for piece in self._pieces):
            if not any(self._try_to_place(piece) for piece in self._pieces if not piece.segment):
                self._share_the_movement()
        line.segments = [piece.segment for piece in self._pieces if piece.segment and piece.low < piece.high]

    def tell(self) -> None:
        """Each piece's equation and the heights of its ends, in the order in which they follow from one another."""
        working = self._deck.working
        place = self._deck.place
        pieces = [piece for piece in self._in_order if piece.low < piece.high]
        still = [wording.PIECE(left=place(piece.low), right=place(piece.high)) for piece in pieces if not piece.how]
        if still:
            working.say(wording.STAYS(pieces=still, symbol=self._line.symbol))
        if self._reason:
            working.say(self._reason)
        for piece in pieces:
            if piece.segment and piece.how:
                label = wording.PIECE_HEADING(left=place(piece.low), right=place(piece.high), how=piece.how)
                working.define(piece.segment.function, label=label)
                self._show_ends(piece)

    def _show_ends(self, piece: _Piece) -> None:
        """But for those that were known before the piece was placed."""
        known = [*piece.held, piece.raised[0]] if piece.raised else piece.held
        if piece.low not in known:
            self._line.show_ordinate(piece.low, "after")
        if piece.high not in known:
            self._line.show_ordinate(piece.high, "before")

    def _cut_up(self, beam: Beam, hinges: Collection[str], walls: Collection[str]) -> None:
        release = self._release
        for joint, x in self._deck.joints.items():
            self._pieces[-1].high = x
            meeting = [self._pieces[-1]]
            if joint in hinges:
                meeting.append(self._start_piece(x))
            for piece in meeting:
                if joint == release.joint and release.field == "Ry":
                    piece.raised = (x, ONE)
                elif joint in beam.supports:
                    piece.held.append(x)
                piece.is_clamped |= joint in walls
            if joint == release.joint and release.is_section:
                self._pieces[-1].high = release.x
                self._beside = [self._pieces[-1], self._start_piece(release.x)]

    def _start_piece(self, x: float) -> _Piece:
        self._pieces.append(_Piece(x, x))
        return self._pieces[-1]

    def _try_to_place(self, piece: _Piece) -> bool:
        release = self._release
        place = self._deck.place
        if release.field == "Rm" and piece.low <= release.x <= piece.high:
            self._place(piece, X - length(release.x), wording.TURNS_BY_ONE(pivot=place(release.x)))
        elif len(set(piece.held)) > 1 or (piece.held and piece.is_clamped):
            self._place(piece, ZERO, None)
        elif piece.raised and piece.is_clamped:
            self._place(piece, ONE, wording.SHIFTS)
        elif piece.raised and piece.held:
            x, height = piece.raised
            pivot = piece.held[0]
            distance = X - length(pivot) if x > pivot else length(pivot) - X
            how = wording.TURNS_THROUGH(pivot=place(pivot), height=height.number, place=place(x))
            self._place(piece, height * distance / length(abs(x - pivot)), how)
        elif piece in self._beside and any(each.segment for each in self._beside):
            self._take_whole_movement(piece)
        return piece.segment is not None

    def _take_whole_movement(self, piece: _Piece) -> None:
        """The other side of the release cannot move."""
        is_left = piece is self._beside[0]
        x = self._release.x
        if self._release.field == "V":
            self._place(piece, -ONE if is_left else ONE, wording.SHIFTS)
            return
        piece.held.append(x)
        shape = X - length(x) if is_left else length(x) - X
        self._place(piece, shape, wording.TURNS_BY_ONE(pivot=self._deck.place(x)))

    def _share_the_movement(self) -> None:
        """Each side of the release can only turn about one point."""
        place = self._deck.place
        left, right = self._beside
        first, last = left.held[0], right.held[0]
        span = length(last - first)
        left_shape = (X - length(first)) / span
        right_shape = (length(last) - X) / span
        pivots = {"left": place(first), "right": place(last)}
        if self._release.field == "V":
            self._reason = wording.PARALLEL(**pivots, span=Amount(last - first, A_LENGTH), number=last - first)
            left_shape = -left_shape
        else:
            self.pivots = [first, last]
            a, b = self._release.x - first, last - self._release.x
            self._reason = wording.KINKED(**pivots, a=Amount(a, A_LENGTH), b=Amount(b, A_LENGTH))
            left_shape = length(b) * (X - length(first)) / span
            right_shape = length(a) * (length(last) - X) / span
        self._place(left, left_shape, wording.TURNS(pivot=place(first)))
        self._place(right, right_shape, wording.TURNS(pivot=place(last)))

    def _place(self, piece: _Piece, shape: Expr, how: Sentence | None) -> None:
        """It then passes the height of each end to the piece that is hinged to it there."""
        piece.segment = Segment(piece.low, piece.high, self._line.function(shape))
        piece.how = how if shape is not ZERO else None
        self._in_order.append(piece)
        index = self._pieces.index(piece)
        for x, other_index in ((piece.low, index - 1), (piece.high, index + 1)):
            height = self._line.ordinate_on(piece.segment, x, self._side_of_jump(index, x))
            if not 0 <= other_index < len(self._pieces):
                continue
            other = self._pieces[other_index]
            if other.segment or (piece in self._beside and other in self._beside):
                continue
            if not height.stored:
                other.held.append(x)
            elif not other.raised:
                other.raised = (x, Unnamed(height))

    def _side_of_jump(self, index: int, x: float) -> str:
        if self._release.field != "V" or x != self._release.x:
            return ""
        return "before" if index <= self._pieces.index(self._beside[0]) else "after"
