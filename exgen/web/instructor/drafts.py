"""Composing a draft. Its page is one form, and every button saves all of it first, so that no typing is lost."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments import drafts
from exgen.course.assignments.dates import past_due_warnings
from exgen.course.assignments.drafts import DraftProblem, DraftRecord
from exgen.course.assignments.entries import Settings, entries_from, read_entries, settings_in
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.problems.bank import Bank
from exgen.problems.template import Template
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.database import DatabaseFailure
from exgen.web.forms import Form, field
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import run_as_job, with_warnings
from exgen.web.instructor.terms_form import fields_of, in_the_forms_words, points_sent, settings_sent
from exgen.web.responses import page, redirect, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

router = instructor_router()

_STEPS = {"up": -1, "down": 1}
_MAX_DIGITS = 3


@dataclass(frozen=True)
class _Row:
    """One problem in the list. A draw from a topic has no `template`, and nor has one with a `fault`."""

    problem: DraftProblem
    template: Template | None = None
    fault: str = ""

    @property
    def points(self) -> float | None:
        """Without any parts that are dropped."""
        if self.template is None:
            return self.problem.points
        worth = self.problem.points or self.template.points
        dropped = self.problem.dropped or []
        lost = sum(part.points for name, part in self.template.spec.parts.items() if name in dropped)
        return worth * (1 - lost / self.template.points) if lost else worth


@router.get("/new-draft", name="draft.new")
def choose_kind(request: Request) -> Response:
    return page(request, "instructor/new_draft", "New assignment")


@router.post("/new-draft", name="draft.create")
def create(request: Request, course: TheCourse, form: Form) -> Response:
    draft = drafts.create_draft(course, kind=field(form, "kind") or "homework")
    return redirect(url_for(request, "draft.edit", name=draft.name))


@router.post("/drafts", name="draft.add")
def add(request: Request, course: TheCourse, form: Form) -> Response:
    """From the bank, to the draft that the form names or else to a new one."""
    problems = [DraftProblem(id=str(each)) for each in form.getlist("problem")]
    if not problems:
        raise ExgenError("Choose at least one problem.")
    if name := field(form, "draft"):
        draft = drafts.add_problems(course, name, problems)
    else:
        draft = drafts.create_draft(course, problems=problems)
    notice = f"Added {counted(len(problems), 'problem')}."
    return redirect_with_notice(request, url_for(request, "draft.edit", name=draft.name), notice)


@router.get("/drafts/{name}", name="draft.edit")
def edit(request: Request, course: TheCourse, name: str, focus: str = "") -> Response:
    try:
        draft = drafts.draft_named(course, name)
    except queries.NotFound:
        with course.database.reading() as session:
            if name not in queries.active_assignments(session):
                raise
        return redirect(url_for(request, "assignment.show", name=name))
    return _draft_page(request, course, draft, focus=focus)


def _draft_page(
    request: Request, course: Course, draft: DraftRecord, sent: FormData | None = None, error: str = "", focus: str = ""
) -> Response:
    """`sent` is a form that was refused. `focus` is the value of the button that the keyboard goes on from."""
    settings, warnings = _settings_to_show(course, draft)
    saved = fields_of(settings) | {"name": draft.name}
    typed: Mapping[str, object] = saved if sent is None else sent
    points = {f"points_{number}": problem.points for number, problem in enumerate(draft.problems, 1)}
    typed_points = {key: f"{value:g}" for key, value in points.items() if value}
    if sent is not None and field(sent, "listed") == _digest_of(draft):
        typed_points = {key: field(sent, key) for key in points}
    bank = course.bank
    return page(
        request,
        "instructor/draft",
        draft.title,
        400 if error else 200,
        draft=draft,
        rows=[_row_of(course, bank, problem) for problem in draft.problems],
        listed=_digest_of(draft),
        topics=list(dict.fromkeys(template.spec.topic for template in bank.templates())),
        typed=typed,
        typed_points=typed_points,
        focus=focus,
        error=error,
        warnings=[sentence(warning) for warning in warnings],
    )


def _settings_to_show(course: Course, draft: DraftRecord) -> tuple[Settings, list[str]]:
    """With their defaults, and any warnings. A date may have become unreadable, by a change of time zone."""
    try:
        terms = read_entries(course, entries_from(draft.name, draft.settings, problems=[]))
    except ExgenError as fault:
        dates = {key: draft.settings.get(key, "") for key in ("opens", "due")}
        undated = entries_from(draft.name, draft.settings | dict.fromkeys(dates, ""), problems=[])
        return settings_in(read_entries(course, undated), course.zone) | dates, [str(fault)]
    return settings_in(terms, course.zone), past_due_warnings(terms.due, course.zone)


def _row_of(course: Course, bank: Bank, problem: DraftProblem) -> _Row:
    if problem.id is None:
        return _Row(problem)
    try:
        return _Row(problem, bank.find(problem.id, course.folder))
    except ExgenError as fault:
        return _Row(problem, fault=sentence(fault))


def _digest_of(draft: DraftRecord) -> str:
    """The form names problems by their numbers, which mean something only for the list that it showed."""
    listed = [replace(problem, points=None) for problem in draft.problems]
    return hashlib.sha256(repr(listed).encode()).hexdigest()


@router.post("/drafts/{name}", name="draft.save")
def save(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    draft = drafts.draft_named(course, name)
    try:
        draft = drafts.change_draft(course, name, partial(_as_sent, form))
        return _go_on(request, course, form, draft)
    except DatabaseFailure:
        raise
    except ExgenError as refusal:
        return _draft_page(request, course, draft, form, in_the_forms_words(refusal))


def _as_sent(form: FormData, draft: DraftRecord) -> DraftRecord:
    """With all that was typed, and then with what the button does to the list of problems."""
    if field(form, "listed") != _digest_of(draft):
        raise ExgenError(
            "The problems have changed since this page was opened. Check them, and press the button again."
        )
    draft = replace(draft, name=field(form, "name"), settings=draft.settings | settings_sent(form))
    for number in range(1, len(draft.problems) + 1):
        draft = drafts.with_points(draft, number, points_sent(form, f"points_{number}"))
    verb, number = _action_in(form)
    if verb in _STEPS:
        return drafts.with_problem_moved(draft, number, to=number + _STEPS[verb])
    if verb == "remove":
        return drafts.with_problem_removed(draft, number)
    if verb == "draw":
        drawn = DraftProblem(topic=field(form, "topic"), difficulty=field(form, "difficulty") or None)
        return replace(draft, problems=[*draft.problems, drawn])
    return draft


def _action_in(form: FormData) -> tuple[str, int]:
    """A button's value is a verb, and for some the number of a problem, as in up-2."""
    verb, _, number = field(form, "action").partition("-")
    return verb, int(number[:_MAX_DIGITS]) if number.isdecimal() else 0


