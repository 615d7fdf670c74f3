"""The values that follow by statics from a student's own earlier answers.

Equilibrium is linear, so the work is done on errors, each the student's value less the true one. The loads
drop out, and the errors on any free body must balance among themselves.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, combinations, islice
from typing import Any, NamedTuple

import numpy as np

from exgen.feedback.carried.end_moments import (
    MOVEMENTS,
    End,
    Shift,
    Unbalance,
    across_joints,
    end_moment,
    facing,
    given_ends,
)
from exgen.feedback.carried.frames import piece_equations
from exgen.feedback.carried.reactions import Shares, reaction_equations, reaction_errors
from exgen.feedback.carried.redundants import reciprocal, redundant_errors
from exgen.feedback.carried.sections import at_their_places, misplaced
from exgen.feedback.carried.trusses import BarErrors
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import REACTIONS, Quantity
from exgen.methods.numeric.equations import Array, Statics, null_space
from exgen.methods.numeric.forces import ALONG_MEMBERS, EndForces, Forces, field_of
from exgen.methods.numeric.parts import reach
from exgen.methods.unsuitable import Unsuitable
from exgen.structure_files.asking import Lookup

Errors = Mapping[Quantity, float]

_MOST_SUBSETS = 70
# As a share of the largest error.
_OUT_OF_BALANCE = 1e-7


class _State(NamedTuple):
    """Errors in the unknowns of `Statics`. Any amount of a `free` row may be added, so what they move is unknown."""

    errors: Array
    free: Array


class CarriedErrors:
    """Of one solved structure."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.structure = analysis.structure
        self._unbalance = Unbalance(analysis)
        self._rows: dict[Quantity, Array | None] = {}

    @cached_property
    def statics(self) -> Statics:
        return Statics(self.structure)

    def lookups(self, errors: Errors, wanted: Sequence[Quantity], later: Collection[Quantity]) -> Iterator[Lookup]:
        """One for each sound way on from these errors. `later` quantities are asked, so none is taken as right."""
        true, names = self.analysis.value, {quantity.name for quantity in wanted}
        if names == {"flexibility"}:
            yield lambda quantity: true(quantity) + errors.get(reciprocal(quantity), 0.0)
        elif names <= set(MOVEMENTS):
            shifts = self._unbalance.shifts(errors, given_ends(self.structure, errors)) if self._degree else ()
            yield from map(self._moved, shifts)
        elif names & {*REACTIONS, *ALONG_MEMBERS}:
            offsets = misplaced(errors, wanted)
            for lookup in chain(self._by_statics(errors, wanted, later), [true] * bool(offsets)):
                yield lookup
                if offsets:
                    yield at_their_places(self.analysis, lookup, offsets)

    @cached_property
    def _bar_errors(self) -> BarErrors:
        return BarErrors(self.structure)

    @cached_property
    def _degree(self) -> int:
        """A structure that was solved is stable, so counting gives its redundants."""
        return self.statics.size - self.statics.equation_count

    def _moved(self, shift: Shift) -> Lookup:
        return lambda quantity: self.analysis.value(quantity) + shift(quantity)

    def _by_statics(self, errors: Errors, wanted: Sequence[Quantity], later: Collection[Quantity]) -> Iterator[Lookup]:
        known = {quantity: error for quantity, error in errors.items() if self._row(quantity) is not None}
        for each in chain([known], redundant_errors(self.analysis, errors)):
            yield from map(self._lookup, self._in_equilibrium(each))
        for ends in self._end_moments(errors, known, wanted):
            yield self._lookup(self._from_end_moments(ends))
        asked = {reaction for quantity in later for reaction in self._as_reaction(quantity, 1.0)}
        given = {r: size for quantity, error in known.items() for r, size in self._as_reaction(quantity, error).items()}
        yield from map(self._lookup, self._from_reactions(given, known, wanted))
        yield from map(self._lookup, self._on_frame_pieces(known, asked))
        if any(given.values()):
            for reactions in reaction_errors(self._reaction_equations, given, asked):
                yield from map(self._lookup, self._from_reactions(reactions, known, wanted))

    def _on_frame_pieces(self, known: Errors, asked: Collection[Quantity]) -> Iterator[_State]:
        """By the free body of each piece of a frame that is taken apart. A reaction not asked counts as right."""
        if self._degree or not any(known.values()):
            return
        readings = [(self._row(quantity), error) for quantity, error in known.items()]
        given = {reaction for quantity in known for reaction in self._as_reaction(quantity, 1.0)}
        unasked = [reaction for reaction in self.statics.reactions if reaction not in asked and reaction not in given]
        readings += [(self.statics.reading(reaction).row, 0.0) for reaction in unasked]
        rows = np.array([row for row, _ in readings])
        sizes = np.array([error for _, error in readings])
        for equations in self._piece_equations:
            matrix = np.vstack([equations, rows])
            right = np.concatenate([np.zeros(len(equations)), sizes])
            errors, *_ = np.linalg.lstsq(matrix, right, rcond=None)
            if np.abs(matrix @ errors - right).max() <= _OUT_OF_BALANCE * np.abs(right).max():
                yield _State(errors, null_space(matrix))

    @cached_property
    def _piece_equations(self) -> list[Array]:
        return piece_equations(self.statics)

    @cached_property
    def _reaction_equations(self) -> list[Shares]:
        return reaction_equations(self.structure)

    def _as_reaction(self, quantity: Quantity, error: float) -> dict[Quantity, float]:
        row = self._row(quantity) if quantity.name in REACTIONS else None
        if row is None:
            return {}
        found = [(q, row[k]) for q, k in self.statics.column.items() if abs(row[k]) > 1e-9]
        return {q: error / share * self.statics.scale_of(q) for q, share in found if len(found) == 1}

    def _row(self, quantity: Quantity) -> Array | None:
        """What turns errors in the unknowns into this quantity's, if it is linear in them."""
        if quantity not in self._rows:
            self._rows[quantity] = self._make_row(quantity)
        return self._rows[quantity]

    def _make_row(self, quantity: Quantity) -> Array | None:
        statics, name, place = self.statics, quantity.name, list[Any](quantity.arguments)
        row = np.zeros(statics.size)
        if name in REACTIONS:
            for reaction, way in statics.reactions.items():
                shares = {"Rx": way.fx, "Ry": way.fy, "Rm": way.m * statics.length, "R": float(not way.m)}
                row[statics.column[reaction]] = shares[name] * (reaction.arguments == quantity.arguments)
            return row
        if name not in ("N", "V", "M", "end_moment"):
            return None
        axis, at_end = self.structure.axis(place[0]), place[1:] == [self.structure.member(place[0]).end]
        position = axis.span * at_end if name == "end_moment" or not place[1:] else place[1]
        (cos, sin), (x0, y0), (x, y) = axis.tangent(position), axis.point(0), axis.point(position)
        shares_of = {"N": (-cos, -sin, 0), "V": (-sin, cos, 0), "M": (y0 - y, x - x0, -statics.length)}
        row[statics.first[place[0]] :][:3] = shares_of[field_of(quantity)]
        return -row if at_end else row

    def _lookup(self, state: _State) -> Lookup:
        def error_in(quantity: Quantity) -> float:
            row = self._row(quantity)
            if row is None or (len(state.free) and np.abs(state.free @ row).max() > 1e-7 * np.abs(row).max()):
                raise Unsuitable(f"{quantity} does not follow.")
            return float(row @ state.errors)

        def value(quantity: Quantity) -> float:
            if quantity.name in ("length", "height"):
                return self.analysis.value(quantity)
            if quantity.name not in ALONG_MEMBERS or self._row(quantity) is not None:
                return self.analysis.value(quantity) + error_in(quantity)
            member = str(quantity.arguments[0])
            for position in (0.0, self.structure.axis(member).span):
                error_in(Quantity(field_of(quantity), (member, position)))
            shift = state.errors[self.statics.first[member] :][:3] * (1, 1, self.statics.length)
            fx, fy, m = (self._true_forces.starts[member] + shift).tolist()
            return replace(self._true_forces, starts={member: EndForces(fx, fy, m)}).value(quantity)

        return value

    @cached_property
    def _true_forces(self) -> Forces:
        known = [*self.statics.reactions, *(Quantity("N", (m.name,)) for m in self.structure.members if m.is_bar)]
        return self.statics.solve(self.structure.loads, {quantity: self.analysis.value(quantity) for quantity in known})

    def _in_equilibrium(self, known: Errors) -> Iterator[_State]:
        """Where the student's values can be redundants, the whole structure still balances."""
        if not (any(known.values()) and self._degree):
            return
        states = self.statics.self_stresses
        rows, errors = np.array([states @ row for q in known if (row := self._row(q)) is not None]), [*known.values()]
        rank = int(np.linalg.matrix_rank(rows, tol=1e-7))
        for chosen in map(list, islice(combinations(range(len(rows)), rank), _MOST_SUBSETS)):
            if any(errors[k] for k in chosen) and len(free := null_space(rows[chosen])) == len(states) - rank:
                yield _State(np.linalg.pinv(rows[chosen]) @ np.array(errors)[chosen] @ states, free @ states)

    def _end_moments(self, errors: Errors, known: Errors, wanted: Sequence[Quantity]) -> Iterator[dict[End, float]]:
        """The student's own, with the others as they truly are or as the members' equations then give them."""
        structure, given = self.structure, given_ends(self.structure, known)
        own = across_joints(structure, given)
        far = {(m.name, j): (m.name, k) for m in structure.members for j, k in ((m.start, m.end), (m.end, m.start))}
        if any(own.values()):
            yield own
            # Working along a member from one end needs its shear, from statics or from an earlier answer.
            if not self._degree or any(quantity.name in ("Rx", "Ry", "R", "V") for quantity in known):
                yield {far[end]: -error for end, error in own.items()} | own
        if not self._degree or (len(given) >= self._degree and not given_ends(structure, dict.fromkeys(wanted, 0))):
            return
        seen = set[tuple[str, ...]]()
        for shift in self._unbalance.shifts(errors, given):
            found = {end: shift(end_moment(end)) for end in far}
            balanced = {end: -found[other] for end in far if (other := facing(structure, end))}
            for ends in (found | own, found | balanced | own):
                if (mark := tuple(f"{error:.6f}" for error in ends.values())) not in seen:
                    seen.add(mark)
                    yield ends

    def _from_end_moments(self, ends: Mapping[End, float]) -> _State:
        """Each member by itself, under the student's end moments and the true ones where none is given."""
        structure, statics = self.structure, self.statics
        errors, free = np.zeros(statics.size), np.zeros((len(structure.members), statics.size))
        for row, member in zip(free, structure.members, strict=True):
            near, far = (-ends.get((member.name, joint), 0.0) for joint in (member.start, member.end))
            (x0, y0), (x1, y1) = structure.joints[member.start], structure.joints[member.end]
            k = statics.first[member.name]
            shear = (near + far) / ((x1 - x0) ** 2 + (y1 - y0) ** 2)
            errors[k : k + 4] = (y0 - y1) * shear, (x1 - x0) * shear, near / statics.length, far / statics.length
            row[k : k + 2] = x1 - x0, y1 - y0
        for reaction, way in statics.reactions.items():
            shares = zip("xym", (way.fx, way.fy, way.m), strict=True)
            balance = sum(share * statics.rows[str(reaction.arguments[0]), name] for name, share in shares if share)
            errors[statics.column[reaction]], free[:, statics.column[reaction]] = errors @ balance, free @ balance
        return _State(errors, free)

    def _from_reactions(self, reactions: Errors, known: Errors, wanted: Sequence[Quantity]) -> Iterator[_State]:
        """The reactions need not balance, so a section gives one value from its left and another from its right."""
        statics, names = self.statics, {q.arguments[0] for q in wanted if q.name in ALONG_MEMBERS}
        members = [member for member in self.structure.members if member.name in names]
        errors, nothing = np.zeros(statics.size), np.zeros((0, statics.size))
        for reaction, error in reactions.items():
            errors[statics.column[reaction]] = error / statics.scale_of(reaction)
        if not members:
            yield _State(errors, nothing)
        elif len(members) == 1 and all(member.is_bar for member in self.structure.members):
            bars = {str(quantity.arguments[0]): error for quantity, error in known.items() if quantity.name == "N"}
            row = statics.reading(Quantity("N", (members[0].name,)))[0]
            for error in self._bar_errors.of(members[0], reactions, bars):
                yield _State(errors + error * row, nothing)
        elif any(reactions.values()):
            for from_start in (True, False):
                found, free = errors.copy(), []
                for member in members:
                    k, forces = statics.first[member.name], self._on_first_end(member, reactions, from_start)
                    found[k : k + 3] = forces or 0
                    free += [] if forces else list(np.eye(3, statics.size, k))
                yield _State(found, np.array(free))

    def _on_first_end(self, member: Member, reactions: Errors, from_start: bool) -> tuple[float, float, float] | None:
        near, far = (member.start, member.end) if from_start else (member.end, member.start)
        side = reach((other for other in self.structure.members if other is not member), near)
        if far in side:
            return None
        (x0, y0), total = self.structure.joints[member.start], np.zeros(3)
        for reaction, error in reactions.items():
            (x, y), fx, fy, m, _ = self.statics.reactions[reaction]
            if reaction.arguments[0] in side:
                total += np.array([fx, fy, (m + (x - x0) * fy - (y - y0) * fx) / self.statics.length]) * error
        fx, fy, m = (total if from_start else -total).tolist()
        return fx, fy, m
