"""An assignment as it is written in a file."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field

from exgen.acting import advice
from exgen.course.assignments.dates import read_opening, read_time_limit, require_opens_before_due
from exgen.course.course import Course
from exgen.errors import ExgenError, suggest
from exgen.exchange.timestamps import read_moment
from exgen.files import path_from
from exgen.problems.bank import Bank, is_path
from exgen.problems.template import DIFFICULTIES, Slug, Template
from exgen.yaml_input.fields import Prose, Strict, one_of
from exgen.yaml_input.reading import at, load_model, read_text

MAX_PROBLEMS = 50
MAX_ATTEMPTS = 1000
MAX_POINTS = 1000
MAX_WEIGHT = 1000
LEAST_POINTS = 0.01

# With those under `credit`, the fields of a `Policy` that a file sets.
_RULES = (
    "attempts",
    "count",
    "late_penalty",
    "feedback",
    "solutions",
    "tutor",
    "similar_example",
    "step_cost",
    "online",
    "time_limit",
)
_SWITCH_WORDS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def _share(given: Any) -> float:
    """Written as 0.25, 0,25 or 25%."""
    advice = "write a share from 0% to 100%"
    text = str(given)
    try:
        share = float(text.replace(",", ".").rstrip("% "))
    except ValueError:
        raise ValueError(advice) from None
    if "%" in text:
        share /= 100
    if not 0 <= share <= 1:
        raise ValueError(advice)
    return share


Share = Annotated[float, BeforeValidator(_share)]


def _switch(given: Any) -> bool:
    word = str(given).lower()
    if word not in _SWITCH_WORDS:
        raise ValueError("write true or false")
    return _SWITCH_WORDS[word]


Switch = Annotated[bool, BeforeValidator(_switch)]


def _minutes(given: Any) -> float:
    try:
        return read_time_limit(str(given))
    except ExgenError as error:
        raise ValueError(str(error)) from None


Minutes = Annotated[float, BeforeValidator(_minutes, json_schema_input_type=str | float)]


class CreditSpec(Strict):
    """What answers that are partly right earn."""

    carried: Share | None = None
    wrong_sign: Share | None = None
    diagram: Share | None = None


class ProblemSpec(Strict):
    """A template by its `id` or path, or `count` templates drawn from a `topic`. Each is scaled to `points`.

    The `dropped` parts of a named template count for nobody from the start.
    """

    id: Prose | None = None
    topic: Slug | None = None
    count: int = Field(default=1, ge=1, le=MAX_PROBLEMS)
    difficulty: Annotated[str, one_of(*DIFFICULTIES)] | None = None
    points: float | None = Field(default=None, ge=LEAST_POINTS, le=MAX_POINTS, allow_inf_nan=False)
    dropped: list[Prose] = Field(default_factory=list)


def _bare_name_as_id(problem: Any) -> Any:
    return {"id": problem} if isinstance(problem, str) else problem


AnyProblem = Annotated[ProblemSpec, BeforeValidator(_bare_name_as_id)]


class AssignmentSpec(Strict):
    name: Slug
    title: str | None = Field(None, max_length=200)
    problems: list[AnyProblem] = Field(min_length=1, max_length=MAX_PROBLEMS)
    opens: Prose | None = None
    due: Prose | None = None
    online: Switch | None = None
    time_limit: Minutes | None = None
    attempts: int | None = Field(None, ge=1, le=MAX_ATTEMPTS)
    count: Annotated[str, one_of("last", "best")] | None = None
    late_penalty: Share | None = None
    credit: CreditSpec = CreditSpec()
    feedback: Annotated[str, one_of("immediate", "after-due")] | None = None
    solutions: Annotated[str, one_of("manual", "after-due")] | None = None
    marking: Annotated[str, one_of("strict", "lenient")] | None = None
    tutor: Switch | None = None
    similar_example: Switch | None = None
    step_cost: Share | None = None
    weight: float | None = Field(None, ge=0, le=MAX_WEIGHT, allow_inf_nan=False)


@dataclass(frozen=True)
class Slot:
    """One problem: a named template, or a draw from `choices` when it has no `reference`.

    With no `points`, it is worth what its template says.
    """

    choices: tuple[Template, ...]
    reference: str = ""
    points: float | None = None
    dropped: tuple[str, ...] = ()

    @classmethod
    def of(cls, template: Template, reference: str, points: float | None = None) -> Self:
        return cls(choices=(template,), reference=reference, points=points)

    @classmethod
    def from_bank(cls, bank: Bank, template_id: str) -> Self:
        """By its id alone, so that nothing sent to the service can name a path."""
        return cls.of(bank.by_id(template_id), template_id)

    @property
    def template(self) -> Template:
        """The only choice of a slot that is not a draw."""
        return self.choices[0]

    def offers(self, template_id: str) -> bool:
        return any(template.id == template_id for template in self.choices)


@dataclass(frozen=True)
class AssignmentFile:
    """`opens` and `due` are in UTC. `rules` are the fields of a `Policy` that the file sets.

    `marking` stands apart from them, since it can be changed after issue only by a regrade.
    """

    source: str
    name: str
    title: str
    slots: tuple[Slot, ...]
    due: datetime | None
    rules: dict[str, Any]
    marking: str | None = None
    opens: datetime | None = None
    weight: float | None = None


def read_assignment(course: Course, path: Path) -> AssignmentFile:
    return parse_assignment(course, read_text(path), path)


def parse_assignment(course: Course, text: str, path: Path) -> AssignmentFile:
    return assignment_from(course, load_model(text, str(path), AssignmentSpec), path)


def assignment_from(course: Course, spec: AssignmentSpec, path: Path) -> AssignmentFile:
    """Finds the templates, and reads the dates in the course's time zone."""
    if spec.step_cost and spec.tutor is None:
        raise ExgenError(
            advice(
                command=f"{path}: `step_cost` is for the steps that the tutor shows. Add `tutor: true`.",
                page="the cost of a step is for the steps that the tutor shows. Offer the tutor too.",
            )
        )
    bank = course.bank
    slots = []
    for problem in spec.problems:
        with at(problem.id or problem.topic or spec.name):
            slots += _slots(problem, bank, course.folder, path.parent)
            if len(slots) > MAX_PROBLEMS:
                raise ExgenError(f"an assignment may have {MAX_PROBLEMS} problems at most.")
    with at(spec.due):
        due = read_moment(spec.due, course.zone, is_deadline=True) if spec.due else None
    with at(spec.opens):
        opens = read_opening(spec.opens, course.zone) if spec.opens else None
        require_opens_before_due(opens, due, course.zone)
    return AssignmentFile(
        source=str(path),
        name=str(spec.name),
        title=spec.title or str(spec.name),
        slots=tuple(slots),
        due=due,
        rules=_rules(spec),
        marking=spec.marking.lower() if spec.marking else None,
        opens=opens,
        weight=spec.weight,
    )


