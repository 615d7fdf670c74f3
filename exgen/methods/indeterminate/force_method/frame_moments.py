"""The real bending moments of a frame, as those under the loads plus each unit state times its redundant."""

from dataclasses import dataclass
from dataclasses import field as dataclass_field

from exgen.derivation.expressions import Expr, Term, total
from exgen.derivation.functions import Expanded
from exgen.derivation.measures import A_MOMENT, Amount, Numbers
from exgen.derivation.tags import Source
from exgen.derivation.values import Value
from exgen.methods.deflections.energy.segments import Segment
from exgen.methods.deflections.energy.states import State
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.by_work import States
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.statics.cuts import Stretch, Walk, X
from exgen.methods.statics.diagram_notes import least_visible_moment
from exgen.methods.statics.geometry import sign_of
from exgen.methods.statics.loading import Loading
from exgen.methods.statics.ordinates import tabulate_ordinates
from exgen.methods.statics.sections import ordinate
from exgen.methods.statics.wording import PEAK_SYMBOL


@dataclass(eq=False)
class _Superposed(Stretch):
    """An interval whose moment is a sum of states, and needs no new free body."""

    moment: Expr = dataclass_field(kw_only=True)

    def expression(self, field: str) -> Expr:
        return self.moment if field == "M" else super().expression(field)


class FrameMoments:
    """Each member keeps the origin of x that it had in the integrals."""

    def __init__(self, actual: Loading, states: States) -> None:
        self._actual = actual
        self._states = states
        self._walks: dict[str, Walk] = {}
        self._stretches: dict[Segment, Stretch] = {}
        for segment in states.loaded.segments:
            if segment.member.name not in self._walks:
                walk = Walk(actual, segment.member, segment.near, fields_shown="M")
                walk.stretches = []
                self._walks[segment.member.name] = walk
            walk = self._walks[segment.member.name]
            self._stretches[segment] = _Superposed(walk, segment.low, segment.high, moment=self._sum_on(segment))
            walk.stretches.append(self._stretches[segment])

    @classmethod
    def of(cls, actual: Loading, states: States) -> "FrameMoments | None":
        """None unless it is an open frame that only bends, with the moments of every member written out."""
        structure = actual.structure
        if structure.is_symbolic or is_level_beam(structure) or not states.are_written:
            return None
        written = {(segment.member.name, field) for segment, field in states.loaded.functions}
        if written != {(member.name, "M") for member in structure.members}:
            return None
        if any(Walk(actual, member, member.start).behind is None for member in structure.members):
            return None
        return cls(actual, states)

    def _sum_on(self, segment: Segment) -> Expr:
        terms: list[Expr] = []
        if self._actual.structure.loads:
            terms.append(Term(self._states.loaded.functions[segment, "M"], Source("loads", wording.THE_LOADS)))
        for release, unit in self._states.units.items():
            terms.append(Term(release.unknown * unit.functions[segment, "M"], Source(release.redundant, release.words)))
        return total(terms)

    @property
    def state(self) -> State:
        functions = {(segment, "M"): stretch.function("M") for segment, stretch in self._stretches.items()}
        return State(self._actual, list(self._stretches), {name: name for name in "MNV"}, functions)

    def write(self) -> None:
        """The functions and their ordinates, which answer a diagram of M."""
        working = self._actual.working
        first, *others = self._states.units
        reason = wording.MOMENTS_ADD if others else wording.ONE_MOMENT_ADDS(redundant=first.unknown)
        working.step(wording.REAL_MOMENTS, reason)
        for segment, stretch in self._stretches.items():
            working.define(stretch.function("M"), label=wording.IN_SEGMENT(segment=segment.words, joint=segment.near))
        walks = [self._walks[member.name] for member in self._actual.structure.members]
        tabulate_ordinates(walks, "M")
        diagrams = [ask for ask in working.request.asks if ask.kind == "diagram"]
        for quantity in working.open("M"):
            if any(quantity in ask.quantities for ask in diagrams):
                walk = self._walks[quantity.member]
                stretch = walk.stretch_at(quantity.position, quantity.side)
                working.answer(quantity, ordinate(stretch, "M", walk.x_of(quantity.position)), walk.solver_sign("M"))

    def check_at_wall(self) -> None:
        """The moment at a wall that holds one member must be as large as the fixing moment, which statics found."""
        actual = self._actual
        structure = actual.structure
        if any(load.m for load in structure.concentrated_loads):
            return
        for reaction, fixing in actual.reactions.items():
            members = structure.members_at(reaction.joint)
            is_redundant = any(release.redundant == reaction for release in self._states.units)
            if reaction.name != "Rm" or is_redundant or len(members) > 1 or not fixing.number:
                continue
            walk = self._walks[members[0].name]
            position = 0 if members[0].start == reaction.joint else walk.span
            moment = ordinate(walk.stretch_at(position, ""), "M", walk.x_of(position))
            actual.working.say(wording.SAME_AT_WALL(joint=reaction.joint, fixing=fixing, size=Amount(fixing, A_MOMENT)))
            actual.working.check(None, moment, Value("", sign_of(moment.number * fixing.number) * fixing))
            return

    def find_peaks(self) -> None:
        """Those that the diagram will show, in the members whose forces have not been written out again."""
        actual = self._actual
        working = actual.working
        least = least_visible_moment(actual)
        for segment, stretch in self._stretches.items():
            if actual.written.setdefault(segment.member.name, stretch.walk) is not stretch.walk:
                continue
            moment = stretch.function("M")
            expanded = Expanded(moment)
            curve = expanded.polynomial(X)
            margin = 1e-6 * (segment.high - segment.low)
            for position in curve.turning_points(segment.low + margin, segment.high - margin):
                if abs(curve(position)) < least:
                    continue
                slope = expanded.derivative(X)
                working.say(wording.PEAK_OF_MOMENT(segment=segment.words, slope=Numbers(slope)))
                x = working.root("x", slope, X, position)
                working.find(PEAK_SYMBOL, moment.at(X, x), stretch.walk.measure("M"))
