"""Slips in the equations of statics that the working did not use, since students take other routes."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from exgen.derivation.expressions import ZERO, Expr, Given, Letter, nodes_of
from exgen.derivation.graph import Request
from exgen.derivation.lanes import Array, Change, Lanes
from exgen.derivation.measures import A_FORCE
from exgen.derivation.scope import Scope
from exgen.derivation.tags import Role
from exgen.derivation.values import Relation, System, Unknown, Value
from exgen.derivation.working import Working
from exgen.feedback.hints.candidates import Candidate, Place, shared
from exgen.feedback.hints.terms import TermSlips
from exgen.feedback.hints.weighing import Column
from exgen.feedback.hints.words import Words, equation_words
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.methods.numeric.parts import hinge_sides, part_of
from exgen.methods.statics.cuts import Walk
from exgen.methods.statics.equilibrium_terms import Action, horizontal_balance, moment_balance, vertical_balance
from exgen.methods.statics.loading import Loading
from exgen.methods.trusses.bars import Bars
from exgen.methods.trusses.cuts import choose_section
from exgen.methods.trusses.pieces import piece_relation

# Beside the route of the working, any one other is taken this often.
_SHARE_OF_STUDENTS = 0.6
_FORCES = ("Rx", "Ry", "Rm", "R", "N", "V", "M")
# A force this small beside the true one is rounding error.
_NOTHING = 1e-9

_Balance = Callable[[Iterable[Action]], Relation]


class _Table(NamedTuple):
    """The slips in every route to one force. A route is linear in the other forces, and so is each slip in it.

    In `numbers` there is a column for each candidate, and then one for each route with no slip. The first row is what
    they give. Each later row is what they gain for a unit of one of the `varied` forces.
    """

    candidates: Sequence[Candidate]
    varied: Sequence[Quantity]
    numbers: Array


class OtherRoutes:
    """Of one solved structure. `asked` are the forces that a student may have wrong."""

    def __init__(self, analysis: Analysis, words: Words, asked: Sequence[Quantity]) -> None:
        self._analysis = analysis
        self._words = words
        self._asked = asked
        self._tables: dict[Quantity, _Table] = {}
        self._equations: _Equations | None = None

    def tidy(self) -> None:
        self._equations = None

    def guesses(self, quantity: Quantity, index: int, scale: float, own: Mapping[Quantity, float]) -> list[Column]:
        """For the observation at this index, which is `scale` times the quantity.

        `own` holds the forces that the student got wrong before this one, and would have worked on from.
        """
        if quantity.name not in _FORCES:
            return []
        if quantity not in self._tables:
            if self._equations is None:
                self._equations = _Equations(self._analysis, self._words, own={})
            self._tables[quantity] = self._equations.table(quantity, self._asked)
        table = self._tables[quantity]
        numbers = self._worked_on(table, own, self._analysis.value(quantity))
        if numbers is None:
            table = _Equations(self._analysis, self._words, own).table(quantity, asked=())
            numbers = table.numbers[0]
        return [Column(table.candidates, index, scale * numbers[: len(table.candidates)])]

    def _worked_on(self, table: _Table, own: Mapping[Quantity, float], right: float) -> Array | None:
        """None where a force is zero, for the student or in truth, since an equation may then have other terms."""
        numbers: Array = table.numbers[0]
        for force, size in own.items():
            true = self._analysis.value(force)
            if not (size and true):
                return None
            if force in table.varied:
                numbers = numbers + (size - true) * table.numbers[1 + table.varied.index(force)]
        by_route = numbers[len(table.candidates) :]
        return None if own and (np.abs(by_route) <= _NOTHING * abs(right)).any() else numbers


class _Force(Given):
    """A force that is quoted in an equation. Where its `letter` has a number, that is added to it."""

    __slots__ = ("letter",)

    def __init__(self, size: float) -> None:
        super().__init__(size, Role.QUOTED)
        self.letter = Letter("e")

    def recompute(self, scope: Scope) -> Any:
        return self.stored + scope.bound.get(self.letter, 0)


class _Equations:
    """With the forces as they truly are, but for the student's `own`. The loads are resolved once for them all."""

    def __init__(self, analysis: Analysis, words: Words, own: Mapping[Quantity, float]) -> None:
        self._analysis = analysis
        self._structure = analysis.structure
        self._own = own
        self._forces: dict[Quantity, Value] = {}
        self._letters: dict[Quantity, Letter] = {}
        self._known: set[Expr] = set()
        self._loading = Loading.of(Working(Request(self._structure, asks=())))
        self._slips = TermSlips(words, {}, self._known)

    def table(self, quantity: Quantity, asked: Sequence[Quantity]) -> _Table:
        for reaction in self._loading.restraints:
            self._loading.reactions[reaction] = self._force(reaction)
        candidates = []
        with_slips = []
        without = []
        varied: list[Quantity] = []
        for place, expression in self._routes(quantity):
            varied = [force for force in asked if force in self._letters and force != quantity]
            trials = self._slips.in_line(expression, place, _SHARE_OF_STUDENTS)
            numbers = self._numbers(expression, [trial.changes for trial in trials] + [{}], varied)
            candidates += [trial.candidate for trial in trials]
            with_slips.append(numbers[:, :-1])
            without.append(numbers[:, -1:])
        return _Table(shared(candidates), varied, np.hstack(with_slips + without) if without else np.empty((1, 0)))

    def _numbers(self, line: Expr, trials: Sequence[Mapping[Expr, Change]], varied: Sequence[Quantity]) -> Array:
        """A row of what the trials give, and a row of what they gain for a unit of each varied force."""
        steps = np.eye(1 + len(varied))
        letters = {self._letters[force]: steps[:, [row]] for row, force in enumerate(varied, start=1)}
        numbers = np.empty((len(steps), len(trials)))
        numbers[:] = Lanes(trials, letters=letters).values(line)
        with np.errstate(invalid="ignore"):
            gains = numbers[1:] - numbers[0]
        numbers[1:] = np.where(np.isfinite(gains), gains, 0)
        return numbers

    def _force(self, quantity: Quantity) -> Value:
        if quantity not in self._forces:
            quoted = _Force(self._own.get(quantity, self._analysis.value(quantity)))
            self._letters[quantity] = quoted.letter
            self._forces[quantity] = Value("F", quoted, A_FORCE)
            self._known.add(self._forces[quantity])
        return self._forces[quantity]

    def _routes(self, quantity: Quantity) -> Iterator[tuple[Place, Expr]]:
        if quantity in self._loading.restraints:
            yield from self._to_reaction(quantity)
        elif quantity.name in ("N", "V", "M"):
            member = self._structure.member(quantity.member)
            if all(each.is_bar for each in self._structure.members):
                yield from self._to_bar(member)
            elif quantity.has_position and not any(each.arch or each.is_bar for each in self._structure.members):
                yield from self._to_section(member, quantity)

    def _to_reaction(self, reaction: Quantity) -> Iterator[tuple[Place, Expr]]:
        """The balance of the whole, with moments about each support, and of the part on each side of a hinge."""
        structure = self._structure
        loading = self._loading
        unknown = Unknown("R", loading.reaction_measure(reaction))
        loading.reactions[reaction] = unknown
        alone = [loading.reaction_action(reaction)]
        actions = loading.actions_on(structure)
        balances: list[_Balance] = [horizontal_balance, vertical_balance]
        balances += [self._moments_about(joint) for joint in structure.supports]
        # Most equations do not hold the reaction, so each is first tried with nothing else in it.
        relations = [balance(actions) for balance in balances if balance(alone).left is not ZERO]
        for hinge, sides in hinge_sides(structure).items():
            balance = self._moments_about(hinge)
            for joints in sides:
                if reaction.joint in joints and balance(alone).left is not ZERO:
                    part = part_of(structure, joints | {hinge}, without_loads_at=[hinge])
                    relations.append(balance(loading.actions_on(part)))
        yield from _solved_for(unknown, relations)

    def _moments_about(self, joint: str) -> _Balance:
        return partial(moment_balance, joint=joint, centre=self._structure.joints[joint])

    def _to_section(self, member: Member, quantity: Quantity) -> Iterator[tuple[Place, Expr]]:
        """The piece on each side of the cut."""
        for joint in (member.start, member.end):
            walk = Walk(self._loading, member, joint)
            if walk.behind is not None:
                stretch = walk.stretch_at(quantity.position, quantity.side).cut_at(walk.x_of(quantity.position))
                yield Place(), walk.solver_sign(quantity.name) * stretch.expression(quantity.name)

    def _to_bar(self, bar: Member) -> Iterator[tuple[Place, Expr]]:
        """The joint at each of its ends, and the piece on each side of a section through it."""
        structure = self._structure
        bars = Bars(self._loading)
        bars.sizes = {other.name: self._force(Quantity("N", (other.name,))) for other in structure.members}
        unknown = bars.sizes[bar.name] = Unknown("N", A_FORCE)
        relations = [*bars.joint_relations(bar.start), *bars.joint_relations(bar.end)]
        section = choose_section(structure, [bar])
        if section and len(section.side) > 1:
            for side in (section.side, frozenset(structure.joints) - section.side):
                relations.append(piece_relation(bars, side, section.balance))
        yield from _solved_for(unknown, relations)


def _solved_for(unknown: Unknown, relations: list[Relation]) -> Iterator[tuple[Place, Expr]]:
    """By each equation that holds it."""
    for relation in relations:
        if any(node is unknown for node in nodes_of(relation.left)):
            System([relation], [unknown])
            yield Place(where=equation_words(relation)), unknown.value
