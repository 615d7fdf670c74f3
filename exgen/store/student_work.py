"""All that was issued to a student and sent back, as plain data that a worker can mark or print."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import islice
from typing import Self

from exgen.acting import advice
from exgen.errors import suggest
from exgen.grading.clocks import Clock, Stage
from exgen.grading.handwriting import UncheckedBox
from exgen.grading.keys import key_from_json
from exgen.grading.kinds.key import Key
from exgen.grading.policy import Policy, end_of_due_minute
from exgen.grading.rulings import KeptMarks, Ruling
from exgen.grading.standings import Attempt
from exgen.grading.tutor_use import TutorUse
from exgen.memory import FOR_SOLUTIONS, Shelf
from exgen.problems.building import build_variant
from exgen.problems.dealing import StoredParts, marks_bulges
from exgen.problems.original import Original
from exgen.problems.parameters import Values
from exgen.problems.template import Template, template_from
from exgen.problems.variant import Variant
from exgen.store.queries import NotFound
from exgen.store.tables import Allowance, Assignment

_variants = Shelf[Hashable, Variant](FOR_SOLUTIONS)


@dataclass(frozen=True)
class StudentProblem:
    """One problem of one student: their variant of it, and their attempts in the order in which they were made."""

    variant_id: int
    generation: int
    number: int
    template_id: str
    original: Original
    values: Values
    parts: StoredParts
    dropped: list[str]
    attempts: list[Attempt]
    overrides: dict[str, Ruling]
    kept: KeptMarks
    redrawn_at: datetime | None
    tutor_uses: Sequence[TutorUse]
    unchecked_boxes: Sequence[UncheckedBox] = ()
    # False spares the query for saved answers.
    may_have_saved: bool = field(default=True, compare=False)
    # False spares the query for scanned boxes.
    may_have_boxes: bool = field(default=True, compare=False)

    @property
    def tutor_use(self) -> TutorUse:
        """With these numbers. The rest of `tutor_uses` are from before a redraw."""
        return next((use for use in self.tutor_uses if use.generation == self.generation), TutorUse())

    @property
    def keys(self) -> dict[str, Key]:
        return {part["name"]: key_from_json(part["key"]) for part in self.parts}

    @property
    def points(self) -> dict[str, float]:
        """A dropped part is worth nothing."""
        points = {part["name"]: part["points"] for part in self.parts}
        return points | dict.fromkeys(self.dropped, 0.0)

    @property
    def weights(self) -> list[float]:
        """Each part's points, dropped or not."""
        return [part["points"] for part in self.parts]

    def weighted(self, weights: Iterable[float]) -> Self:
        parts = [part | {"points": points} for part, points in zip(self.parts, weights, strict=True)]
        return replace(self, parts=parts)

    @property
    def latest(self) -> dict[str, str]:
        """Each part's newest answer, whether or not it counts."""
        return latest_answers(self.attempts)

    @property
    def has_saved_attempt(self) -> bool:
        """Whether time ran out on answers that were not sent."""
        return any(attempt.is_saved for attempt in self.attempts)

    @property
    def template(self) -> Template:
        return template_from(self.original, self.template_id)

    def variant(self) -> Variant:
        """Kept with its figure, since a student at work asks for the same one many times."""
        with_bulges = marks_bulges(self.parts)
        made_from = (self.template, tuple(self.values.items()), tuple(self.points.items()), with_bulges)
        variant = _variants.get(made_from)
        if variant is None:
            variant = build_variant(self.template, dict(self.values)).worth(self.points)
            if not with_bulges:
                variant = variant.without_bulges()
            _variants.put(made_from, variant, variant.kilobytes)
        return variant

    def part_named(self, name: str) -> str:
        """The part's own spelling of a name given in any letter case."""
        names = {part["name"].casefold(): part["name"] for part in self.parts}
        if name.casefold() not in names:
            raise NotFound(f"problem {self.number} has no part '{name}'. {suggest(name, names.values())}")
        return str(names[name.casefold()])