def _slots(problem: ProblemSpec, bank: Bank, course_folder: Path, file_folder: Path) -> list[Slot]:
    """A template's path is written from the assignment's file, and stored from the course's folder."""
    has_id_or_topic_alone = (problem.id is None) != (problem.topic is None)
    if not has_id_or_topic_alone or (problem.id and problem.count > 1):
        raise ExgenError("a problem is an id, a path, or {topic: beams, count: 2}.")
    if problem.id:
        reference = path_from(course_folder, file_folder / problem.id) if is_path(problem.id) else problem.id
        template = bank.find(problem.id, file_folder)
        dropped = _checked_parts(template, problem.dropped)
        return [Slot(choices=(template,), reference=str(reference), points=problem.points, dropped=dropped)]
    if problem.dropped:
        raise ExgenError("only a problem with an `id` can have `dropped` parts.")
    difficulty = problem.difficulty.lower() if problem.difficulty else None
    choices = tuple(bank.templates(problem.topic, difficulty))
    return [Slot(choices, points=problem.points)] * problem.count


def _checked_parts(template: Template, names: list[str]) -> tuple[str, ...]:
    for name in names:
        if name not in template.spec.parts:
            raise ExgenError(f"{template.id} has no part '{name[:40]}' to drop. {suggest(name, template.spec.parts)}")
    return tuple(map(str, names))


def _rules(spec: AssignmentSpec) -> dict[str, Any]:
    """Only those that the file sets, with their words in lower case."""
    written = {name: getattr(spec, name) for name in _RULES} | dict(spec.credit)
    rules = {}
    for name, value in written.items():
        if value is not None:
            rules[name] = value.lower() if isinstance(value, str) else value
    return rules
