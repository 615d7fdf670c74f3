"""Slips that come from misreading a formula or a line as a whole, and not from one of its factors.

They serve hints alone. No error is carried for matching one of them.
"""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import permutations

from exgen.derivation.expressions import (
    Expr,
    Factor,
    Given,
    Letter,
    Negation,
    Product,
    Quotient,
    Sum,
    Term,
    nodes_of,
    nodes_under,
)
from exgen.derivation.functions import Limits
from exgen.derivation.lanes import Change
from exgen.derivation.scope import Scope
from exgen.derivation.tags import Role, Slip
from exgen.derivation.values import Solved, Value
from exgen.feedback.hints import candidates
from exgen.feedback.hints.candidates import COMMON, OCCASIONAL, Candidate, Mistake, Place
from exgen.feedback.hints.factors import number_of
from exgen.feedback.hints.untagged import is_stiffness_ratio
from exgen.feedback.hints.weighing import Trial
from exgen.feedback.hints.words import Words, load_of
from exgen.mechanics.loads import JointLoad, PointLoad
from exgen.mechanics.units import LENGTH

_NO_STRAIGHT_RUN = Mistake(
    candidates.WRONG_LENGTH.name,
    "{where} seems to take the deflection from {thing} where that load stops, and not at the point asked. "
    "The beam runs on straight beyond the load, so add its slope times the remaining length.",
)
_UNDER_THE_LOAD = Mistake(
    candidates.WRONG_LENGTH.name,
    "{where} seems to take the deflection under {thing} for the one that it causes at the point asked.",
)
_DEVIATION_FOR_DEFLECTION = Mistake(
    candidates.TERM_LEFT_OUT.name,
    "This seems to be the deviation from the tangent alone. The tangent slopes, so add its own movement at that point.",
)
_SETTLEMENT_COEFFICIENT = Mistake(
    candidates.OTHER_CASE.name,
    "{where} seems to use the wrong coefficient for the moments that the chord's rotation causes. "
    "It is 6EI/L with the far end fixed, and 3EI/L with it pinned.",
)
_RATIO_ON_ONE_SIDE = Mistake(
    candidates.STIFFNESS_IGNORED.name,
    "{where} seems to use a span's stiffness ratio on one side of the equations only. It divides the load terms too.",
)
_RATIO_IN_LOADS_ALONE = Mistake(
    candidates.STIFFNESS_IGNORED.name,
    "{where} seems to use a span's stiffness ratio in the load terms only. It divides the span's length too.",
)
_SLOPING_ARM = Mistake(
    candidates.WRONG_ARM.name,
    "{where} seems to measure the lever arm of {thing} along the member. Measure it at right angles to the force.",
    candidates.WRONG_ARM.general,
)
_SHAPE_IN_INTEGRAL = Mistake(
    candidates.WRONG_INTEGRAL.name,
    "{where} seems to integrate a member's diagram as if it had another shape. Check whether it is constant or varies.",
)
# Beyond this many nodes, the search would slow the marking.
_MOST_NODES = 3000

Changes = dict[Expr, Change]


