"""An assignment as it is written in a file."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.exchange.timestamps import read_moment
from exgen.files import path_from
from exgen.problems.bank import is_path
from exgen.problems.template import DIFFICULTIES, Slug, Template
from exgen.yaml_input.fields import Prose, Strict, one_of
from exgen.yaml_input.reading import at, load_model, read_text

MAX_PROBLEMS = 50


def _share(text: Any) -> float:
    try:
        value = float(str(text).replace(",", ".").rstrip("% ")) / (100 if "%" in str(text) else 1)
    except ValueError:
        value = -1
    if not 0 <= value <= 1:
        raise ValueError("write a share from 0% to 100%")
    return value


Share = Annotated[float, BeforeValidator(_share)]


class CreditSpec(Strict):
    carried: Share | None = None
    wrong_sign: Share | None = None
    diagram: Share | None = None


class ProblemSpec(Strict):
    id: Prose | None = None
    topic: Slug | None = None
    count: int = Field(default=1, ge=1, le=MAX_PROBLEMS)
    difficulty: Annotated[str, one_of(*DIFFICULTIES)] | None = None


AnyProblem = Annotated[ProblemSpec, BeforeValidator(lambda value: {"id": value} if isinstance(value, str) else value)]


class AssignmentSpec(Strict):
    name: Slug
    title: str | None = Field(None, max_length=200)
    problems: list[AnyProblem] = Field(min_length=1, max_length=MAX_PROBLEMS)
    due: Prose | None = None
    attempts: int | None = Field(None, ge=1, le=1000)
    count: Annotated[str, one_of("last", "best")] | None = None
    late_penalty: Share | None = None
    credit: CreditSpec = CreditSpec()
    feedback: Annotated[str, one_of("immediate", "after-due")] | None = None
    solutions: Annotated[str, one_of("manual", "after-due")] | None = None
    marking: Annotated[str, one_of("strict", "lenient")] | None = None


@dataclass(frozen=True)
class Slot:
    """One problem: a named template, or a draw from `choices` when it has no `reference`."""

    choices: tuple[Template, ...]
    reference: str = ""


@dataclass(frozen=True)
class AssignmentFile:
    """`due` is in UTC. `rules` are the fields of a `Policy` that the file sets.

    `marking` stands apart from them, since it can be changed after issue only by a regrade.
    """

    source: str
    name: str
    title: str
    slots: tuple[Slot, ...]
    due: datetime | None
    rules: dict[str, Any]
    marking: str | None = None


def read_assignment(course: Course, path: Path) -> AssignmentFile:
    return parse_assignment(course, read_text(path), path)


def parse_assignment(course: Course, text: str, path: Path) -> AssignmentFile:
    spec, bank, slots = load_model(text, str(path), AssignmentSpec), course.bank, []
    for problem in spec.problems:
        with at(problem.id or problem.topic or spec.name):
            if (problem.id is None) == (problem.topic is None) or (problem.id and problem.count > 1):
                raise ExgenError("a problem is an id, a path, or {topic: beams, count: 2}.")
            if problem.id:
                reference = path_from(course.folder, path.parent / problem.id) if is_path(problem.id) else problem.id
                slots.append(Slot((bank.find(problem.id, path.parent),), str(reference)))
            else:
                choices = bank.templates(problem.topic, problem.difficulty and problem.difficulty.lower())
                slots += [Slot(tuple(choices))] * problem.count
            if len(slots) > MAX_PROBLEMS:
                raise ExgenError(f"an assignment may have {MAX_PROBLEMS} problems at most.")
    with at(spec.due):
        due = read_moment(spec.due, course.zone, is_deadline=True) if spec.due else None
    rules = {name: getattr(spec, name) for name in ("attempts", "count", "late_penalty", "feedback", "solutions")}
    rules = {k: v.lower() if isinstance(v, str) else v for k, v in (rules | dict(spec.credit)).items() if v is not None}
    marking = spec.marking.lower() if spec.marking else None
    return AssignmentFile(str(path), str(spec.name), spec.title or str(spec.name), tuple(slots), due, rules, marking)
