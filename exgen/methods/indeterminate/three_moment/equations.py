"""Clapeyron's equation at each support whose moment is unknown."""

from collections.abc import Mapping
from dataclasses import replace

from exgen.derivation.expressions import ONE, ZERO, Expr, Factor, Given, Rival, Term, total
from exgen.derivation.measures import A_ROTATION, CLOCKWISE, Amount, Measure
from exgen.derivation.tags import Role, Slip, Source
from exgen.derivation.values import Relation, Unknown
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.marks import Distance, Mark
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.model import Member, Support
from exgen.mechanics.units import RIGIDITY
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.settlements import describe_sinking, settlement
from exgen.methods.indeterminate.spans.span import End, Span, keeps_ei
from exgen.methods.indeterminate.three_moment import wording
from exgen.methods.statics.bodies import distance_label

# An imaginary span is drawn at this share of the real one beside it.
_IMAGINARY_SHARE = 0.3


def state_theorem(assembly: Assembly) -> None:
    """A step that comes before the load terms, to say what they are for."""
    working = assembly.loading.working
    working.step(wording.THEOREM_STEP, wording.THEOREM_FOR)
    if _is_uniform(assembly):
        working.display(wording.THEOREM)
    else:
        working.display(wording.THEOREM_WITH_RATIOS)
        working.say(wording.RATIOS)
    working.say(wording.LOAD_TERMS)


def _is_uniform(assembly: Assembly) -> bool:
    first, *others = (span.members[0].EI or 1 for span in assembly.spans)
    return all(size == first for size in others)


def solve_equations(assembly: Assembly, unknowns: Mapping[str, Unknown], load_terms: Mapping[End, Expr]) -> None:
    working = assembly.loading.working
    equations = _Equations(assembly, load_terms)
    working.step(wording.EQUATIONS if len(unknowns) > 1 else wording.ONE_EQUATION(joint=next(iter(unknowns))))
    equations.explain()
    relations = {joint: equations.at(joint) for joint in unknowns}
    walls = [assembly.ends_at(joint)[0] for joint in unknowns if len(assembly.ends_at(joint)) == 1]
    if walls:
        working.say(wording.IMAGINARY_SPAN)
        working.draw(lambda: _with_imaginary_spans(assembly, walls))
        for wall in walls:
            working.say(wording.IN_FULL(joint=wall.joint))
            working.display(equations.in_full(wall, relations[wall.joint].right))
        working.say(wording.WITHOUT_ZEROS)
    working.solve(list(relations.values()), list(unknowns.values()))