def _go_on(request: Request, course: Course, form: FormData, draft: DraftRecord) -> Response:
    """Leads from the saved draft to where the button goes."""
    name = draft.name
    verb, number = _action_in(form)
    if verb == "bank":
        return redirect(url_for(request, "bank.show", query={"draft": name}))
    if verb == "issue":
        _, warnings = _settings_to_show(course, draft)
        if warnings and "warned" not in form:
            raise ExgenError("It is saved, and not issued yet. Read the warning. If you mean it, issue it again.")
        return start_issuing(request, course, form, draft)
    if verb in ("preview", "view"):
        drafts.require_ready(course, draft)
        if verb == "preview":
            return redirect(url_for(request, "draft.preview", name=name))
        return redirect(url_for(request, "draft.view", name=name, number=1))
    if verb in _STEPS:
        return redirect(url_for(request, "draft.edit", name=name, query={"focus": _same_button(draft, verb, number)}))
    if verb in ("remove", "draw"):
        return redirect(
            url_for(request, "draft.edit", name=name, query={"focus": "draw" if verb == "draw" else "bank"})
        )
    return redirect_with_notice(request, url_for(request, "draft.edit", name=name), "The draft is saved.")


def _same_button(draft: DraftRecord, verb: str, number: int) -> str:
    """That of the problem in its new place, or its other one if it can go no further."""
    place = number + _STEPS[verb]
    if place == 1:
        return "down-1"
    if place == len(draft.problems):
        return f"up-{place}"
    return f"{verb}-{place}"


def start_issuing(request: Request, course: Course, form: FormData, draft: DraftRecord) -> Response:
    drafts.require_ready(course, draft)

    def task(workers: Workers, progress: Progress) -> str:
        done = drafts.issue_draft(course, draft, workers, progress)
        return with_warnings(f"Issued to {counted(len(done.issued), 'student')}.", done.warnings)

    link = url_for(request, "assignment.show", name=draft.name)
    return run_as_job(request, course, form, f"Issuing {draft.title}", task, link)


@router.post("/drafts/{name}/delete", name="draft.delete")
def delete(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    return redirect_with_notice(request, url_for(request, "instructor.home"), drafts.delete_draft(course, name))
