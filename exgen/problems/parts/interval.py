"""N, V or M over one smooth interval of a straight member, from any source of its values."""

from dataclasses import dataclass
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.quantities import Quantity, dimension_of
from exgen.mechanics.units import Unit, parse_unit
from exgen.problems.parts.part import BuildContext
from exgen.structure_files.asking import Lookup

FORCES = ("N", "V", "M")
# A term of a fitted curve that stays below this share of the peak is rounding error.
_NEGLIGIBLE = 1e-8


@dataclass(frozen=True)
class Interval:
    """`field` is N, V or M. `start` and `end` are measured from the member's first joint."""

    field: str
    member: str
    start: float
    end: float

    @property
    def ends(self) -> tuple[Quantity, Quantity]:
        """The values just inside each end, since the field may jump there."""
        return (
            Quantity(self.field, (self.member, self.start, "after")),
            Quantity(self.field, (self.member, self.end, "before")),
        )

    def at(self, share: float) -> float:
        return self.start + (self.end - self.start) * share

    def curve(self, lookup: Lookup, peak: float) -> Polynomial:
        """A cubic at most, so four values fix it. Terms that are rounding error beside `peak` are dropped."""
        thirds = [self.at(1 / 3), self.at(2 / 3)]
        inside = [Quantity(self.field, (self.member, position)) for position in thirds]
        first, last = self.ends
        values = [lookup(quantity) for quantity in (first, *inside, last)]
        fitted = Polynomial.through([self.start, *thirds, self.end], values)
        coefficients = []
        for power, coefficient in enumerate(fitted.coefficients[:4]):
            matters = abs(coefficient) * self.end**power > _NEGLIGIBLE * peak
            coefficients.append(coefficient if matters else 0.0)
        while coefficients and not coefficients[-1]:
            coefficients.pop()
        return Polynomial(tuple(coefficients))


class FieldUnit(NamedTuple):
    """`written` is the template's unit, and `asked` the student's. `factor` leads from the structure's to `asked`."""

    written: Unit
    asked: Unit
    factor: float


def intervals_of(field: str, member: str, context: BuildContext, *, may_curve: bool = False) -> list[Interval]:
    """Refuses an unknown member, a cable, an arch unless it `may_curve`, and a field on an unstated stiffness."""
    at_start = Quantity(field, (member, 0.0, "after"))
    # Asking for one value checks the member's name and the structure's stability.
    context.solved(at_start)
    if context.structure.member(member).cable:
        raise ExgenError(f"{member} is a cable, so it has no diagram or formula. Ask for its tension at a section.")
    if context.structure.member(member).arch and not may_curve:
        raise ExgenError(f"{member} is curved. Ask for values at sections of it.")
    assert context.stiffness is not None
    context.stiffness.per(lambda analysis: analysis.solution.field(member, field).peak(), [at_start])
    pieces = context.analysis.solution.field(member, field).pieces
    return [Interval(field=field, member=member, start=piece.start, end=piece.end) for piece in pieces]


def field_unit(quantity: Quantity, text: str, context: BuildContext) -> FieldUnit:
    """From a part's `unit`. Where that is empty, the structure's own unit is used."""
    scope = context.reader.scope
    dimension = dimension_of(quantity)
    written = parse_unit(context.reader.text(text)) if text else scope.units.unit(dimension)
    if written.dimension != dimension:
        raise ExgenError(f"{quantity.name} is {dimension.describe()}, which {written.label} does not measure.")
    asked = scope.restatement.unit(written)
    return FieldUnit(written=written, asked=asked, factor=context.structure.units.to_unit(1, asked))
