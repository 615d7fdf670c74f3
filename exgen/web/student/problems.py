"""One problem of whoever is signed in: its page and its solution. No address names a student."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import cast

from fastapi import APIRouter, Request, Response
from starlette.background import BackgroundTask
from starlette.datastructures import FormData

from exgen.course.course import Course
from exgen.course.marks.preparing import prepare
from exgen.course.marks.totals import points_kept
from exgen.course.scans.own.drafts import variants_with_drafts
from exgen.course.submissions import answering, saving, tutoring, visibility
from exgen.course.submissions.answering import ProblemState
from exgen.course.submissions.saving import Saved
from exgen.course.submissions.showing import is_finished, needs_preparing, shown_variant
from exgen.grading.kinds.key import Key
from exgen.grading.rules import ReadingRules
from exgen.sheets.solutions import SolvedProblem
from exgen.store.queries import NotFound
from exgen.store.student_work import StudentAssignment
from exgen.web import forms
from exgen.web.forms import Form
from exgen.web.priorities import dispensable, in_spare_time
from exgen.web.responses import page
from exgen.web.sessions import TheCourse, TheStudent
from exgen.web.student.answer_form import Echo, answer_fields, changed_parts, copy_name, echoes, fields_of, form_of
from exgen.web.urls import url_for

router = APIRouter(prefix="/student")


@dataclass(frozen=True)
class Reply:
    """What a problem's page says about the answers just sent.

    With `typed`, the boxes show that form. Without it, they show what is saved, or else the answers that stand.
    `unreadable` gives reasons by part. `generation` and `replaces` go into the form in place of the present ones.
    `unstored` are open answers that were turned away, which the student may want to copy.
    """

    status: int = 200
    notice: str = ""
    error: str = ""
    typed: FormData | None = None
    unreadable: Mapping[str, str] = field(default_factory=dict)
    generation: str | None = None
    replaces: str = ""
    ticket: str = ""
    unstored: Sequence[str] = ()


@dataclass(frozen=True)
class Viewing:
    """The addresses that the page has when staff look at it. With none to `check` answers, it is read-only."""

    back: str
    problems: Mapping[int, str]
    check: str = ""
    echo: str = ""


def reading_rules(course: Course, assignment: StudentAssignment) -> ReadingRules:
    return assignment.terms.policy.reading_rules(course.settings.decimal_mark)


@dataclass(frozen=True)
class _Boxes:
    """What the boxes hold, beside what was `sent`. `replaces` are the saved revisions that the form knows.

    `left_unsent` has, by part, what was still only saved when the problem closed.
    """

    typed: FormData
    sent: FormData
    replaces: str
    changed: Collection[str] = ()
    is_unsaved: bool = False
    left_unsent: Mapping[str, str] = field(default_factory=dict)


def _boxes(state: ProblemState, saved: Saved, reply: Reply, keys: Mapping[str, Key], rules: ReadingRules) -> _Boxes:
    sent = fields_of(state.answers, keys, rules)
    if reply.typed is not None:
        replaces = reply.replaces or forms.field(reply.typed, "replaces") or saved.revision
        changed = changed_parts(reply.typed, sent, keys)
        is_unsaved = answer_fields(reply.typed) != saved.fields
        return _Boxes(typed=reply.typed, sent=sent, replaces=replaces, changed=changed, is_unsaved=is_unsaved)
    if not saved.has_changes:
        return _Boxes(typed=sent, sent=sent, replaces=saved.revision)
    typed = form_of(saved.fields)
    changed = changed_parts(typed, sent, keys)
    if state.closed:
        left_unsent = {part: text for part, text in changed.items() if text}
        return _Boxes(typed=sent, sent=sent, replaces=saved.revision, left_unsent=left_unsent)
    return _Boxes(typed=typed, sent=sent, replaces=saved.revision, changed=changed)


def problem_page(
    request: Request, course: Course, assignment: StudentAssignment, number: int, reply: Reply
) -> Response:
    context = problem_context(request, course, assignment, number, reply)
    response = page(request, "problem", "", reply.status, **context)
    if needs_preparing(assignment, number) and not is_finished(cast(ProblemState, context["state"])):
        response.background = BackgroundTask(in_spare_time, prepare, assignment.problem(number))
    return response


def problem_context(
    request: Request, course: Course, assignment: StudentAssignment, number: int, reply: Reply
) -> dict[str, object]:
    """What problem.html is filled with. Staff who view it as a student add a `Viewing`."""
    problem = assignment.problem(number)
    variant = shown_variant(problem, course.settings.moment_side)
    state = answering.problem_state(course, assignment, number)
    saved = saving.saved_in(course, [assignment])
    boxes = _boxes(state, saved[problem.variant_id], reply, problem.keys, reading_rules(course, assignment))
    return {
        "title": f"Problem {number}. {variant.title}",
        "viewing": None,
        "assignment": assignment,
        "problem": problem,
        "variant": variant,
        "state": state,
        "points_kept": points_kept(problem, state.marks or ()),
        "boxes_show": boxes,
        "typed": boxes.typed,
        "changed": boxes.changed,
        "unsent": [other.number for other in assignment.problems if saved[other.variant_id].has_changes],
        "is_photographed": bool(variants_with_drafts(course, [problem])),
        "verdicts": {mark.part: mark for mark in state.marks or ()},
        "notice": reply.notice,
        "error": reply.error,
        "unreadable": reply.unreadable,
        "generation": problem.generation if reply.generation is None else reply.generation,
        "attempts_seen": forms.field(boxes.typed, "attempts_seen") or len(problem.attempts),
        "ticket": reply.ticket,
        "unstored": reply.unstored,
        "is_late": visibility.is_past_due(assignment),
        "has_solution": visibility.shows_solutions(assignment),
        "has_tutor": tutoring.has_tutor(assignment),
        "has_example": tutoring.has_example(assignment),
        "copy_name": copy_name(request, problem.variant_id, problem.generation, len(problem.attempts)),
    }


@router.get("/{name}/{number}", name="student.problem")
def show(
    request: Request, course: TheCourse, student: TheStudent, name: str, number: int, sent: bool = False
) -> Response:
    assignment = visibility.own_assignment(course, student, name)
    notice = "Your answers are stored." if sent and assignment.problem(number).attempts else ""
    return problem_page(request, course, assignment, number, Reply(notice=notice))


@router.post("/{name}/{number}/echo", name="student.echo")
@dispensable
def echo(course: TheCourse, student: TheStudent, form: Form, name: str, number: int) -> dict[str, Echo]:
    assignment = visibility.own_assignment(course, student, name)
    return echoes(form, assignment.problem(number).keys, reading_rules(course, assignment))


@router.get("/{name}/{number}/solution", name="student.solution")
def solution(request: Request, course: TheCourse, student: TheStudent, name: str, number: int) -> Response:
    assignment = visibility.own_assignment(course, student, name)
    if not visibility.shows_solutions(assignment):
        raise NotFound("The solutions are not out yet.")
    problem = assignment.problem(number)
    variant = problem.variant().drawn_with(course.settings.moment_side)
    solved = SolvedProblem.of(variant, list(problem.keys.values()))
    links = {"Back to your answers": url_for(request, "student.problem", name=name, number=number)}
    return page(request, "solution", solved.title, problem=solved, links=links)