def latest_answers(attempts: Iterable[Attempt]) -> dict[str, str]:
    answers: dict[str, str] = {}
    for attempt in attempts:
        answers |= attempt.answers
    return answers


@dataclass(frozen=True)
class StudentRecord:
    """`id` is the database's own, and `identifier` the one that people use. `code` lets the student sign in."""

    id: int
    identifier: str
    name: str
    email: str
    code: str
    has_left: bool


@dataclass(frozen=True)
class Terms:
    """The dates and rules that one student works to.

    `former_weights` lists the parts' points before each regrade that lowered no mark.
    The student's extra time is `extra_share` of the time limit, and `extra_minutes` more.
    """

    due: datetime | None
    policy: Policy
    former_weights: list[list[float]]
    is_extended: bool = False
    opens: datetime | None = None
    extra_share: float = 0.0
    extra_minutes: int = 0
    started_at: datetime | None = None
    ends_by: datetime | None = None

    @classmethod
    def of(cls, assignment: Assignment) -> Self:
        """The whole class's."""
        return cls(
            due=assignment.due,
            policy=Policy(**assignment.policy),
            former_weights=assignment.former_weights,
            opens=assignment.opens,
        )

    def extended_by(self, allowance: Allowance | None, extra_share: float) -> Self:
        """One student's. `extra_share` is what they get on every time limit."""
        terms = replace(self, extra_share=extra_share) if extra_share else self
        if allowance is None:
            return terms
        terms = replace(
            terms, extra_minutes=allowance.extra_minutes, started_at=allowance.started_at, ends_by=allowance.ends_by
        )
        if self.policy.attempts:
            policy = replace(self.policy, attempts=self.policy.attempts + allowance.attempts)
            terms = replace(terms, policy=policy)
        # Moving the class's date past an extension does not leave that student with less time.
        if allowance.due and self.due and allowance.due > self.due:
            terms = replace(terms, due=allowance.due, is_extended=True)
        return terms

    @property
    def is_released(self) -> bool:
        """Whether the instructor has released the solutions, and no extension holds them back."""
        return self.policy.solutions == "released" and not self.is_extended

    @property
    def minutes_allowed(self) -> float | None:
        """The time limit with the student's extra time."""
        if self.policy.time_limit is None:
            return None
        return self.policy.time_limit * (1 + self.extra_share) + self.extra_minutes

    @property
    def clock(self) -> Clock | None:
        """None with no time limit, and on paper."""
        minutes = self.minutes_allowed
        if minutes is None or not self.policy.online:
            return None
        cut_offs = [self.ends_by] if self.ends_by else []
        if self.due:
            cut_offs.append(end_of_due_minute(self.due))
        return Clock(minutes=minutes, started_at=self.started_at, cut_off=min(cut_offs, default=None))

    def stage(self, at: datetime) -> Stage | None:
        """None if there is no clock. Nobody starts once the solutions are released."""
        clock = self.clock
        if clock is None:
            return None
        if self.is_released and not self.started_at:
            return Stage.MISSED
        return clock.stage(at)


@dataclass(frozen=True)
class StudentAssignment:
    """One assignment of one student. A latecomer has no `problems`."""

    student: StudentRecord
    name: str
    title: str
    terms: Terms
    problems: list[StudentProblem]

    def weighted(self, weights: Iterable[float]) -> Self:
        """With these points for the parts of all its problems in order, and with no former weights."""
        remaining = iter(weights)
        problems = [problem.weighted(islice(remaining, len(problem.parts))) for problem in self.problems]
        return replace(self, problems=problems, terms=replace(self.terms, former_weights=[]))

    def problem(self, number: object) -> StudentProblem:
        if not self.problems:
            raise NotFound(no_sheet_yet(self.student.identifier))
        for problem in self.problems:
            if str(problem.number) == str(number):
                return problem
        raise NotFound(f"unknown problem '{number}'. They are numbered 1 to {len(self.problems)}.")


def no_sheet_yet(who: str) -> str:
    how = advice(command="Run `exgen assign` again.", page="Issue it to the latecomers first.")
    return f"there is no sheet yet for {who}. {how}"
