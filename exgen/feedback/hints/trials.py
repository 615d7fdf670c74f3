"""The slips that are tried along the derivation, for one pattern of right and wrong answers.

They depend on which answers are wrong and not on how, so a variant keeps those of the patterns that it has met.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from exgen.derivation.expressions import Expr
from exgen.derivation.values import Value
from exgen.feedback.hints.candidates import ANSWER_REVERSED, COMMON, Candidate, Place
from exgen.feedback.hints.evidence import Observation
from exgen.feedback.hints.oversights import Oversights
from exgen.feedback.hints.scaling import scales_left_out
from exgen.feedback.hints.terms import TermSlips
from exgen.feedback.hints.weighing import Trial, Trials, own_answer
from exgen.feedback.hints.words import Words
from exgen.feedback.worked import WorkedVariant
from exgen.grading.verdicts import Verdict

_MOST_KEPT = 16


class _Pattern(NamedTuple):
    """`roots` give the wrong answers. `right` are the values behind those that are known to be right.

    `answered` has each observation's part, and its value if it has one.
    """

    roots: tuple[Expr, ...]
    right: tuple[Value, ...]
    answered: tuple[tuple[str, Value | None], ...]


class TrialsByPattern:
    """`words` is None for a problem with no structure."""

    def __init__(self, worked: WorkedVariant, words: Words | None, places: Mapping[Expr, Place]) -> None:
        self._worked = worked
        self._words = words
        self._places = places
        self._kept: dict[_Pattern, Trials] = {}
        self._term_slips: dict[frozenset[Value], TermSlips] = {}

    def for_marks(self, observations: Sequence[Observation], target: int) -> Trials:
        """The slips in the terms that this observation rests on. Marks rest on them and on their weights."""
        return Trials.of(self._listed(self._pattern(observations, [target]), observations))

    def for_hints(self, observations: Sequence[Observation], targets: Iterable[int]) -> Trials:
        """The same for several observations, with the oversights."""
        pattern = self._pattern(observations, targets)
        if pattern in self._kept:
            return self._kept[pattern]
        trials = Trials.of([*self._listed(pattern, observations), *self._oversights(pattern.roots)])
        if len(self._kept) == _MOST_KEPT:
            # The earliest are the commonest, where the variant was prepared.
            self._kept.popitem()
        self._kept[pattern] = trials
        return trials

    def tidy(self) -> None:
        self._term_slips.clear()

    def _pattern(self, observations: Sequence[Observation], targets: Iterable[int]) -> _Pattern:
        wrong = [observations[target] for target in targets]
        roots = tuple(each.expression for each in wrong if each.expression and not each.is_count)
        behind = self._worked.behind(*roots)
        right = [each.value for each in observations if each.value and each.verdict is Verdict.CORRECT]
        return _Pattern(
            roots=roots,
            right=tuple(value for value in right if value in behind),
            answered=tuple((each.part, each.value) for each in observations),
        )

    def _listed(self, pattern: _Pattern, observations: Sequence[Observation]) -> list[Trial]:
        return [*self._in_terms(pattern), *self._answers_reversed(observations)]

    def _in_terms(self, pattern: _Pattern) -> list[Trial]:
        if not self._words:
            return []
        answered = frozenset(value for _, value in pattern.answered if value)
        if answered not in self._term_slips:
            self._term_slips[answered] = TermSlips(self._words, self._places, answered)
        return self._term_slips[answered].under(pattern.roots, pattern.right)

    def _answers_reversed(self, observations: Sequence[Observation]) -> Iterator[Trial]:
        """An earlier answer put into later working without its sign, as a hogging moment often is."""
        for index, each in enumerate(observations[:-1]):
            if each.value and not each.is_count:
                candidate = Candidate(ANSWER_REVERSED, COMMON, self._worked.parts[each.part].wording)
                yield Trial(candidate, {each.value: -own_answer(index)})

    def _oversights(self, roots: Sequence[Expr]) -> list[Trial]:
        if not self._words:
            return []
        return [*Oversights(self._words, self._places).under(roots), *scales_left_out(roots)]
