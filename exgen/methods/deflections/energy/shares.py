"""What each segment, bar and arch adds to the integral of one state of forces against another."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exgen.derivation.expressions import ONE, Expr, Factor, Given, Rival, Term, length, total
from exgen.derivation.functions import Function, Integral
from exgen.derivation.measures import A_LENGTH, Measure, Numbers
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.units import FORCE, STIFFNESSES, Dimension
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.curved import along_arch
from exgen.methods.deflections.energy.rigidity import STIFFNESS_OF, Rigidity, stiffness_of
from exgen.methods.deflections.energy.segments import Segment
from exgen.methods.deflections.energy.states import State
from exgen.methods.statics.cuts import X
from exgen.methods.unsuitable import Unsuitable


class Share(NamedTuple):
    """`name` is for a superscript."""

    member: Member
    name: str
    words: Sentence
    expression: Expr


def raised(symbol: str, name: str) -> str:
    """With a superscript, or with more in the one that it has."""
    if "^{" in symbol:
        return symbol.removesuffix("}") + f",{name}}}"
    return f"{symbol}^{{{name}}}"


def is_nothing(function: Function) -> bool:
    assert function.expanded is not None
    return not any(function.expanded.expansion.coefficients.values())


@dataclass(frozen=True)
class Pairing:
    """Two states on the same segments, and one of M, N and V. For strain energy the product `is_halved`."""

    first: State
    second: State
    field: str
    rigidity: Rigidity
    is_halved: bool = False

    @property
    def states(self) -> list[State]:
        return [self.first] if self.first is self.second else [self.first, self.second]

    @property
    def _half(self) -> Expr:
        return Factor(2, Role.COEFFICIENT, [Rival(Slip.DROPPED, ONE)]) if self.is_halved else ONE

    @property
    def segments(self) -> list[Segment]:
        return [segment for segment in self.first.segments if self.field in segment.deformed]

    @property
    def bars(self) -> list[Member]:
        return [member for member in self._members if member.is_bar]

    @property
    def _members(self) -> list[Member]:
        return [member for member in self.first.loading.structure.members if stiffness_of(member, self.field)]

    @property
    def product_symbol(self) -> str:
        one = self.first.symbols[self.field]
        other = self.second.symbols[self.field]
        if self.first is self.second:
            return f"{one}^{{2}}"
        return rf"{one}\,({other})" if "/" in other else rf"{one}\,{other}"

    def functions(self, segment: Segment) -> tuple[Function, Function]:
        return self.first.functions[segment, self.field], self.second.functions[segment, self.field]

    def is_idle(self, segment: Segment) -> bool:
        return any(map(is_nothing, self.functions(segment)))

    def integrals(self) -> list[Share]:
        """Of the segments that add something, and of the arches."""
        shares = []
        for segment in self.segments:
            if self.is_idle(segment):
                continue
            one, other = self.functions(segment)
            integrand = one**2 if one is other else one * other
            integral = Integral(integrand, X, length(segment.low), length(segment.high))
            shares.append(Share(segment.member, segment.name, segment.words, self._over(integral, segment.member)))
        return shares + [self._arch(member) for member in self._members if member.arch]

    def _over(self, integral: Expr, member: Member) -> Expr:
        multiple = self.rigidity.multiple(member, self.field)
        symbol = self.rigidity.symbol(self.field)
        if symbol and multiple is not ONE:
            multiple = Factor(multiple, Role.STIFFNESS, [Rival(Slip.DROPPED, ONE)])
        return ONE / (self._half * multiple * (symbol or ONE)) * integral

    def _arch(self, member: Member) -> Share:
        loading = self.first.loading
        if loading.structure.is_symbolic:
            raise Unsuitable(f"it integrates along the curved member {member.name} only in numbers.")
        loading.working.say_once(wording.ALONG_ARCH)
        integral = Given(along_arch(loading.forces, self.second.loading.forces, member, self.field), Role.QUOTED)
        return Share(member, member.name, wording.WHOLE_MEMBER(member=member.name), self._over(integral, member))

    def tabulate_bars(self, measure: Measure) -> tuple[dict[Member, Value], Value]:
        """Gives the last column and its sum. Where EA is a symbol, that leaves it out.

        `measure` is that of the integral.
        """
        loading = self.first.loading
        is_over_symbol = self.rigidity.symbol("N") is not None
        dimension = measure.dimension.times(STIFFNESSES["EA"]) if is_over_symbol else measure.dimension
        products = {}
        rows = []
        for bar in self.bars:
            forces = [state.bars[bar.name] for state in self.states]
            span = loading.geometry.line(bar).length
            multiple = self.rigidity.multiple(bar, "N")
            product = forces[0] ** 2 if len(forces) == 1 else forces[0] * forces[1]
            products[bar] = Value("", product * span / multiple, Measure(dimension))
            stiffness = [multiple] if self._bars_differ else []
            rows.append([bar.name, *forces, span, *stiffness, products[bar]])
        terms = [Term(value, Source(bar, wording.THE_BAR(bar=bar.name))) for bar, value in products.items()]
        whole = Value("", total(terms), Measure(dimension))
        headings = self._bar_headings(dimension)
        rows.append([wording.SUM, *("" for _ in headings[2:]), whole])
        loading.working.table(headings, rows)
        return products, whole

    @property
    def _bars_differ(self) -> bool:
        return any(self.rigidity.multiple(bar, "N") is not ONE for bar in self.bars)

    def _bar_headings(self, dimension: Dimension) -> list[Sentence]:
        def heading(symbol: str, measured_in: Dimension) -> Sentence:
            return heading_with_unit(wording.SYMBOL(symbol=symbol), measured_in, self.first.loading.structure)

        forces = [heading(state.symbols["N"], FORCE.times(state.loading.case.per, -1)) for state in self.states]
        headings = [wording.BAR, *forces, heading("L", A_LENGTH.dimension)]
        product = rf"{self.product_symbol}\,L"
        if not self._bars_differ:
            return [*headings, heading(product, dimension)]
        if self.rigidity.symbol("N"):
            return [*headings, wording.MULTIPLE_OF_EA, heading(f"{product}/k", dimension)]
        return [*headings, heading("EA", FORCE), heading(f"{product}/EA", dimension)]

    def over_axial_stiffness(self, entry: Value) -> Expr:
        """What an entry in the last column of the bars' table adds to the integral."""
        return entry / (self._half * (self.rigidity.symbol("N") or ONE))

    def principle(self) -> str:
        """The whole of it, in TeX."""
        below = ("2" if self.is_halved else "") + STIFFNESS_OF[self.field].symbol
        if len(self.bars) == len(self._members):
            return rf"\sum \frac{{{self.product_symbol}\,L}}{{{below}}}"
        step = "ds" if any(member.arch for member in self._members) else "dx"
        return rf"\sum \int \frac{{{self.product_symbol}}}{{{below}}}\,{step}"


def tabulate_functions(states: Sequence[State], field: str, rigidity: Rigidity) -> None:
    """A row for each segment that this force deforms, with a column for each state."""
    first = states[0]
    rows = []
    for segment in first.segments:
        if field in segment.deformed:
            functions = [Numbers(state.functions[segment, field]) for state in states]
            reach = wording.FROM_TO(low=segment.low, high=segment.high)
            stiffness = Numbers(rigidity.of(segment.member, field))
            rows.append([segment.member.name, segment.near, reach, *functions, stiffness])
    if rows:
        names = [wording.SYMBOL(symbol=state.symbols[field]) for state in states]
        limits = heading_with_unit(wording.LIMITS, A_LENGTH.dimension, first.loading.structure)
        first.loading.working.table([wording.MEMBER, wording.ORIGIN, limits, *names, wording.STIFFNESS], rows)


def heading_with_unit(name: Sentence, dimension: Dimension, structure: Structure) -> Sentence:
    unit = structure.units.unit(dimension).label
    return wording.WITH_UNIT(name=name, unit=unit) if unit and not structure.is_symbolic else name