class Oversights:
    def __init__(self, words: Words, places: Mapping[Expr, Place]) -> None:
        self._words = words
        self._places = places
        self._structure = words.structure

    def under(self, roots: Sequence[Expr]) -> list[Trial]:
        nodes = nodes_under(roots)
        if len(nodes) > _MOST_NODES:
            return []
        terms = [node for node in nodes if isinstance(node, Term)]
        values = [node for node in nodes if isinstance(node, Value)]
        has_components = bool(_other_components(nodes))
        has_variable = Letter in map(type, nodes)
        return [
            *self._deflections_at_the_load(values),
            *self._tangents_left_out(values),
            *self._components_swapped(values if has_components else ()),
            *self._shapes_mistaken(values),
            *self._arms_borrowed(nodes if has_variable else ()),
            *self._arms_along_a_slope(terms),
            *_chord_coefficients(terms),
            *_ratios_on_one_side(nodes),
        ]

    def _trial(self, mistake: Mistake, weight: float, node: Expr, changes: Changes) -> Trial:
        """It is worded by the place of this node, and by its source if it is a term."""
        thing = self._words.thing(node.source) if isinstance(node, Term) else candidates.NOTHING
        return Trial(Candidate(mistake, weight, thing, self._places.get(node, Place())), changes)

    def _deflections_at_the_load(self, values: Sequence[Value]) -> Iterator[Trial]:
        """A table's deflection where the load is, taken for the one at another point."""
        for value in values:
            term = value.expression
            if not (isinstance(term, Term) and value.measure.dimension == LENGTH and number_of(term)):
                continue
            lengths = {node.symbol: node for node in nodes_of(term) if isinstance(node, Given)}
            if "a" not in lengths or "L" not in lengths:
                continue
            load = load_of(term.source.thing)
            if _has_straight_run(term, lengths["a"]):
                at_load = Scope({lengths["L"]: lengths["a"]})(term)
                yield self._trial(_NO_STRAIGHT_RUN, 2 * COMMON, term, {term: at_load / term.number})
            elif isinstance(load, PointLoad):
                span = lengths["L"].stored
                under_load = load.fy * load.at**2 * (span - load.at) ** 2 / (3 * span)
                yield self._trial(_UNDER_THE_LOAD, 2 * COMMON, term, {term: abs(under_load / term.number)})

    def _tangents_left_out(self, values: Sequence[Value]) -> Iterator[Trial]:
        """A deflection is the movement of a sloping tangent, and the deviation from it."""
        for value in values:
            if isinstance(value.expression, Sum) and value.measure.dimension == LENGTH:
                for part in filter(_is_slope_times_length, value.expression.terms):
                    yield self._trial(_DEVIATION_FOR_DEFLECTION, 2 * COMMON, value, {part: 0})

    def _components_swapped(self, values: Sequence[Value]) -> Iterator[Trial]:
        """The sine for the cosine and the cosine for the sine, in a line such as V sin θ + H cos θ or in all such."""
        everywhere: Changes = {}
        lines = 0
        for value in values:
            nodes = list(nodes_of(value.expression))
            if any(isinstance(node, Term) for node in nodes):
                continue
            changes = _other_components(nodes)
            if len(changes) > 1:
                yield self._trial(candidates.SINE_FOR_COSINE, COMMON, value, changes)
                everywhere |= changes
                lines += 1
        if lines > 1:
            yield Trial(Candidate(candidates.SINE_FOR_COSINE, COMMON), everywhere)

    def _shapes_mistaken(self, values: Sequence[Value]) -> Iterator[Trial]:
        """The square of a triangle has a third of the area that the square of a rectangle has."""
        energies = [value for value in values if value.symbol.startswith("U")]
        for value in energies:
            shares = value.expression.terms if isinstance(value.expression, Sum) else [value.expression]
            for share in shares:
                if any(isinstance(node, Limits) for node in nodes_of(share)):
                    for multiple in (1 / 3, 3):
                        yield self._trial(_SHAPE_IN_INTEGRAL, 2 * OCCASIONAL, value, {share: multiple})

    def _arms_borrowed(self, nodes: Sequence[Expr]) -> Iterator[Trial]:
        """In a moment that varies with x, one force given the lever arm of another, as x is put for x − a."""
        by_pair: dict[Hashable, Changes] = defaultdict(dict)
        first_terms: dict[Hashable, Term] = {}
        for node in nodes:
            arms = _varying_arms(node) if isinstance(node, Sum) else {}
            for term, other in permutations(arms, 2):
                if not isinstance(load_of(term.source.thing), PointLoad | JointLoad):
                    continue
                # The other's arm is the x from where the student starts, so it is the longer one.
                if isinstance(arms[other].inner, Sum) and not isinstance(arms[term].inner, Sum):
                    pair = (term.source.thing, other.source.thing)
                    by_pair[pair][arms[term]] = arms[other].inner
                    first_terms.setdefault(pair, term)
        for key, changes in by_pair.items():
            yield self._trial(candidates.WRONG_ARM, COMMON, first_terms[key], changes)

    def _arms_along_a_slope(self, terms: Sequence[Term]) -> Iterator[Trial]:
        """The length of a sloping member, taken as a reaction's lever arm in place of its run."""
        structure = self._structure
        sloping = {}
        for member in structure.members:
            run = abs(structure.joints[member.end][0] - structure.joints[member.start][0])
            span = structure.axis(member).span
            if run and not member.is_bar and not math.isclose(run, span):
                sloping[run] = span
        for term in terms if sloping else ():
            arm = None if load_of(term.source.thing) else _arm_of(term)
            size = number_of(arm) if arm else None
            if size and size in sloping:
                yield self._trial(_SLOPING_ARM, 2 * OCCASIONAL, term, {term: sloping[size] / size})


