"""A function of position made of smooth pieces: a shear diagram, an elastic curve, an influence line."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter
from typing import Literal, NamedTuple, Protocol

from exgen.mechanics.effort import spend
from exgen.mechanics.scalars import SAME_PLACE, is_formula, is_zero

Side = Literal["before", "after"]


class Curve(Protocol):
    """A smooth function. On straight members it is a `Polynomial`."""

    def __call__(self, x: float) -> float: ...
    def roots(self, start: float, end: float) -> list[float]: ...
    def turning_points(self, start: float, end: float) -> list[float]: ...
    def area(self, start: float, end: float) -> float: ...


class Piece(NamedTuple):
    """`curve` takes the position along the whole member, not from `start`."""

    start: float
    end: float
    curve: Curve


class Ordinate(NamedTuple):
    position: float
    value: float


@dataclass(frozen=True, slots=True)
class Piecewise:
    pieces: tuple[Piece, ...]

    @property
    def start(self) -> float:
        return self.pieces[0].start

    @property
    def end(self) -> float:
        return self.pieces[-1].end

    def piece_at(self, position: float, side: Side = "after") -> Piece:
        length = self.end - self.start
        first = 0
        if not is_formula(length):
            first = bisect_left(self.pieces, position - 2 * SAME_PLACE * length, key=attrgetter("end"))
        for index in range(first, len(self.pieces) - 1):
            piece = self.pieces[index]
            if is_zero(position - piece.end, length):
                if side == "before":
                    return piece
            elif position < piece.end:
                return piece
        return self.pieces[-1]

    def __call__(self, position: float, side: Side = "after") -> float:
        """The value on one side of a position; at either end, the value just inside."""
        return self.piece_at(position, side).curve(position)

    def key_ordinates(self) -> Iterator[Ordinate]:
        """Both ends of every piece and its turning points, in order. The extremes are among them."""
        for start, end, curve in self.pieces:
            for position in (start, *curve.turning_points(start, end), end):
                yield Ordinate(position, curve(position))

    def maximum(self) -> Ordinate:
        """The greatest value, at the first position that reaches it."""
        return first_extreme(list(self.key_ordinates()), 1)

    def minimum(self) -> Ordinate:
        return first_extreme(list(self.key_ordinates()), -1)

    def peak(self) -> float:
        """The greatest size, whatever its sign."""
        return max(abs(float(value)) for _, value in self.key_ordinates())

    def area(self, start: float | None = None, end: float | None = None) -> float:
        low, high = self.start if start is None else start, self.end if end is None else end
        spend(10 + len(self.pieces) / 2)
        overlaps = ((max(low, piece.start), min(high, piece.end), piece.curve) for piece in self.pieces)
        return sum(curve.area(left, right) for left, right, curve in overlaps if left < right)

    def signed_stretches(self, scale: float = 0.0) -> list[tuple[float, float, int]]:
        """(start, end, sign) of each stretch of one sign. Rounding error beside `scale` has no sign."""
        scale = max(scale, self.peak())
        stretches: list[tuple[float, float, int]] = []
        for start, end, curve in self.pieces:
            stops = [start, *curve.roots(start, end), end]
            for left, right in pairwise(stops):
                mean = curve.area(left, right) / (right - left)
                if is_zero(mean, scale):
                    continue
                sign = 1 if mean > 0 else -1
                if stretches and stretches[-1][1:] == (left, sign):
                    left = stretches.pop()[0]
                stretches.append((left, right, sign))
        return stretches

    def sign_changes(self, scale: float = 0.0) -> list[float]:
        """Inner positions where the sign changes, smoothly or by a jump."""
        stretches = self.signed_stretches(scale)
        return [first[1] for first, second in pairwise(stretches) if first[2] != second[2]]


def first_extreme(ordinates: list[Ordinate], sign: int) -> Ordinate:
    """The first greatest (sign 1) or least (sign -1) ordinate. Rounding error does not break a tie."""
    scale = max(abs(float(value)) for _, value in ordinates)
    best = max(ordinates, key=lambda ordinate: sign * float(ordinate.value))
    if is_formula(best.value) or any(is_formula(value) for _, value in ordinates):
        # Comparing formulas refuses when the winner depends on the sizes of the symbols.
        return next(first for first in ordinates if all(sign * (first.value - v) >= 0 for _, v in [best, *ordinates]))
    return next(first for first in ordinates if abs(first.value - best.value) <= 1e-11 * scale)
