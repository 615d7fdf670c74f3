"""Where a member of a level beam is lowest or highest. Floats find the interval, and each method derives the place."""

from collections.abc import Sequence
from typing import NamedTuple

from exgen.derivation.expressions import Expr, length
from exgen.derivation.measures import A_LENGTH
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.derivation.working import Working
from exgen.mechanics.curves.piecewise import Piece, Piecewise
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.quantities import Quantity
from exgen.methods.deflections import wording
from exgen.methods.deflections.level_beam import LevelBeam
from exgen.methods.statics import wording as statics_wording
from exgen.methods.statics.geometry import difference
from exgen.methods.unsuitable import Unsuitable

DEFLECTION_PEAKS = ("max_uy", "min_uy", "at_max_uy", "at_min_uy")
# A turning point this close to the end of its interval, as a share of the interval, is at that end.
_AT_THE_END = 1e-6


class Bent(NamedTuple):
    """An interval of global x, with its upward deflection in powers of the distance from its `start`."""

    start: float
    end: float
    deflection: Polynomial


class Peak(NamedTuple):
    """It is in the `interval` of this index, at a global `x`. Unless it `is_inside`, that is one of its ends."""

    interval: int
    x: float
    is_inside: bool
    title: Sentence

    @property
    def is_greatest(self) -> bool:
        """Whether no point of the beam moves further, either way."""
        return self.title is wording.GREATEST_DEFLECTION


def peaks_asked(working: Working) -> list[Quantity]:
    """Each `max_uy` and `min_uy` whose size or position is open."""
    asked = working.open(*DEFLECTION_PEAKS)
    if asked and working.structure.is_symbolic:
        raise Unsuitable("it finds the greatest deflection only in numbers.")
    return list(dict.fromkeys(Quantity(each.name.removeprefix("at_"), each.arguments) for each in asked))


def position_asked(peak: Quantity) -> Quantity:
    return Quantity(f"at_{peak.name}", peak.arguments)


def locate(beam: LevelBeam, peak: Quantity, intervals: Sequence[Bent]) -> Peak:
    """`intervals` run from left to right. Of equal peaks, it is the first along the member."""
    member = beam.structure.member(peak.member)
    origin = beam.joints[member.start]
    heading = beam.heading_of(member)
    own = [index for index, each in enumerate(intervals) if beam.member_at((each.start + each.end) / 2) is member]
    pieces = []
    for index in own[::heading]:
        interval = intervals[index]
        low, high = sorted((abs(interval.start - origin), abs(interval.end - origin)))
        pieces.append(Piece(low, high, interval.deflection.shifted(origin - interval.start, heading)))
    along = Piecewise(tuple(pieces))
    extreme = along.maximum() if peak.name == "max_uy" else along.minimum()
    x = origin + heading * extreme.position
    title = _title(peak, abs(extreme.value), intervals)
    for index in own:
        interval = intervals[index]
        margin = _AT_THE_END * (interval.end - interval.start)
        for end in (interval.start, interval.end):
            if abs(x - end) <= margin:
                return Peak(index, end, is_inside=False, title=title)
        if interval.start < x < interval.end:
            return Peak(index, x, is_inside=True, title=title)
    raise AssertionError("The intervals cover the member.")


def _title(peak: Quantity, size: float, intervals: Sequence[Bent]) -> Sentence:
    greatest = max(Piecewise((Piece(0, each.end - each.start, each.deflection),)).peak() for each in intervals)
    if size and not difference(size, greatest):
        return wording.GREATEST_DEFLECTION
    return wording.PEAK_TITLES[peak.name](member=peak.member)


def answer_position(working: Working, beam: LevelBeam, peak: Quantity, origin: float, run: Expr) -> None:
    """If it is asked. The peak is `run` to the right of the global x `origin`."""
    quantity = position_asked(peak)
    if quantity not in working.open():
        return
    member = beam.structure.member(peak.member)
    position = beam.heading_of(member) * (length(difference(origin, beam.joints[member.start])) + run)
    if not isinstance(position, Value):
        position = working.find("s", position, A_LENGTH, label=statics_wording.POSITION_FROM(joint=member.start))
    working.answer(quantity, position)
