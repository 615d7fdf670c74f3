"""The stress test of a template: draw many variants, and look for anything that would trouble a student."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial

from exgen.acting import advice
from exgen.errors import ExgenError
from exgen.figures.crowding import crowding
from exgen.grading.judging import judge
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.number import IntegerKey
from exgen.grading.verdicts import Verdict
from exgen.mechanics.quantities import Kind, kind_of
from exgen.mechanics.solver.stability import require_stable
from exgen.problems.building import admit
from exgen.problems.checks.advice import Advice, WeakPartFinder, no_weak_parts
from exgen.problems.checks.fairness import unfairness
from exgen.problems.checks.hidden_numbers import hidden_numbers
from exgen.problems.dealing import deal
from exgen.problems.flaws import Cause, LuckyFinder, no_lucky_mistakes
from exgen.problems.parameters import Count, count_draws, draws
from exgen.problems.pool import without_order
from exgen.problems.redrawing import draw_fairly
from exgen.problems.solutions import checked_solution
from exgen.problems.template import Template
from exgen.problems.typed_keys import has_solved_parts
from exgen.problems.variant import Variant
from exgen.workers import Workers

# The text block of the narrower paper, and the tallest figure that is printed at full size.
_WIDEST_FIGURE_MM = 176
_TALLEST_FIGURE_MM = 120
# On this many variants every parameter is varied; on each later one, a single parameter in turn.
_THOROUGH_VARIANTS = 8
# A template that allows US units is checked in those as well, on one seed in this many.
_SEEDS_TO_A_US_CHECK = 4
_ENOUGH_FAILURES = 5
# Where rounding spoils more than this share of the first draws, the tolerance is at fault and not the values.
_MOST_LOST_IN_ROUNDING = 0.25
# This many variants are solved to estimate the share that a template admits.
_SAMPLED_VARIANTS = 60
_SI_UNIT = re.compile(r"(?<![A-Za-z])(?:kNm?|[GM]Pa)(?![A-Za-z])|\d\s?(?:mm|m|N)\b")


@dataclass(frozen=True)
class Failure:
    """A fault in the variant with this seed. `units` is "si" or "us"."""

    seed: str
    units: str
    reason: str

    def line(self, template_id: str) -> str:
        option = advice(command=" with --units us", page=" in US units") if self.units == "us" else ""
        return f"{template_id}: FAILED, seed {self.seed}{option}: {self.reason}"


@dataclass(frozen=True)
class Findings:
    """`distinct` counts the variants there are; `is_exact` is false where that is estimated from a sample.

    `sharing` counts the students of a trial class who share answers. A template that fails is not counted or dealt.
    `notes` say what needs nothing done, such as why some seeds are redrawn.
    """

    id: str
    checked: int
    distinct: int
    is_exact: bool
    sharing: int | None
    failures: list[Failure]
    warnings: list[str]
    notes: list[str] = field(default_factory=list)

    @property
    def distinct_in_words(self) -> str:
        if self.is_exact:
            return f"{self.distinct:,}"
        to_two_figures = float(f"{self.distinct:.2g}")
        return f"about {to_two_figures:,.0f}"

    def lines(self) -> list[str]:
        if self.failures:
            return [failure.line(self.id) for failure in self.failures]
        shared = "" if self.sharing is None else f"; {self.sharing} students share answers"
        verdict = f"{self.id}: ok, {self.checked} checked of {self.distinct_in_words} distinct variants{shared}"
        return [verdict, *(f"  {note}" for note in self.notes)]


def check_template(
    template: Template,
    variants: int,
    students: int = 0,
    *,
    find_lucky: LuckyFinder = no_lucky_mistakes,
    find_weak_parts: WeakPartFinder = no_weak_parts,
) -> Findings:
    """Checks the variants with seeds from 1 and, if none fails, deals the template to a class of `students`."""
    advice = Advice(find_weak_parts)
    test = _StressTest(template, find_lucky, advice)
    test.run(variants if template.varies else 1)
    count = Count(0, is_exact=False)
    sharing = None
    warnings = advice.warnings()
    if not test.failures:
        warnings += advice.weak_part_warnings()
        sharing = _sharing_in_class(template, students, find_lucky) if students else None
        count = count_variants(template)
        if advice.avoided:
            count = Count(max(1, round(count.number * advice.share_kept)), is_exact=False)
    if not test.is_solved_twice:
        warnings.append("no hand method suits it, so its key is solved only once.")
    return Findings(
        id=template.id,
        checked=test.seeds_checked,
        distinct=count.number,
        is_exact=count.is_exact,
        sharing=sharing,
        failures=test.failures,
        warnings=warnings,
        notes=advice.notes(),
    )


@dataclass
class _StressTest:
    """Checks one seed after another, and gathers what it finds."""

    template: Template
    find_lucky: LuckyFinder
    advice: Advice
    seeds_checked: int = 0
    failures: list[Failure] = field(default_factory=list)
    is_solved_twice: bool = True

    def run(self, variants: int) -> None:
        for index in range(variants):
            self._check(index, customary=False)
            if self.template.spec.customary and index % _SEEDS_TO_A_US_CHECK == 0:
                self._check(index, customary=True)
            self.seeds_checked += 1
            if len(self.failures) >= _ENOUGH_FAILURES:
                break
        self._check_tolerances()

    def _check_tolerances(self) -> None:
        """Redrawing would hide a tolerance that is too tight, by leaving only the variants with round keys."""
        for each in self.advice.avoided:
            is_common = len(each.seeds) > max(1, _MOST_LOST_IN_ROUNDING * self.seeds_checked)
            if each.flaw.cause is Cause.ROUNDING and is_common:
                reason = f"in its first draw, as in {len(each.seeds) - 1} more, {each.flaw.reason} Widen the tolerance."
                self.failures.append(Failure(seed=each.seeds[0], units="si", reason=reason))

    def _check(self, index: int, *, customary: bool) -> None:
        seed = str(index + 1)
        turn = None if index < _THOROUGH_VARIANTS else index
        try:
            drawn = draw_fairly(self.template, seed, self.find_lucky, customary=customary)
            variant = drawn.variant
            _check_stability(variant)
            if has_solved_parts(variant) and checked_solution(variant) is None:
                self.is_solved_twice = False
            reasons = [flaw.reason for flaw in drawn.flaws if flaw.cause is not Cause.SPECIAL_CASE]
            reasons += faults_in(variant, seed, customary=customary, turn=turn)
            if not customary:
                self.advice.add(seed, drawn)
        except ExgenError as error:
            reasons = [str(error)]
        units = "us" if customary else "si"
        for reason in dict.fromkeys(reasons):
            self.failures.append(Failure(seed=seed, units=units, reason=reason))


def _sharing_in_class(template: Template, students: int, find_lucky: LuckyFinder) -> int:
    def seed(student: int, tries: int) -> str:
        return f"{student}/{tries}"

    seeds = [partial(seed, student) for student in range(students)]
    dealt = deal(template, seeds, Workers(1), find_lucky=find_lucky)
    pool = template.spec.pool
    if pool is None:
        return dealt.sharing
    # The dealer compares only numbers, but students with the same questions share their answers too.
    holders = Counter(without_order(pool, stored.values) for stored in dealt.variants)
    return max(dealt.sharing, sum(count for count in holders.values() if count > 1))


@lru_cache(maxsize=64)
def count_variants(template: Template) -> Count:
    """How many sets of values a template admits. Where that takes solving, a sample is solved."""
    drawn = count_draws(template)
    if not template.spec.redraw and not template.solved_conditions:
        return drawn
    admitted = 0
    for index in range(_SAMPLED_VARIANTS):
        values = next(draws(template, f"count {index}"))
        if isinstance(admit(template, values), Variant):
            admitted += 1
    share = admitted / _SAMPLED_VARIANTS
    return Count(max(1, round(drawn.number * share)), is_exact=False)


def _check_stability(variant: Variant) -> None:
    """An answer made of parameters or lengths never meets the solver, which would refuse a mechanism."""
    if variant.analysis and not _asks_only_to_classify(variant):
        assembly = variant.analysis.assembly
        require_stable(assembly, assembly.matrix, "the structure")


def _asks_only_to_classify(variant: Variant) -> bool:
    """Whether it asks only for degrees of indeterminacy and for stability, which a mechanism has too."""
    kinds = set()
    for part in variant.parts:
        if part.key.kind == "open":
            continue
        if not part.quantities and not isinstance(part.key, ChoiceKey | IntegerKey):
            return False
        kinds |= {kind_of(quantity) for quantity in part.quantities}
    return bool(kinds) and kinds <= {Kind.COUNT, Kind.TRUTH}


def faults_in(variant: Variant, seed: str, *, customary: bool, turn: int | None = None) -> Iterator[str]:
    """With a `turn`, only one parameter is varied in the search for numbers that the sheet lacks."""
    yield from unfairness(variant)
    yield from _marking_faults(variant)
    yield from _figure_faults(variant)
    if customary:
        yield from _si_units_in_text(variant)
    yield from hidden_numbers(variant, seed, turn)


def _marking_faults(variant: Variant) -> Iterator[str]:
    for part in variant.parts:
        if part.key.kind != "open" and judge(part.key.answer(), part.key).verdict is not Verdict.CORRECT:
            yield f"the key of part {part.name} does not earn full marks."


def _figure_faults(variant: Variant) -> Iterator[str]:
    figure = variant.figure
    structure = variant.structure
    if figure is None or structure is None:
        return
    drawn = replace(structure, loads=()) if variant.template.spec.given else structure
    for symbols in crowding(drawn, variant.marks):
        yield f"{symbols} run together in the figure."
    for mark in variant.marks:
        if mark.label in structure.joints:
            yield f"the mark {mark.label} has the name of a joint."
    for label in figure.overlaps:
        yield f"the label '{label}' overlaps something in the figure."
    if figure.width > _WIDEST_FIGURE_MM or figure.height > _TALLEST_FIGURE_MM:
        yield f"the figure, {figure.width:.0f} by {figure.height:.0f} mm, would be shrunk or clipped by the page."


def _si_units_in_text(variant: Variant) -> Iterator[str]:
    asks = [part.ask for part in variant.parts]
    hints = [mistake.hint for part in variant.parts for mistake in part.mistakes]
    text = " ".join([variant.statement, variant.remark, *asks, *hints])
    if unit := _SI_UNIT.search(text):
        yield f"the text says '{unit[0]}' in US units too. Print the value from a parameter that has a `unit`."
