"""The stress test of a template."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from exgen.errors import ExgenError
from exgen.figures.crowding import crowding
from exgen.grading.judging import judge
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.number import IntegerKey
from exgen.grading.verdicts import Verdict
from exgen.mechanics.quantities import Kind, kind_of
from exgen.mechanics.solver.stability import require_stable
from exgen.problems.building import admit, draw_variant
from exgen.problems.dealing import deal
from exgen.problems.fairness import unfairness
from exgen.problems.hidden_numbers import hidden_numbers
from exgen.problems.parameters import count_draws, draws
from exgen.problems.solutions import checked_solution
from exgen.problems.template import Template
from exgen.problems.variant import Variant
from exgen.workers import Workers

# The text block of the narrower paper, and the tallest figure that is printed at full size, in millimetres.
_WIDEST, _TALLEST = 176, 120
# On this many variants every parameter is varied; on each later one, a single parameter in turn.
_THOROUGH = 8
_COUNTING_DRAWS = 60
_SI_UNIT = re.compile(r"(?<![A-Za-z])(?:kNm?|[GM]Pa)(?![A-Za-z])|\d\s?(?:mm|m|N)\b")


@dataclass(frozen=True)
class Failure:
    seed: str
    units: str
    reason: str


@dataclass(frozen=True)
class Findings:
    """`distinct` counts the variants there are; `is_exact` is false where that is estimated from a sample."""

    id: str
    checked: int
    distinct: int
    is_exact: bool
    sharing: int | None
    failures: list[Failure]
    warnings: list[str]

    def lines(self) -> list[str]:
        if self.failures:
            return [
                f"{self.id}: FAILED, seed {f.seed}{' with --units us' * (f.units == 'us')}: {f.reason}"
                for f in self.failures
            ]
        count = f"{self.distinct:,}" if self.is_exact else f"about {float(f'{self.distinct:.2g}'):,.0f}"
        shared = "" if self.sharing is None else f"; {self.sharing} students share answers"
        return [f"{self.id}: ok, {self.checked} checked of {count} distinct variants{shared}"]


def check_template(template: Template, variants: int, students: int = 0) -> Findings:
    """Seeds run from 1. A template that allows US units is checked in those on every fourth seed as well."""
    failures, is_solved_twice = [], True
    for count in range(variants if template.varies else 1):
        for customary in (False, True) if template.spec.customary and count % 4 == 0 else (False,):
            seed = str(count + 1)
            try:
                variant = draw_variant(template, seed, customary=customary)
                _check_stability(variant)
                is_solved_twice &= checked_solution(variant) is not None or variant.structure is None
                reasons = [
                    *_faults(variant, customary),
                    *hidden_numbers(variant, seed, None if count < _THOROUGH else count),
                ]
            except ExgenError as error:
                reasons = [str(error)]
            failures += [Failure(seed, "us" if customary else "si", reason) for reason in dict.fromkeys(reasons)]
        if len(failures) >= 5:
            break
    warnings = ["no hand method suits it, so its key is solved only once."] * (not is_solved_twice)
    if failures:
        return Findings(template.id, count + 1, 0, False, None, failures, warnings)
    seeds = [partial("{}/{}".format, student) for student in range(students)]
    sharing = deal(template, seeds, Workers(1)).sharing if students else None
    return Findings(template.id, count + 1, *count_variants(template), sharing, [], warnings)


@lru_cache(maxsize=64)
def count_variants(template: Template) -> tuple[int, bool]:
    """How many sets of values a template admits, and whether that is exact."""
    total, is_exact = count_draws(template)
    if not (template.spec.redraw or template.solved_conditions):
        return total, is_exact
    sample = (next(draws(template, f"count {k}")) for k in range(_COUNTING_DRAWS))
    share = sum(isinstance(admit(template, values), Variant) for values in sample) / _COUNTING_DRAWS
    return max(1, round(total * share)), False


def _check_stability(variant: Variant) -> None:
    """An answer made of parameters or lengths never meets the solver, which would refuse a mechanism."""
    kinds = {kind_of(quantity) for part in variant.parts for quantity in part.quantities}
    are_counts = all(part.quantities or isinstance(part.key, ChoiceKey | IntegerKey) for part in variant.parts)
    if variant.analysis and not (kinds and kinds <= {Kind.COUNT, Kind.TRUTH} and are_counts):
        require_stable(variant.analysis.assembly, variant.analysis.assembly.matrix, "the structure")


def _faults(variant: Variant, customary: bool) -> Iterator[str]:
    yield from unfairness(variant)
    for part in variant.parts:
        if judge(part.key.answer(), part.key).verdict is not Verdict.CORRECT:
            yield f"the key of part {part.name} does not earn full marks."
        elif judge(rounded := part.key.answer(3), part.key).verdict is not Verdict.CORRECT:
            yield f"honest rounding fails: part {part.name} to three figures, {rounded}, is outside its tolerance."
    if (figure := variant.figure) and (structure := variant.structure):
        drawn = replace(structure, loads=()) if variant.template.spec.given else structure
        yield from (f"{symbols} run together in the figure." for symbols in crowding(drawn, variant.marks))
        yield from (
            f"the mark {m.label} has the name of a joint." for m in variant.marks if m.label in structure.joints
        )
        yield from (f"the label '{label}' overlaps something in the figure." for label in figure.overlaps)
        if figure.width > _WIDEST or figure.height > _TALLEST:
            yield f"the figure, {figure.width:.0f} by {figure.height:.0f} mm, would be shrunk or clipped by the page."
    texts = (variant.statement, variant.remark, *(part.ask for part in variant.parts))
    if customary and (unit := _SI_UNIT.search(" ".join(texts))):
        yield f"the text says '{unit[0]}' in US units too. Print the value from a parameter that has a `unit`."
