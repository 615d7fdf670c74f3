"""N, V or M over one smooth interval of a straight member, from any source of its values."""

from dataclasses import dataclass

from exgen.errors import ExgenError
from exgen.mechanics.curves.polynomial import Polynomial
from exgen.mechanics.quantities import Quantity, dimension_of
from exgen.mechanics.units import Unit, parse_unit
from exgen.problems.parts.part import BuildContext
from exgen.structure_files.asking import Lookup

FORCES = ("N", "V", "M")


@dataclass(frozen=True)
class Interval:
    field: str
    member: str
    start: float
    end: float

    @property
    def ends(self) -> tuple[Quantity, Quantity]:
        return (
            Quantity(self.field, (self.member, self.start, "after")),
            Quantity(self.field, (self.member, self.end, "before")),
        )

    def at(self, share: float) -> float:
        return self.start + (self.end - self.start) * share

    def curve(self, lookup: Lookup, scale: float) -> Polynomial:
        """A cubic at most, so four values fix it. Terms that are rounding error beside `scale` are dropped."""
        positions = [self.start, self.at(1 / 3), self.at(2 / 3), self.end]
        inner = (Quantity(self.field, (self.member, position)) for position in positions[1:3])
        values = [lookup(quantity) for quantity in (self.ends[0], *inner, self.ends[1])]
        fitted = Polynomial.through(positions, values).coefficients[:4]
        terms = [c if abs(c) * self.end**k > 1e-8 * scale else 0.0 for k, c in enumerate(fitted)]
        while terms and not terms[-1]:
            terms.pop()
        return Polynomial(tuple(terms))


def intervals_of(field: str, member: str, setting: BuildContext) -> list[Interval]:
    analysis, whole = setting.analysis, Quantity(field, (member, 0.0, "after"))
    analysis.value(whole)
    if analysis.structure.member(member).arch:
        raise ExgenError(f"{member} is curved. Ask for values at sections of it.")
    assert setting.stiffness is not None
    setting.stiffness.per(lambda solved: solved.solution.field(member, field).peak(), [whole])
    return [Interval(field, member, start, end) for start, end, _ in analysis.solution.field(member, field).pieces]


def field_unit(field: str, text: str, setting: BuildContext) -> tuple[Unit, float]:
    """The unit as written, or else the structure's own, and the factor from the structure's unit to that asked."""
    scope, dimension = setting.reader.scope, dimension_of(Quantity(field))
    written = parse_unit(setting.reader.text(text)) if text else scope.units.unit(dimension)
    if written.dimension != dimension:
        raise ExgenError(f"{field} is {dimension.describe()}, which {written.label} does not measure.")
    return written, setting.analysis.structure.units.to_unit(1, scope.restatement.unit(written))