def _other_components(nodes: Sequence[Expr]) -> Changes:
    changes: Changes = {}
    for node in nodes:
        for rival in node.rivals if isinstance(node, Factor) else ():
            if rival.slip is Slip.OTHER_COMPONENT:
                changes[node] = rival.expression
    return changes


def _has_straight_run(term: Term, distance: Given) -> bool:
    """Whether the formula has a cantilever's 3L − a or 4L − a."""
    for node in nodes_of(term):
        if isinstance(node, Sum) and any(isinstance(each, Negation) and each.inner is distance for each in node.terms):
            return any(isinstance(each, Product) for each in node.terms)
    return False


def _is_slope_times_length(node: Expr) -> bool:
    if not isinstance(node, Value):
        return False
    product = node.expression.inner if isinstance(node.expression, Negation) else node.expression
    if not isinstance(product, Product):
        return False
    return any(isinstance(factor, Value) and factor.measure.own_unit == "rad" for factor in product.factors)


def _arm_of(term: Term) -> Factor | None:
    return next((node for node in nodes_of(term) if isinstance(node, Factor) and node.role is Role.ARM), None)


def _varying_arms(moment: Sum) -> dict[Term, Factor]:
    arms = {}
    for term in moment.terms:
        if isinstance(term, Term):
            arm = _arm_of(term)
            if arm and number_of(arm) is None:
                arms[term] = arm
    return arms


def _chord_coefficients(terms: Sequence[Term]) -> Iterator[Trial]:
    """3EI/L for 6EI/L, or the reverse, wherever a chord turns."""
    chords = [term for term in terms if isinstance(term.source.thing, tuple) and term.source.thing[-1] == "chord"]
    for multiple in (1 / 2, 2) if chords else ():
        yield Trial(Candidate(_SETTLEMENT_COEFFICIENT, 2 * OCCASIONAL), dict.fromkeys(chords, multiple))


def _ratios_on_one_side(nodes: Sequence[Expr]) -> Iterator[Trial]:
    """The 2 of 2EI left out of one side of equations that have it on both."""
    systems = dict.fromkeys(node.system for node in nodes if isinstance(node, Solved))
    for system in systems:
        on_right = _without_ratios([relation.right for relation in system.relations])
        on_left = _without_ratios([relation.left for relation in system.relations]) if on_right else {}
        if on_left:
            yield Trial(Candidate(_RATIO_ON_ONE_SIDE, COMMON), on_right)
            yield Trial(Candidate(_RATIO_IN_LOADS_ALONE, OCCASIONAL), on_left)


def _without_ratios(sides: Sequence[Expr]) -> Changes:
    quotients = [node for side in sides for node in nodes_of(side) if isinstance(node, Quotient)]
    return {node: node.below.number for node in quotients if is_stiffness_ratio(node.below)}
