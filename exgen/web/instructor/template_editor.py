"""The template editor. Whatever its form is sent for, the page that comes back holds the text."""

import difflib
import re
from dataclasses import dataclass, replace
from functools import partial

from fastapi import Depends, Request, Response
from pydantic import TypeAdapter
from starlette.datastructures import FormData, UploadFile

from exgen.course.bank import saving
from exgen.course.bank.browsing import uses_by_template
from exgen.course.bank.edits import Edit, Unreadable, open_template, placed, start_template
from exgen.course.bank.faults import Fault
from exgen.course.bank.keeping import Shelf, digest_of
from exgen.course.bank.pictures import with_picture
from exgen.course.bank.trying import Trial, stress_test_text, try_template
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.markup.pictures import MAX_PICTURE_BYTES
from exgen.problems.checks.stress import Findings
from exgen.sentences import counted
from exgen.sheets.pages import render
from exgen.store.queries import NotFound
from exgen.web.forms import Form, field
from exgen.web.instructor.bank import seed_after
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import run_as_job
from exgen.web.priorities import dispensable
from exgen.web.responses import page, redirect, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse, wait_for_turn
from exgen.web.side_work import check_aside, draw_aside
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers
from exgen.yaml_input.reading import tidied

router = instructor_router("/templates")

_MOST_LINES_COMPARED = 2000


@dataclass(frozen=True)
class _Tested:
    edit: Edit
    findings: Findings


_REPORTS = Shelf("report", TypeAdapter(_Tested))


def _editor(request: Request, course: Course, edit: Edit, status: int = 200, **context: object) -> Response:
    uses = uses_by_template(course)[edit.origin]
    usual: dict[str, object] = {
        "edit": edit,
        "lines": re.split("\r\n|\r|\n", edit.text),
        "uses": uses,
        "issued_note": saving.issued_note(uses),
        "is_unsaved": request.method == "POST",
        "seed": 1,
        "trial": Trial(),
        "findings": None,
        "choices": {},
        "differences": [],
        "sentence": sentence,
        "counted": counted,
        "seed_after": seed_after,
    }
    title = f"Edit {edit.origin}" if edit.revision else "New template"
    return page(request, "instructor/bank/editor", title, status, **(usual | context))


def _edit_in(form: FormData) -> Edit:
    """The text is not trimmed, so that its lines keep their numbers."""
    text = form.get("text", "")
    return Edit(text if isinstance(text, str) else "", field(form, "origin"), field(form, "revision"))


def _with_upload(course: Course, edit: Edit, form: FormData) -> Edit:
    file = form.get("file")
    if not isinstance(file, UploadFile) or not file.filename:
        return edit
    return with_picture(course, edit, file.file.read(MAX_PICTURE_BYTES + 1), field(form, "alt"))


def _seed_in(form: FormData) -> int:
    """A button names the `variant` to show. Otherwise the `seed` that was shown stays."""
    text = field(form, "variant") or field(form, "seed")
    return int(text) if re.fullmatch("[0-9]{1,10}", text) else 1


def _trial(course: Course, edit: Edit, seed: int) -> Trial:
    try:
        return draw_aside(partial(try_template, placed(course, edit), str(seed), course.settings))
    except ExgenError as error:
        return Trial(fault=Fault.of(error, course.folder))


@router.get("/new", name="template.new")
def new(request: Request, course: TheCourse, copy: str = "") -> Response:
    return _editor(request, course, start_template(course, copy))


@router.get("/{template}/edit", name="template.edit")
def edit_page(request: Request, course: TheCourse, template: str) -> Response:
    opened = open_template(course, template)
    if not opened.revision:
        return redirect(url_for(request, "template.new", query={"copy": template}))
    return _editor(request, course, opened)


@router.post("/preview", name="template.preview")
def preview(request: Request, course: TheCourse, form: Form) -> Response:
    edit = _edit_in(form)
    seed = _seed_in(form)
    try:
        edit = _with_upload(course, edit, form)
    except ExgenError as refusal:
        return _editor(request, course, edit, 400, typed=form, seed=seed, error=sentence(refusal))
    return _editor(request, course, edit, seed=seed, trial=_trial(course, edit, seed))


@router.post("/live-preview", name="template.live_preview", dependencies=[Depends(wait_for_turn)])
@dispensable
def live_preview(course: TheCourse, form: Form) -> dict[str, object]:
    """What the editor's script puts in its page."""
    trial = _trial(course, _edit_in(form), _seed_in(form))
    return {
        "variant": trial.html and render("web/instructor/bank/shown.html", trial=trial, sentence=sentence),
        "fault": render("web/instructor/bank/fault.html", fault=trial.fault, sentence=sentence),
        "line": trial.fault.line if trial.fault else None,
    }


