"""The hint for each wrong answer to a problem."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import chain

from exgen.derivation.expressions import Expr, Term
from exgen.errors import ExgenError
from exgen.feedback.hints.candidates import Place
from exgen.feedback.hints.choosing import Finding, is_surely_a_slip, standing_out
from exgen.feedback.hints.evidence import Answered, Observation, observations_of
from exgen.feedback.hints.mistakes import OF_MODELLING, OF_MOVEMENTS, OF_TERMS, WITH_RIGHT_REACTIONS, Alteration
from exgen.feedback.hints.modelling import AlteredStructures
from exgen.feedback.hints.other_routes import OtherRoutes
from exgen.feedback.hints.plain import Hint, plain_hint
from exgen.feedback.hints.scaling import WRONG_SCALE, has_wrong_scale
from exgen.feedback.hints.sources import Sources
from exgen.feedback.hints.steps import first_open_step, places_in
from exgen.feedback.hints.strains import strain_mistaken
from exgen.feedback.hints.trials import TrialsByPattern
from exgen.feedback.hints.weighing import Column, Guess, Scales
from exgen.feedback.hints.words import Words, load_of
from exgen.feedback.worked import WorkedVariant
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.grading.verdicts import Verdict
from exgen.mechanics.model import Structure

_MISSES = (Verdict.WRONG, Verdict.WRONG_SIGN)
# At these odds, and with this share of the odds of all that fit, the slower sources of candidates are not tried.
_CONVINCING = 40.0
_CONVINCING_SHARE = 0.75
# Arithmetic with a slip in it may overflow, divide by zero or leave a function's domain. That costs only the hint.
_BREAKDOWNS = (ExgenError, ArithmeticError, ValueError, LookupError)
# These are right or wrong however the real structure is held.
_PRELIMINARIES = ("fixed_end_moment", "distribution_factor", "first_balance", "primary_displacement", "flexibility")

_GO_BACK = "Check your working from the step “{step}” on."


class Diagnosis:
    def __init__(self, worked: WorkedVariant) -> None:
        self._parts = worked.parts
        self._given = worked
        self._other_values: dict[tuple[str, int], Column] = {}

    def tidy(self) -> None:
        """Let go of the bulky things that the kept numbers were worked out from."""
        for name in ("_trials", "_altered", "_other_routes"):
            if name in vars(self):
                vars(self)[name].tidy()

    def hints(self, answers: Mapping[str, Answered]) -> dict[str, Hint]:
        """For the parts that are wrong, from all the answers that could be read, in the order of the parts."""
        missed = [name for name, answered in answers.items() if answered.verdict in _MISSES]
        hints = {}
        with suppress(*_BREAKDOWNS):
            for name in missed:
                hint = plain_hint(self._parts[name], answers[name].reading, self._given.variant.analysis)
                if hint:
                    hints[name] = hint
            others = [name for name in missed if name not in hints and self._parts[name].key.kind != "choice"]
            # Wrong signs alone cannot be told from a convention misread, which their verdict says already.
            if any(answers[name].verdict is Verdict.WRONG for name in others):
                hints |= self._weighed_hints(answers, others)
        return hints

    def expect(self, answers: Mapping[str, Answered]) -> None:
        """List beforehand the slips to try on a paper that has the same parts wrong as this one."""
        with suppress(*_BREAKDOWNS):
            observations = observations_of(self._worked, answers, self._point)
            self._trials.for_hints(observations, _targets(observations, answers).values())

    def explains(self, name: str, key: Key, reading: float) -> bool:
        """Whether a known mistake gives this number. Marks rest on it, so it does not depend on the other answers."""
        part = self._parts[name]
        if self._altered.gives(part, key, reading):
            return True
        if float(f"{reading:.2g}") == reading:
            # A round number is easily invented, and matches some slip too often.
            return False
        with suppress(*_BREAKDOWNS):
            observations = observations_of(self._worked, {name: Answered(reading, Verdict.WRONG)}, self._point)
            if observations:
                trials = self._trials.for_marks(observations, 0)
                return is_surely_a_slip(Scales(observations, trials).fits(0))
        return False

    @cached_property
    def _point(self) -> Mapping[str, float]:
        """A value for each symbol, if the structure has any."""
        structure = self._given.variant.structure
        for part in self._parts.values():
            if structure and structure.is_symbolic and isinstance(part.key, FormulaKey):
                return part.key.points[0]
        return {}

    @cached_property
    def _worked(self) -> WorkedVariant:
        """In numbers."""
        return self._given.in_numbers(self._point) if self._point else self._given

    @cached_property
    def _words(self) -> Words | None:
        variant = self._worked.variant
        if variant.structure is None or variant.structure.is_symbolic:
            return None
        return Words(variant.structure, with_sizes=not self._point, hides_loads=bool(variant.template.spec.given))

    @cached_property
    def _places(self) -> dict[Expr, Place]:
        derivation = self._worked.derivation
        return places_in(derivation.steps, self._words) if derivation and self._words else {}

    @cached_property
    def _altered(self) -> AlteredStructures:
        return AlteredStructures(self._worked.variant)

    @cached_property
    def _trials(self) -> TrialsByPattern:
        return TrialsByPattern(self._worked, self._words, self._places)

    @cached_property
    def _other_routes(self) -> OtherRoutes:
        analysis = self._worked.variant.analysis
        assert analysis and self._words
        asked = {quantity: None for part in self._worked.parts.values() for quantity in part.quantities}
        return OtherRoutes(analysis, self._words, list(asked))

    def _weighed_hints(self, answers: Mapping[str, Answered], names: Sequence[str]) -> dict[str, Hint]:
        observations = observations_of(self._worked, answers, self._point)
        targets = _targets(observations, names)
        if not targets:
            return {}
        scales = Scales(observations, self._trials.for_hints(observations, targets.values()))
        hints = {}
        earlier: list[Finding | None] = []
        for name, target in targets.items():
            finding = self._finding(scales, target, earlier)
            if finding or answers[name].verdict is Verdict.WRONG:
                earlier.append(finding)
            step = finding.candidate.place.step if finding else ""
            step = step or self._first_open_step(observations, target)
            if finding:
                hints[name] = Hint(finding.hint_with_step, finding.candidate.mistake.name, step)
            elif answers[name].verdict is Verdict.WRONG and self._has_wrong_scale(observations, target):
                hints[name] = Hint(WRONG_SCALE.hint, WRONG_SCALE.name, step)
            elif step and answers[name].verdict is Verdict.WRONG:
                hints[name] = Hint(_GO_BACK.format(step=step), step=step)
        return hints

    def _finding(self, scales: Scales, target: int, earlier: Sequence[Finding | None]) -> Finding | None:
        finding = None
        weighed = None
        for guesses in self._guesses(scales, target):
            with suppress(*_BREAKDOWNS):
                scales.add(list(guesses))
            if scales.count == weighed:
                continue
            weighed = scales.count
            fits = scales.fits(target)
            finding = standing_out(fits, earlier) if fits else None
            all_odds = sum(fit.odds for fit in fits)
            if finding and finding.odds >= max(_CONVINCING, _CONVINCING_SHARE * all_odds):
                break
        return finding

    def _guesses(self, scales: Scales, target: int) -> Iterator[Iterable[Guess | Column]]:
        """In batches, the cheapest first."""
        observations = scales.observations
        wrong = observations[target]
        sources = Sources(self._worked, observations, target)
        analysis = self._worked.variant.analysis
        if wrong.is_count:
            if analysis:
                yield sources.of_counts(analysis)
            return
        if not wrong.typed:
            yield ()
            return
        units = chain(sources.of_units(scales.following.tolist()), sources.of_ratios())
        given = self._worked.variant.template.spec.given
        if not analysis or not self._words or given:
            chords = sources.of_given_moments(analysis) if analysis and given == "M" else ()
            yield chain(units, chords)
            return
        quick = chain[Guess | Column](
            units,
            self._quantities(sources, wrong, target),
            sources.of_coefficients(analysis),
            self._altered.guesses([strain_mistaken], observations, target),
        )
        if wrong.verdict is Verdict.WRONG_SIGN:
            yield quick
            return
        routes = sources.of_other_routes(analysis, self._other_routes)
        if _rests_on_later(self._worked, observations, target):
            yield chain(quick, routes)
        else:
            yield quick
            yield routes
        alterations = _alterations(self._worked, observations[:target], wrong, analysis.structure)
        yield self._altered.guesses(alterations, observations, target)

    def _quantities(self, sources: Sources, wrong: Observation, target: int) -> Iterator[Column]:
        analysis = self._worked.variant.analysis
        assert analysis and self._words
        if (wrong.part, wrong.place) not in self._other_values:
            self._other_values[wrong.part, wrong.place] = sources.of_quantities(analysis, self._words)
        yield self._other_values[wrong.part, wrong.place]._replace(index_of_observation=target)

    def _has_wrong_scale(self, observations: Sequence[Observation], target: int) -> bool:
        wrong = observations[target].expression
        return wrong is not None and has_wrong_scale(observations, target, self._worked.nodes_behind(wrong))

    def _first_open_step(self, observations: Sequence[Observation], target: int) -> str:
        wrong = observations[target].expression
        if wrong is None:
            return ""
        right = [each.expression for each in observations if each.expression and each.verdict is Verdict.CORRECT]
        return first_open_step(wrong, right, self._places, self._worked)


def _targets(observations: Sequence[Observation], names: Container[str]) -> dict[str, int]:
    """A part is diagnosed by its first wrong number. Zero is too easily guessed to explain, so it comes last."""
    targets: dict[str, int] = {}
    for index, each in sorted(enumerate(observations), key=lambda pair: not pair[1].typed):
        if each.part in names and each.verdict in _MISSES:
            targets.setdefault(each.part, index)
    return targets


def _rests_on_later(worked: WorkedVariant, observations: Sequence[Observation], target: int) -> bool:
    """Whether the working finds a later part first, which the student need not have done."""
    wrong = observations[target].expression
    behind = worked.behind(wrong) if wrong else set()
    return any(each.value in behind for each in observations[target + 1 :])


def _alterations(
    worked: WorkedVariant, earlier: Sequence[Observation], wrong: Observation, structure: Structure
) -> Sequence[Alteration]:
    """Right answers that take in every load show that the student solved the right structure."""
    if wrong.expression is None:
        return (*OF_TERMS, *OF_MODELLING)
    if wrong.is_movement:
        # Right forces say nothing of the loads and formulas that were then used for a movement.
        return OF_MOVEMENTS
    right = []
    for each in earlier:
        is_result = each.quantity is not None and each.quantity.name not in _PRELIMINARIES
        if each.expression and is_result and each.verdict is Verdict.CORRECT:
            right.append(each.expression)
    taken_in = {load_of(node.source.thing) for node in worked.behind(*right) if isinstance(node, Term)}
    return WITH_RIGHT_REACTIONS if right and taken_in >= set(structure.loads) else OF_MODELLING
