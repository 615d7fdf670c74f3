"""One distribution: the release of the pinned ends, the first balance, and the moments that the cycles lead to.

All joints are balanced at once, and then all the carry-overs are made. Let x be the sum of every balancing moment at
a joint after the first. Each of those cancels what was carried to the joint, so x plus all that is ever carried there
is zero. That is a linear equation for each joint, and so the limit of the table is found exactly, with no iteration.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from exgen.derivation.expressions import ZERO, Expr, Factor, Rival, fraction, total
from exgen.derivation.measures import A_MOMENT
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Relation, System, Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.methods.indeterminate.moment_distribution import wording
from exgen.methods.indeterminate.moment_distribution.layout import Layout
from exgen.methods.indeterminate.spans.assembly import AN_END_MOMENT
from exgen.methods.indeterminate.spans.reactions import joint_couples
from exgen.methods.indeterminate.spans.span import End
from exgen.methods.statics.equilibrium_terms import tagged

# A student who forgets one of these forgets it all through the table, so each is one source.
_CARRY_OVER = Source(("cycles", "carry-over"), wording.THE_CARRY_OVER)
_LATER_CYCLES = Source(("cycles", "later"), wording.THE_LATER_CYCLES)


class Locked(NamedTuple):
    """A row of fixed-end moments."""

    label: Sentence
    moments: Mapping[End, Expr]


@dataclass(eq=False)
class Distribution:
    """`tag` follows the letter of each result.

    An assumed sway is not `loaded`, so the overhangs and the couples on joints play no part in it.
    The other fields are worked out from these. An end that is missing from one has nothing in that row.
    """

    layout: Layout
    factors: Mapping[End, Value]
    locked: Sequence[Locked]
    tag: str = ""
    is_loaded: bool = True
    releases: dict[End, Value] = field(default_factory=dict)
    from_releases: dict[End, Value] = field(default_factory=dict)
    unbalanced: dict[str, Value] = field(default_factory=dict)
    balances: dict[End, Value] = field(default_factory=dict)
    finals: dict[End, Value] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._release_pinned_ends()
        self._balance_once()
        self._find_limits()

    def _fixed_end_moment(self, end: End) -> Expr:
        return total(row.moments.get(end, ZERO) for row in self.locked)

    def _start(self, end: End) -> Expr:
        """The moment on an end that is not pinned, just before the first balance."""
        of_loads = Source((end, "loads"), wording.THE_FIXED_END_MOMENT(joint=end.joint, span=end.span.name))
        terms = [tagged(row.moments.get(end, ZERO), of_loads) for row in self.locked]
        return total([*terms, self.from_releases.get(end, ZERO)])

    def _from_outside(self, joint: str) -> Expr:
        """The anticlockwise couples on a joint that are known from the start."""
        return joint_couples(self.layout.assembly, joint) if self.is_loaded else ZERO

    def _known_moment(self, end: End) -> Expr:
        """Of an end that is free to turn."""
        return ZERO if end.is_released else -self._from_outside(end.joint)

    def _release_pinned_ends(self) -> None:
        for end in self.layout.pinned:
            change = self._known_moment(end) - self._fixed_end_moment(end)
            if change is ZERO:
                continue
            self.releases[end] = Value(end.symbol(r"\text{Rel}"), change, AN_END_MOMENT)
            if end.far not in self.layout.pinned:
                source = Source((end, "release"), wording.THE_RELEASE(joint=end.joint))
                carried = tagged(_half() * self.releases[end], source)
                self.from_releases[end.far] = Value(end.far.symbol(r"\text{CO}"), carried, AN_END_MOMENT)

    def _balance_once(self) -> None:
        for joint, ends in self.layout.sharing.items():
            size = total([*map(self._start, ends), self._from_outside(joint)])
            unbalanced = Value(f"U_{{{joint}}}", size, A_MOMENT)
            self.unbalanced[joint] = unbalanced
            source = Source((joint, "balance"), wording.THE_BALANCE(joint=joint))
            for end in ends:
                share = tagged(-(self.factors[end] * unbalanced), source)
                self.balances[end] = Value(end.symbol(r"\text{Bal}"), share, AN_END_MOMENT)

    def _find_limits(self) -> None:
        layout = self.layout
        later = {joint: Unknown(f"x_{{{joint}}}", A_MOMENT) for joint in layout.sharing}
        distributed: dict[End, Expr] = {}
        for end, first in self.balances.items():
            distributed[end] = first + tagged(self.factors[end] * later[end.joint], _LATER_CYCLES)
        carried: dict[End, Expr] = {}
        for end in filter(layout.receives, layout.assembly.ends):
            carried[end] = tagged(_half() * distributed[end.far], _CARRY_OVER)
        relations = []
        for joint, ends in layout.sharing.items():
            relations.append(Relation(None, total([later[joint], *(carried.get(end, ZERO) for end in ends)])))
        if relations:
            # Making it solves it.
            System(relations, list(later.values()))
        for end in layout.assembly.ends:
            if end.is_released or layout.is_simple_end(end):
                limit = self._known_moment(end)
            else:
                limit = total([self._start(end), distributed.get(end, ZERO), carried.get(end, ZERO)])
            # The inner value has no name, so that the printer does not lengthen numbers for a sum that it never shows.
            size = ZERO if limit is ZERO else Value("", limit, AN_END_MOMENT)
            self.finals[end] = Value(end.symbol("M" + self.tag), size, AN_END_MOMENT)


def _half() -> Expr:
    """The carry-over factor."""
    return Factor(fraction(1, 2), Role.COEFFICIENT, [Rival(Slip.DROPPED, Factor(1, Role.COEFFICIENT))])
