"""Checking bar forces by an equation of a piece that the working has not used."""

from collections.abc import Collection, Sequence

from exgen.derivation.expressions import Term, nodes_of
from exgen.derivation.values import Relation
from exgen.derivation.wording import Sentence
from exgen.mechanics.model import Member
from exgen.methods.statics.bodies import free_body
from exgen.methods.statics.equilibrium_terms import moment_balance
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.reactions import check_by_moments
from exgen.methods.statics.wording import CHECK
from exgen.methods.trusses import wording
from exgen.methods.trusses.bars import Bars, cut_bars, end_within
from exgen.methods.trusses.cuts import HORIZONTALLY, VERTICALLY, Balance, Moments, bars_in, plain_balances
from exgen.methods.trusses.pieces import explain_components, piece_drawing, piece_relation, size_of_whole


def can_fail(relation: Relation) -> bool:
    """An equation whose terms are all zero checks nothing."""
    return any(node.number for node in nodes_of(relation.left) if isinstance(node, Term))


def check_rest(bars: Bars, unused: Collection[str]) -> None:
    """On the joints that were not worked. It takes moments, so that it does not lean on the same sums again."""
    known = bars.known()
    cut = [bar.name for bar in cut_bars(bars.structure, unused) if bar.name in known]
    balances = [balance for balance in plain_balances(bars.structure, unused) if isinstance(balance, Moments)]
    check_piece(bars, unused, balances, wording.CHECK_REST(bars=cut))


def check_piece(bars: Bars, side: Collection[str], balances: Collection[Balance], why: Sentence) -> bool:
    """The closing step, by the balance that tests the most bars. Gives whether there is one that tests any.

    If there is none, the step checks the reactions instead.
    """
    best = best_balance(bars, side, balances)
    if best is None:
        check_by_moments(bars.loading)
        return False
    bars.working.step(CHECK, is_numbered=False)
    check_balance(bars, side, best, why)
    return True


def best_moments(bars: Bars, side: Collection[str]) -> Balance | None:
    """Moments do not lean on the same sums as the joints did."""
    balances = [balance for balance in plain_balances(bars.structure, side) if isinstance(balance, Moments)]
    return best_balance(bars, side, balances)


def best_balance(bars: Bars, side: Collection[str], balances: Collection[Balance]) -> Balance | None:
    """The one that tests the most bars, if any tests one."""
    structure = bars.structure
    known = bars.known()
    cut = cut_bars(structure, side)
    merits = {}
    for balance in balances:
        entering = bars_in(structure, balance, cut)
        if any(bar.name not in known for bar in entering):
            continue
        tested = sum(bool(known[bar.name].number) for bar in entering)
        if tested:
            merits[balance] = (tested, -_lever_arm_count(bars, side, balance))
    return max(merits, key=merits.__getitem__, default=None)


def check_balance(
    bars: Bars, side: Collection[str], balance: Balance, why: Sentence, also_sloped: Sequence[Member] = ()
) -> None:
    """In the present step, beside the free body of that side."""
    working = bars.working
    structure = bars.structure
    working.draw(lambda: piece_drawing(bars, side, balance, also_sloped))
    working.say(why)
    if isinstance(balance, Moments):
        entering = bars_in(structure, balance, cut_bars(structure, side))
        working.say(wording.CHECK_ABOUT(centre=balance.name, bars=[bar.name for bar in entering]))
    explain_components(bars, side, balance)
    relation = piece_relation(bars, side, balance)
    working.check(relation.label, relation.left)


def why_free_part(bars: Bars, side: Collection[str]) -> Sentence:
    return wording.CHECK_FREE_PART(bars=[bar.name for bar in cut_bars(bars.structure, side)])


def check_free_part(bars: Bars, side: Collection[str]) -> None:
    """The closing step for the part of a cantilever truss away from its supports.

    One equation could pass a slip that was carried from one cut bar into another, so we resolve as well.
    """
    working = bars.working
    structure = bars.structure
    cut = cut_bars(structure, side)
    moments = _simplest_moments_at_support(bars, side) or best_moments(bars, side)
    assert moments is not None, "Otherwise the reactions were found."
    resolvings = [balance for balance in (VERTICALLY, HORIZONTALLY) if best_balance(bars, side, [balance])]
    working.step(CHECK, is_numbered=False)
    check_balance(bars, side, moments, why_free_part(bars, side), also_sloped=cut if resolvings else ())
    for balance in resolvings:
        working.say_once(wording.CHECK_BY_RESOLVING)
        relation = piece_relation(bars, side, balance)
        working.check(relation.label, relation.left)


def _simplest_moments_at_support(bars: Bars, side: Collection[str]) -> Balance | None:
    """About the support that leaves the fewest bars in the equation, if any leaves one to test."""
    structure = bars.structure
    cut = cut_bars(structure, side)
    balances = [Moments(joint, structure.joints[joint]) for joint in structure.supports]
    testing = [balance for balance in balances if best_balance(bars, side, [balance])]
    return min(testing, key=lambda balance: len(bars_in(structure, balance, cut)), default=None)


def check_reactions(loading: Loading) -> None:
    """A piece balances even under a wrong reaction, so this adds moments about the other support for the whole."""
    structure = loading.structure
    joint = next((joint for joint in structure.supports if joint not in loading.centres_used), None)
    if joint is None:
        return
    actions = loading.actions_on(structure)
    centre = structure.joints[joint]
    relation = moment_balance(actions, joint, centre)
    if can_fail(relation):
        title = wording.WHOLE_WITH_ARMS(joint=joint)
        loading.working.draw(lambda: free_body(title, structure, actions, centre, size_of_whole(structure)))
        loading.working.say(wording.CHECK_REACTIONS(joint=joint))
        loading.working.check(relation.label, relation.left)


def _lever_arm_count(bars: Bars, side: Collection[str], balance: Balance) -> int:
    """How many ways the cut bars' joints lie off the centre, as a measure of how long the equation is."""
    if not isinstance(balance, Moments):
        return 0
    count = 0
    for bar in cut_bars(bars.structure, side):
        at = bars.structure.joints[end_within(bar, side)]
        count += sum(own != centre for own, centre in zip(at, balance.centre, strict=True))
    return count
