"""One slip in one term of the derivation, and the same slip wherever that load or bar appears."""

import math
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations
from operator import attrgetter
from typing import NamedTuple

from exgen.derivation.expressions import Expr, Factor, Given, Stored, Sum, Term, nodes_of, nodes_under
from exgen.derivation.functions import Limits
from exgen.derivation.lanes import Change
from exgen.derivation.scope import Scope
from exgen.derivation.tags import Role, SwayCorrection
from exgen.derivation.values import Unknown, Value
from exgen.feedback.hints import candidates, untagged
from exgen.feedback.hints.candidates import COMMON, NOTHING, OCCASIONAL, RARE, Candidate, Mistake, Place
from exgen.feedback.hints.factors import (
    SWAPPABLE,
    Swap,
    Swaps,
    Use,
    distances_along,
    factors_of,
    is_tried_whole,
    number_of,
)
from exgen.feedback.hints.naming import named
from exgen.feedback.hints.weighing import Trial
from exgen.feedback.hints.words import A_FORCE_IN_WORDS, Words, load_of
from exgen.mechanics.loads import LineLoad, Load
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import FORCE, MOMENT
from exgen.methods.statics.loading import source_of

# Slips that a student may make with every thing alike.
_HABITS = (
    candidates.SINE_FOR_COSINE,
    candidates.NOT_RESOLVED,
    candidates.TANGENT,
    candidates.COMPONENT_INVERTED,
    candidates.RADIANS,
    candidates.WRONG_COEFFICIENT,
    candidates.HALF_LEFT_OUT,
    candidates.WRONG_INTEGRAL,
    candidates.OTHER_CASE,
    candidates.WRONG_AREA,
    candidates.CENTROID_FROM_OTHER_END,
    candidates.LENGTH_LEFT_OUT,
)
# These are made with a whole force, and not with one of its components.
_IN_RESOLVING = (candidates.SINE_FOR_COSINE, candidates.NOT_RESOLVED)
# Every student takes the last step to an answer, but some come to it by another way than the working's.
_IN_AN_EARLIER_STEP = 1 / 2
# The ½, ⅓ and ⅙ of the table of product integrals, taken for one another.
_OTHER_INTEGRALS = (3 / 2, 2 / 3, 3)
_END_MOMENTS = "the moments at the ends"
_ONE_COMPONENT = "one component of {thing}"
_MOST_SIBLINGS = 3
_NOWHERE = Place()
# The work grows as the square of the nodes. Beyond this many, only those of an answer's own step are tried.
_MOST_NODES = 500


class _Owner(NamedTuple):
    """The load, bar or reaction that some terms come from. Its number is quicker to group by than it is itself."""

    number: int
    words: str


@dataclass(slots=True)
class _Site:
    """A term in which slips are made. `whole` names its source, and `thing` the part of that which the term holds."""

    term: Term
    uses: Sequence[Use]
    load: Load | None
    whole: str
    thing: str
    owner: _Owner
    place: Place


@dataclass(slots=True, eq=False)
class _Slip:
    """Those with one mistake and `label` are the same slip, in whatever term they are made."""

    site: _Site
    mistake: Mistake
    weight: float
    changes: Mapping[Expr, Change]
    label: Hashable = None

    @property
    def thing(self) -> str:
        return self.site.whole if self.mistake in _IN_RESOLVING else self.site.thing

    def trial(self, share: float) -> Trial:
        """With this share of its weight."""
        return Trial(Candidate(self.mistake, share * self.weight, self.thing, self.site.place), self.changes)