@router.post("/save", name="template.save")
def save(request: Request, course: TheCourse, form: Form) -> Response:
    """After a refusal that leaves a choice, `how` is the one that was made."""
    edit = _edit_in(form)
    how = field(form, "how")
    try:
        edit = _with_upload(course, edit, form)
        meant = replace(edit, revision="") if how == "new" else edit
        saved = saving.save_template(course, meant, may_rename=how == "rename")
    except ExgenError as refusal:
        return _refused_save(request, course, edit, form, refusal)
    return redirect_with_notice(request, url_for(request, "template.edit", template=saved.id), saved.message)


def _refused_save(request: Request, course: Course, edit: Edit, form: FormData, refusal: ExgenError) -> Response:
    back = partial(_editor, request, course, typed=form, seed=_seed_in(form), error=sentence(refusal))
    if isinstance(refusal, Unreadable):
        error = "This was not saved, because it cannot be read as a template. Your text is still below."
        return back(edit, 400, error=error, trial=Trial(fault=refusal.fault))
    if isinstance(refusal, saving.IdChanged):
        choices = {"rename": f"Rename it to {refusal.new_id}", "new": "Keep it, and save this as a new template"}
        return back(edit, 409, choices=choices)
    if isinstance(refusal, saving.Gone):
        return back(edit, 409, choices={"new": "Save this as a new template"})
    if isinstance(refusal, saving.EditedMeanwhile):
        # Whoever saves from this page has been shown the other version.
        informed = replace(edit, revision=refusal.current.revision)
        return back(informed, 409, differences=_differences(refusal.current.text, tidied(edit.text)))
    return back(edit, 400)


def _differences(theirs: str, yours: str) -> list[str]:
    """Each line starts with - if it is only in theirs, + if only in yours, and otherwise a space."""
    compared = difflib.unified_diff(
        theirs.splitlines()[:_MOST_LINES_COMPARED], yours.splitlines()[:_MOST_LINES_COMPARED], n=1, lineterm=""
    )
    without_names = list(compared)[2:]
    return [" …" if line.startswith("@@") else line for line in without_names[1:]]


@router.post("/check", name="template.check")
def check(request: Request, course: TheCourse, form: Form) -> Response:
    """The form opens this in a tab of its own, unless the script follows the job."""
    edit = _edit_in(form)
    text = placed(course, edit)
    digest = digest_of(edit)

    def task(workers: Workers, progress: Progress) -> str:
        findings = check_aside(partial(stress_test_text, text))
        _REPORTS.put(course, digest, _Tested(edit, findings))
        return "The stress test is finished."

    link = url_for(request, "template.report", digest=digest)
    return run_as_job(request, course, form, "The stress test of a template", task, link)


@router.get("/reports/{digest}", name="template.report")
def report(request: Request, course: TheCourse, digest: str) -> Response:
    """The editor, with the text as it was tested."""
    tested = _REPORTS.get(course, digest) if re.fullmatch("[0-9a-f]{64}", digest) else None
    if tested is None:
        raise NotFound("There is no such report. Run the stress test again.")
    return _editor(request, course, tested.edit, findings=tested.findings, is_unsaved=True)


@router.get("/{template}/manage", name="template.manage")
def manage(request: Request, course: TheCourse, template: str) -> Response:
    return _managing_page(request, course, template)


def _managing_page(request: Request, course: Course, name: str, status: int = 200, **context: object) -> Response:
    bank = course.bank
    saving.own_file(course, bank, name)
    uses = uses_by_template(course)[name]
    return page(
        request,
        "instructor/bank/manage",
        f"Rename or delete {name}",
        status,
        opened=open_template(course, name),
        uses=uses,
        issued_note=saving.issued_note(uses),
        obstacle=sentence(saving.why_needed(bank, name, uses)),
        replaces_shipped=name in bank.shipped,
        **context,
    )


@router.post("/{template}/rename", name="template.rename")
def rename(request: Request, course: TheCourse, template: str, form: Form) -> Response:
    try:
        saved = saving.rename_template(course, template, field(form, "id"))
    except ExgenError as refusal:
        return _managing_page(request, course, template, 400, typed=form, error=sentence(refusal))
    return redirect_with_notice(request, url_for(request, "template.edit", template=saved.id), saved.message)


@router.post("/{template}/delete", name="template.delete")
def delete(request: Request, course: TheCourse, template: str, form: Form) -> Response:
    try:
        message = saving.delete_template(course, template, field(form, "revision"))
    except ExgenError as refusal:
        return _managing_page(request, course, template, 400, error=sentence(refusal))
    return redirect_with_notice(request, url_for(request, "bank.show"), message)