class _Equations:
    """Each span's stiffness is taken as k times a reference EI, by which the whole equation is multiplied."""

    def __init__(self, assembly: Assembly, load_terms: Mapping[End, Expr]) -> None:
        self._assembly = assembly
        self._working = assembly.loading.working
        self._load_terms = load_terms
        sizes = {span: span.members[0].EI or 1 for span in assembly.spans}
        least = min(sizes.values(), key=float)
        self._is_uniform = _is_uniform(assembly)
        is_relative = keeps_ei(self._working.structure) and not self._is_uniform
        self._reference = Given(1 if is_relative else least, Role.STIFFNESS, "EI")
        self._lengths: dict[Span, Expr] = {}
        self._ratios: dict[Span, Expr] = {}
        for number, span in enumerate(assembly.spans, start=1):
            self._lengths[span] = Given(span.size, Role.LENGTH, f"L_{{{number}}}")
            ratio = Given(sizes[span] / self._reference.stored, Role.STIFFNESS, f"k_{{{number}}}")
            self._ratios[span] = ONE if self._is_uniform or ratio.stored == 1 else ratio

    def explain(self) -> None:
        working = self._working
        structure = working.structure
        settles = any(support.settles for support in structure.supports.values())
        if not self._is_uniform:
            ratios = [
                wording.RATIO(number=str(number), size=ratio.number)
                for number, ratio in enumerate(self._ratios.values(), start=1)
            ]
            working.say(wording.RATIOS_ARE(ratios=ratios))
        if not keeps_ei(structure) and (settles or structure.strains or not self._is_uniform):
            working.say(wording.REFERENCE(size=Amount(self._reference, Measure(RIGIDITY))))
        if settles:
            describe_sinking(working)
            working.say(wording.SETTLEMENT_TERMS)
            self._find_chords()

    def _find_chords(self) -> None:
        supports = self._working.structure.supports
        for number, span in enumerate(self._assembly.spans, start=1):
            drop = settlement(supports[span.first].dy) - settlement(supports[span.second].dy)
            if drop.number:
                self._assembly.chords[span] = self._working.find(
                    f"ψ_{{{number}}}", drop / self._lengths[span], A_ROTATION.sensed(CLOCKWISE)
                )

    def at(self, joint: str) -> Relation:
        """A fixed end has the terms of its one real span."""
        ends = self._assembly.ends_at(joint)
        twice = Factor(2, Role.COEFFICIENT, [Rival(Slip.NEIGHBOURING_CASE, ONE)])
        own = twice * self._assembly.moments[ends[0]].size * total(map(self._flexibility, ends))
        on_left = [self._far_term(end) for end in ends if not end.is_first]
        on_right = [self._far_term(end) for end in ends if end.is_first]
        left_side = total([*on_left, Term(own, Source(joint, wording.MOMENT_AT(joint=joint))), *on_right])
        loads = [self._load_term(end) for end in ends if end in self._load_terms]
        return Relation(wording.AT(joint=joint), left_side, total([*loads, self._settlement_term(joint)]))

    def in_full(self, wall: End, loads: Expr) -> Sentence:
        """The equation at a fixed end, with the terms of its imaginary span."""
        equation = wording.WALL_ON_LEFT if wall.is_first else wording.WALL_ON_RIGHT
        own = self._assembly.moments[wall].size
        return equation(
            joint=wall.joint, own=own, length=self._flexibility(wall), far=self._far_term(wall), loads=loads
        )

    def _flexibility(self, end: End) -> Expr:
        return self._lengths[end.span] / self._ratios[end.span]

    def _far_term(self, end: End) -> Expr:
        far = end.far
        source = Source(far.joint, wording.MOMENT_AT(joint=far.joint))
        return Term(self._assembly.moments[far].size * self._flexibility(end), source)

    def _load_term(self, end: End) -> Expr:
        size = self._load_terms[end]
        if self._ratios[end.span] is not ONE:
            size = 1 / self._ratios[end.span] * size
        return Term(-size, Source(end, wording.LOADS_ON(span=end.span.name)))

    def _settlement_term(self, joint: str) -> Expr:
        """An imaginary span turns with its wall."""
        ends = self._assembly.ends_at(joint)
        turns = [-end.sign * self._assembly.chords.get(end.span, ZERO) for end in ends]
        if len(ends) == 1:
            turns.append(-ends[0].sign * settlement(self._working.structure.supports[joint].rotation))
        kink = total(turns)
        if kink is ZERO:
            return ZERO
        return Term(6 * self._reference * kink, Source((joint, "settlement"), wording.THE_SETTLEMENT))


def _with_imaginary_spans(assembly: Assembly, walls: list[End]) -> Sketch:
    structure = assembly.loading.structure
    joints = dict(structure.joints)
    members = list(structure.members)
    supports = dict(structure.supports)
    marks: list[Mark] = []
    for number, span in enumerate(assembly.spans, start=1):
        first, second = span.ends
        marks.append(Distance(first.at, second.at, f"L_{{{number}}} = {distance_label(span.size, structure)}"))
    for end in walls:
        x, y = end.at
        beyond = f"{end.joint}′"
        joints[beyond] = (x - end.sign * _IMAGINARY_SHARE * end.span.size, y)
        members.append(Member(end.joint, beyond))
        supports[end.joint] = supports[beyond] = Support("pin")
        marks.append(Distance(end.at, joints[beyond], "L = 0"))
    extended = replace(structure, joints=joints, members=members, supports=supports)
    return Sketch(wording.IMAGINARY_CAPTION, extended, marks)