class TermSlips:
    """`answered` are the values that the student has given, which their later working takes as they stand."""

    def __init__(self, words: Words, places: Mapping[Expr, Place], answered: Collection[Expr]) -> None:
        self._words = words
        self._places = places
        self._answered = answered
        self._swaps = Swaps(words.structure)
        self._owners: dict[Hashable, int] = {}
        self._uses: dict[Term, list[Use]] = {}
        self._in_terms: dict[Term, list[_Slip]] = {}
        self._forces_by_step: dict[str, list[Value]] = defaultdict(list)
        for node, place in places.items():
            if isinstance(node, Value) and node.measure.dimension == FORCE and place.step:
                self._forces_by_step[place.step].append(node)

    def under(self, roots: Collection[Expr], right: Collection[Expr] = ()) -> list[Trial]:
        """No slip is sought behind the values that are known to be `right`."""
        nodes = nodes_under(roots, short_of=set(right) - set(roots))
        last_steps = {self._place(root).step for root in roots}
        if len(nodes) > _MOST_NODES:
            nodes = [node for node in nodes if self._place(node).step in last_steps][:_MOST_NODES]

        def share_in(place: Place) -> float:
            return 1 if place.step in last_steps else _IN_AN_EARLIER_STEP

        slips = [slip for node in nodes if isinstance(node, Term) for slip in self._in_term(node)]
        single = [slip.trial(share_in(slip.site.place)) for slip in slips]
        tried = self._tried(nodes)
        for node in nodes:
            if node not in tried:
                for candidate, changes in untagged.in_node(node, self._place(node), self._swaps, self._answered):
                    single.append(Trial(candidate.times(share_in(candidate.place)), changes))
        return [
            *named(single, nodes, self._words),
            *_repeated(slips, share=1),
            *untagged.in_data(nodes),
            *untagged.in_integrals(nodes, self._places),
        ]

    def in_line(self, line: Expr, place: Place, share: float) -> list[Trial]:
        """Those that can be named in the terms of a line that the working does not have, and this `share` take."""
        nodes = nodes_under([line], short_of=self._answered)[:_MOST_NODES]
        slips = [slip for node in nodes if isinstance(node, Term) for slip in self._made_in(node, place)]
        trials = [slip.trial(share) for slip in slips]
        trials += _repeated(slips, share)
        return [trial for trial in trials if trial.candidate.thing]

    def _place(self, node: Expr) -> Place:
        return self._places.get(node, _NOWHERE)

    def _tried(self, nodes: Sequence[Expr]) -> set[Expr]:
        """The nodes whose slips some tagged term or factor among these has tried."""
        tried: set[Expr] = set()
        for node in nodes:
            if isinstance(node, Term):
                tried.update([use.node for use in self._uses[node] if not isinstance(use.node, Sum)])
            elif isinstance(node, Factor) and is_tried_whole(node):
                tried.update(nodes_of(node.inner))
        return tried

    def _in_term(self, term: Term) -> list[_Slip]:
        """Of the working itself."""
        if term not in self._in_terms:
            self._in_terms[term] = self._made_in(term, self._place(term))
        return self._in_terms[term]

    def _made_in(self, term: Term, place: Place) -> list[_Slip]:
        uses = self._uses[term] = factors_of(term.inner, self._answered)
        for use in uses:
            if isinstance(use.node, Value) and _repeats(use.node, term):
                return []
        load = load_of(term.source.thing)
        whole = self._words.thing(term.source)
        thing = _component_words(load, uses, whole) if load and not _is_couple(term) else whole
        if _is_one_of_two_components(term, uses):
            thing = _ONE_COMPONENT.format(thing=whole)
        site = _Site(term, uses, load, whole, thing, self._owner(term, uses, whole), place)
        return self._in_whole(site) + self._in_factors(site)

    def _owner(self, term: Term, uses: Sequence[Use], words: str) -> _Owner:
        """The rectangle and the triangle of a trapezoid are one load, and end moments are forgotten together."""
        thing = term.source.thing
        load = load_of(thing)
        if isinstance(load, LineLoad):
            thing = load
            words = self._words.thing(source_of(load))
        elif not self._words.hides_loads and _is_end_moment(thing, uses):
            thing = words = _END_MOMENTS
        return _Owner(self._owners.setdefault(thing, len(self._owners)), words)

    def _in_whole(self, site: _Site) -> list[_Slip]:
        term = site.term
        load = site.load
        # Nobody forgets the unit load that they have just put on.
        weight = RARE if self._words.is_unit_load(term.source) else COMMON
        slips = [_Slip(site, _leaving_out(term, site.uses, load), weight, {term: 0})]
        if load and _is_couple(term):
            slips.append(_Slip(site, candidates.COUPLE_REVERSED, COMMON, {term: -1}))
            for arm in distances_along(load, self._words.structure):
                slips.append(_Slip(site, candidates.COUPLE_WITH_ARM, 2 * OCCASIONAL, {term: arm}, (term, arm)))
        else:
            slips.append(_Slip(site, candidates.TERM_REVERSED, COMMON if load else 2 * OCCASIONAL, {term: -1}))
        slips.append(_Slip(site, candidates.DOUBLED, RARE, {term: 2}))
        slips.append(_Slip(site, candidates.HALVED, RARE / 2, {term: 1 / 2}))
        if isinstance(term.inner, Value) and any(isinstance(node, Limits) for node in nodes_of(term.inner.expression)):
            for multiple in _OTHER_INTEGRALS:
                slips.append(_Slip(site, candidates.WRONG_INTEGRAL, OCCASIONAL, {term: multiple}, multiple))
        if load and _has_factor(site.uses, Role.COEFFICIENT):
            slips += _lengths_confused(site)
        return slips

    def _in_factors(self, site: _Site) -> list[_Slip]:
        slips = []
        swapped_ends: dict[Expr, Change] = {}
        for use in site.uses:
            swaps = list(self._swaps.of(use, site.load)) if isinstance(use.node, SWAPPABLE) else []
            if self._forces_by_step and not site.load:
                swaps += self._other_forces(use.node)
            right = number_of(use.node) if swaps else None
            for swap in swaps:
                if swap.mistake is candidates.ENDS_SWAPPED:
                    swapped_ends[use.node] = swap.expression
                else:
                    changes = _in_this_term(site.term, use, right, swap)
                    slips.append(_Slip(site, swap.mistake, swap.weight, changes, swap.label))
        if swapped_ends:
            slips.append(_Slip(site, candidates.ENDS_SWAPPED, COMMON, swapped_ends))
        return slips

    def _other_forces(self, node: Expr) -> list[Swap]:
        """Another force from the step that found this one, such as the other reaction."""
        force = node.solved if isinstance(node, Unknown) else node
        if not isinstance(force, Value):
            return []
        siblings = self._forces_by_step.get(self._place(force).step, [])
        if force not in siblings or len(siblings) > _MOST_SIBLINGS:
            return []
        others = [other for other in siblings if other is not force and other.stored]
        return [Swap(candidates.WRONG_FORCE, RARE, other, other) for other in others]


