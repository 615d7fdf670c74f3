"""The stiffness of each member, and its share of a moment at each joint."""

from collections.abc import Mapping

from exgen.derivation.expressions import ONE, ZERO, Expr, Factor, Rival, Term, total
from exgen.derivation.functions import Function
from exgen.derivation.measures import A_MOMENT, A_NUMBER
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Value
from exgen.mechanics.quantities import Quantity
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.layout import Layout
from exgen.methods.indeterminate.spans.span import End, Span, keeps_ei

_FACTOR = r"\text{DF}"


def asked_of(layout: Layout, name: str) -> list[Quantity]:
    """The open quantities of this name that follow the layout's convention."""
    quantities = layout.assembly.loading.working.open(name)
    return [quantity for quantity in quantities if ("unmodified" in quantity.arguments[2:]) == layout.is_unmodified]


def is_at(quantity: Quantity, end: End) -> bool:
    return quantity.member == end.span.name and quantity.joint == end.joint


def find_factors(layout: Layout) -> dict[End, Value]:
    """A step that gives the factor of each end that is balanced, and answers those that are asked."""
    working = layout.assembly.loading.working
    asked = asked_of(layout, "distribution_factor")
    working.step(wording.UNMODIFIED_FACTORS if layout.is_unmodified else wording.FACTORS)
    stiffnesses = _find_stiffnesses(layout)
    factors: dict[End, Value] = {}
    if layout.sharing:
        working.say_once(wording.SHARES)
    for ends in layout.sharing.values():
        # A student works out the factors that are asked, and takes the last as what is left.
        unasked = [end for end in ends if not any(is_at(quantity, end) for quantity in asked)]
        in_order = [end for quantity in asked for end in ends if is_at(quantity, end)]
        factors |= _find_shares(
            [*dict.fromkeys(in_order), *unasked], stiffnesses, remainder=unasked[-1] if unasked else None
        )
    _explain_other_ends(layout)
    for quantity in asked:
        found = [factor for end, factor in factors.items() if is_at(quantity, end)]
        working.answer(quantity, found[0] if found else _find_plain_factor(layout, quantity))
    return factors


def _find_stiffnesses(layout: Layout) -> dict[Span, Expr]:
    """Of the spans that meet a joint which is balanced."""
    working = layout.assembly.loading.working
    spans = list(dict.fromkeys(end.span for end in layout.balanced))
    if spans:
        working.say_once(wording.STIFFNESS)
    propped = [end.joint for end in layout.pinned if end.span in spans]
    if propped:
        working.say(wording.PROPPED_STIFFNESS(joints=propped))
    stiffnesses: dict[Span, Expr] = {}
    for span in spans:
        right, wrong = (3, 4) if layout.is_propped(span) else (4, 3)
        multiple = Factor(right, Role.COEFFICIENT, [Rival(Slip.OTHER_FAR_END, Factor(wrong, Role.COEFFICIENT))])
        source = Source((span, "stiffness"), wording.THE_STIFFNESS(span=span.name))
        size = Term(multiple * span.rigidity / span.length, source)
        symbol = f"K_{{{span.name}}}"
        if keeps_ei(working.structure):
            stiffnesses[span] = working.define(Function(symbol, size))
        else:
            stiffnesses[span] = working.find(symbol, size, A_MOMENT)
    return stiffnesses


def _find_shares(ends: list[End], stiffnesses: Mapping[Span, Expr], remainder: End | None) -> dict[End, Value]:
    working = ends[0].span.loading.working
    whole = total(stiffnesses[end.span] for end in ends)
    shares = {}
    for end in ends:
        if end != remainder:
            shares[end] = working.find(end.symbol(_FACTOR), stiffnesses[end.span] / whole, A_NUMBER)
    if remainder:
        rest = total([ONE, *(-share for share in shares.values())])
        shares[remainder] = working.find(remainder.symbol(_FACTOR), rest, A_NUMBER)
    return shares


def _explain_other_ends(layout: Layout) -> None:
    working = layout.assembly.loading.working
    if layout.fixed:
        working.say_once(wording.FIXED_FACTOR(joints=layout.fixed))
    if layout.assembly.overhangs:
        working.say_once(wording.OVERHANG_FACTOR)
    simple = [end.joint for end in layout.pinned if not end.is_released]
    if simple:
        working.say(wording.SIMPLE_FACTOR(joints=simple))
    if any(end.is_released for end in layout.assembly.ends):
        working.say_once(wording.RELEASED_FACTOR)


def plain_factor(layout: Layout, end: End) -> int:
    """Of an end that is not balanced in each cycle."""
    return 1 if layout.is_simple_end(end) else 0


def _find_plain_factor(layout: Layout, quantity: Quantity) -> Value:
    working = layout.assembly.loading.working
    member = working.structure.member(quantity.member)
    far_joint = member.end if quantity.joint == member.start else member.start
    is_whole = any(is_at(quantity, end) and plain_factor(layout, end) for end in layout.assembly.ends)
    return working.find(f"{_FACTOR}_{{{quantity.joint}{far_joint}}}", ONE if is_whole else ZERO, A_NUMBER)
