"""The work that one state of forces does on the deformation of another."""

from collections.abc import Sequence
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Given, Term, total
from exgen.derivation.measures import Amount, Measure, Senses
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.working import Working
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import STIFFNESSES
from exgen.methods.deflections.energy import wording
from exgen.methods.deflections.energy.rigidity import STIFFNESS_OF, Rigidity
from exgen.methods.deflections.energy.shares import Pairing, raised, tabulate_functions
from exgen.methods.deflections.energy.states import State, is_only_strained
from exgen.methods.deflections.energy.strain_work import find_strain_work
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading


class FieldWork(NamedTuple):
    """The integral of one of M, N and V, and each member's part of it. All are over its stiffness, if a symbol."""

    whole: Value
    by_member: dict[Member, list[Expr]]


def find_work(
    symbol: str,
    real: State,
    virtual: State,
    measure: Measure,
    *,
    settles: bool = True,
    skip: Sequence[Quantity] = (),
    is_tabulated: bool = True,
) -> Value:
    """In the present step: the movement under the `real` forces that the `virtual` unit load does work on.

    It is over `Rigidity.per`, stated or not, if the structure has one; `with_stiffness` then puts the number in.
    Unless `settles` is false, it counts the real structure's free strains, and the settlements but for those along
    the reactions to `skip`.
    """
    working = real.loading.working
    rigidity = Rigidity(real.loading.structure)
    pairings = [Pairing(real, virtual, field, rigidity) for field in stressed_fields(real)]
    supports = spring_terms(real.loading, virtual.loading)
    if supports:
        working.say_once(wording.SPRINGS)
    settlements = settlement_terms(virtual.loading, skip) if settles else []
    if settlements:
        working.say_once(wording.SETTLEMENTS)
    is_strained = settles and bool(real.loading.structure.strains)
    if is_strained and not pairings and not settlements:
        return find_strain_work(symbol, real, virtual, measure)
    is_all = len(pairings) == 1 and not rigidity.supports_move and not is_strained
    if is_all and (rigidity.per or not rigidity.symbol(rigidity.fields)):
        return integrate(symbol, pairings[0], measure, is_tabulated=is_tabulated).whole
    parts = []
    for pairing in pairings:
        name = raised(symbol, pairing.field)
        whole = integrate(name, pairing, measure.sensed(Senses()), is_tabulated=is_tabulated).whole
        parts.append(rigidity.in_numbers(whole))
    if is_strained:
        parts.append(find_strain_work(raised(symbol, "e"), real, virtual, measure.sensed(Senses())))
    return working.find(symbol, total([*parts, *supports, *settlements]), measure, label=wording.IN_ALL)


def stressed_fields(real: State) -> str:
    """Those of M, N and V whose integrals a movement needs."""
    return "" if is_only_strained(real.loading) else Rigidity(real.loading.structure).fields


def integrate(symbol: str, pairing: Pairing, measure: Measure, *, is_tabulated: bool = True) -> FieldWork:
    """A line for each segment, a table for the bars, and their sum."""
    working = pairing.first.loading.working
    measure = measure.over(pairing.rigidity.symbol(pairing.field))
    part_measure = measure.sensed(Senses())
    if is_tabulated:
        tabulate_functions(pairing.states, pairing.field, pairing.rigidity)
    idle = [segment.words for segment in pairing.segments if pairing.is_idle(segment)]
    if idle:
        zero = pairing.first.symbols[pairing.field] if pairing.first is pairing.second else pairing.product_symbol
        working.say(wording.NOTHING_FROM(segments=idle, product=zero))
    shares = pairing.integrals()
    by_member: dict[Member, list[Expr]] = {}
    if len(shares) == 1 and not pairing.bars:
        (share,) = shares
        whole = working.find(symbol, share.expression, measure, label=wording.ALL_FROM(segment=share.words))
        return FieldWork(whole, {share.member: [whole]})
    terms: list[Expr] = []
    for share in shares:
        label = wording.SHARE_OF(segment=share.words)
        value = working.find(raised(symbol, share.name), share.expression, part_measure, label=label)
        by_member.setdefault(share.member, []).append(value)
        terms.append(Term(value, Source((share.name, pairing.field), wording.THE_INTEGRAL(segment=share.words))))
    if pairing.bars:
        products, of_bars = pairing.tabulate_bars(measure)
        by_member |= {bar: [pairing.over_axial_stiffness(product)] for bar, product in products.items()}
        terms.append(pairing.over_axial_stiffness(of_bars))
    principle = "" if shares else pairing.principle()
    whole = working.find(symbol, total(terms), measure, principle, wording.ADDING if shares else None)
    return FieldWork(whole, by_member)


def with_stiffness(working: Working, value: Value) -> Value:
    """A line that puts a stated stiffness in. Any other value is given back as it is."""
    rigidity = Rigidity(working.structure)
    per = value.measure.per
    field = next((field for field, stiffness in STIFFNESS_OF.items() if stiffness is per), None)
    if per is None or field is None or rigidity.is_relative(field):
        return value
    size = Amount(Given(rigidity.size(field), Role.STIFFNESS), Measure(STIFFNESSES[per.symbol]))
    label = wording.WITH_STIFFNESS(stiffness=per, size=size)
    return working.find(value.symbol, rigidity.in_numbers(value), value.measure.over(None), label=label)


def spring_terms(real: Loading, virtual: Loading) -> list[Expr]:
    """r R / k for each spring."""
    terms: list[Expr] = []
    for reaction in virtual.restraints:
        support = virtual.structure.supports[reaction.joint]
        stiffness = {"Rx": support.kx, "Ry": support.ky, "Rm": support.kr}.get(reaction.name)
        if not stiffness or virtual.is_idle(reaction) or real.is_idle(reaction):
            continue
        work = virtual.reactions[reaction] * real.reactions[reaction] / Given(stiffness, Role.STIFFNESS, "k")
        terms.append(Term(work, Source(reaction, wording.THE_SPRING(joint=reaction.joint))))
    return terms


def settlement_along(loading: Loading, reaction: Quantity) -> Expr:
    """How far its support moves in the reaction's positive sense."""
    support = loading.structure.supports[reaction.joint]
    if reaction.name == "Rm":
        return _settlement(support.rotation)
    bearing = loading.reaction_bearing(reaction)
    return _settlement(support.dx) * bearing.x + _settlement(support.dy) * bearing.y


def _settlement(size: float) -> Expr:
    return sign_of(size) * Given(abs(size), Role.SETTLEMENT) if size else ZERO


def settlement_terms(virtual: Loading, skip: Sequence[Quantity]) -> list[Expr]:
    """−r s for each support that settles, but for the reactions to `skip`."""
    terms: list[Expr] = []
    for reaction in virtual.restraints:
        movement = settlement_along(virtual, reaction)
        if movement is ZERO or reaction in skip or virtual.is_idle(reaction):
            continue
        source = Source((reaction, "settlement"), wording.THE_SETTLEMENT(joint=reaction.joint))
        terms.append(Term(-virtual.reactions[reaction] * movement, source))
    return terms