def _leaving_out(term: Term, uses: Sequence[Use], load: Load | None) -> Mistake:
    if isinstance(term.source.thing, SwayCorrection):
        return candidates.SWAY_IGNORED
    for use in uses:
        if isinstance(use.node, Given) and use.node.role is Role.SETTLEMENT:
            return candidates.SETTLEMENT_IGNORED
    return candidates.LOAD_LEFT_OUT if load else candidates.TERM_LEFT_OUT


def _is_one_of_two_components(term: Term, uses: Sequence[Use]) -> bool:
    """A sloping reaction has a term for each component. So has the moment of a line load at right angles to a slope."""
    thing = term.source.thing
    load = load_of(thing)
    if isinstance(load, LineLoad) and load.direction == "normal":
        return _has_factor(uses, Role.COMPONENT) and _has_factor(uses, Role.ARM)
    return isinstance(thing, Quantity) and thing.name == "R" and _has_factor(uses, Role.COMPONENT)


def _has_factor(uses: Sequence[Use], role: Role) -> bool:
    return role in [use.node.role for use in uses if isinstance(use.node, Factor)]


def _is_couple(term: Term) -> bool:
    thing = term.source.thing
    return isinstance(thing, tuple) and len(thing) == 2 and thing[1] is True


def _is_end_moment(thing: Hashable, uses: Sequence[Use]) -> bool:
    """A fixing moment is known by its quantity, and the moment on a span's end by a name."""
    if isinstance(thing, Quantity):
        return thing.name == "Rm"
    if not isinstance(thing, str):
        return False
    values = [use.node for use in uses if isinstance(use.node, Value | Unknown)]
    return any(value.measure.dimension == MOMENT for value in values)


def _repeats(value: Value, term: Term) -> bool:
    """Whether the value is itself a term of the same thing, so that its slips are tried there."""
    return isinstance(value.expression, Term) and value.expression.source.thing == term.source.thing


def _component_words(load: Load, uses: Sequence[Use], whole: str) -> str:
    """A sloping load has a term for each component."""
    if isinstance(load, LineLoad) or not (load.fx and load.fy) or whole == A_FORCE_IN_WORDS:
        return whole
    sizes = [abs(use.node.stored) for use in uses if isinstance(use.node, Stored)]
    is_across = any(math.isclose(size, abs(load.fx)) for size in sizes)
    is_up = any(math.isclose(size, abs(load.fy)) for size in sizes)
    if is_across == is_up:
        return whole
    return f"the horizontal component of {whole}" if is_across else f"the vertical component of {whole}"


def _in_this_term(term: Term, use: Use, right: float | None, swap: Swap) -> dict[Expr, Change]:
    """Other terms may share the factor, whose number is `right`. So the term is scaled where that can be done."""
    wrong = number_of(swap.expression) if right else None
    if not right or wrong is None or (not wrong and use.power < 0):
        return {use.node: swap.expression}
    return {term: (wrong / right) ** use.power}


def _lengths_confused(site: _Site) -> Iterator[_Slip]:
    """In a table's formula, the span for the distance to the load, or that for the distance to the point."""
    term = site.term
    right = number_of(term)
    lengths = {node: None for node in nodes_of(term) if isinstance(node, Given) and node.role is Role.LENGTH}
    for length, other in permutations(lengths, 2):
        if right and other.stored and length.symbol and other.symbol:
            wrong = Scope({length: other}).of(term)
            label = (length.symbol, other.symbol)
            yield _Slip(site, candidates.LENGTHS_CONFUSED, OCCASIONAL, {term: wrong / right}, label)


def _repeated(slips: Sequence[_Slip], share: float) -> list[Trial]:
    """The same slip throughout one line, one step or the whole working, each with this share of its weight."""
    by_slip: dict[Hashable, list[_Slip]] = defaultdict(list)
    for slip in slips:
        by_slip[slip.mistake.hint, slip.label].append(slip)
    trials = []
    for alike in by_slip.values():
        for group in _groups(alike) if len(alike) > 1 else ():
            changes: dict[Expr, Change] = {}
            for slip in group:
                changes.update(slip.changes)
            trials.append(Trial(_common_to(group, share), changes))
    return trials


def _groups(alike: Sequence[_Slip]) -> Iterable[tuple[_Slip, ...]]:
    """Those that a student would make together: with one thing, or with every thing if the slip is a habit."""
    is_habit = alike[0].mistake in _HABITS
    owners = [slip.site.owner.number for slip in alike]
    if not is_habit and len(set(owners)) == len(owners):
        return ()
    groups: dict[Hashable, list[_Slip]] = defaultdict(list)
    for slip, owner in zip(alike, owners, strict=True):
        place = slip.site.place
        if owners.count(owner) > 1:
            for extent in (place, place.step, slip.thing, None):
                groups[owner, extent].append(slip)
        if is_habit:
            groups[place.step].append(slip)
            groups[None].append(slip)
    return dict.fromkeys([tuple(group) for group in groups.values() if len(group) > 1])


def _common_to(group: Sequence[_Slip], share: float) -> Candidate:
    likeliest = max(group, key=attrgetter("weight"))
    thing = likeliest.thing
    place = likeliest.site.place
    if len({slip.thing for slip in group}) > 1:
        owners = {slip.site.owner.words for slip in group}
        thing = owners.pop() if len(owners) == 1 else NOTHING
    places = {slip.site.place for slip in group}
    if len(places) > 1:
        steps = {each.step for each in places}
        place = Place(steps.pop() if len(steps) == 1 else "")
    return Candidate(likeliest.mistake, share * likeliest.weight, thing, place)
