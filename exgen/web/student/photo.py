"""Answering on paper: a student prints their answer pages, uploads a photograph, checks it and submits it."""

from collections.abc import Sequence

from fastapi import APIRouter, Depends, Request, Response
from starlette.datastructures import UploadFile

from exgen.course.course import Course
from exgen.course.scans.own import drafts, uploading
from exgen.course.scans.own.checking import Entry, check
from exgen.course.scans.own.submitting import Press, ProblemOutcome, Result, submit
from exgen.course.submissions import visibility
from exgen.course.submissions.showing import shown_variant
from exgen.errors import ExgenError
from exgen.store.database import DatabaseFailure
from exgen.store.tables import Student
from exgen.web.arrival import arrived_at
from exgen.web.forms import Form
from exgen.web.photographs import BoxId, admit_photograph, answer_pages_download, upload_aside
from exgen.web.priorities import dispensable, stores_answers
from exgen.web.refusals import status_of
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse, TheStudent
from exgen.web.student.answer_form import Echo, refilled
from exgen.web.student.photo_form import box_field, cost_of, effect_on_box, entries_in
from exgen.web.tickets import Claim
from exgen.web.urls import url_for

router = APIRouter(prefix="/student/{name}/photo")


async def _admit(request: Request, student: TheStudent) -> None:
    admit_photograph(request)


@router.get("", name="student.photo")
def show(request: Request, course: TheCourse, student: TheStudent, name: str) -> Response:
    return _photo_page(request, course, student, name)


@router.get("/pages.pdf", name="student.answer_pages")
async def answer_pages(course: TheCourse, student: TheStudent, name: str) -> Response:
    return await answer_pages_download(course, student, name)


@router.post("/upload", name="student.photo_upload", dependencies=[Depends(_admit)])
def upload(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str) -> Response:
    file = form.get("file")
    data = file.file.read() if isinstance(file, UploadFile) else b""
    try:
        uploaded = upload_aside(course, student, name, data)
    except DatabaseFailure:
        raise
    except ExgenError as refusal:
        return _photo_page(request, course, student, name, status=status_of(refusal), error=sentence(refusal))
    address = url_for(request, "student.photo", name=name)
    return redirect_with_notice(request, address, "Your page was read. It is not submitted yet.", uploaded.warnings)


@router.get("/crops/{box_id}.png", name="student.photo_crop")
def crop(course: TheCourse, student: TheStudent, name: str, box_id: BoxId) -> Response:
    return Response(drafts.own_crop(course, student, name, box_id), media_type="image/png")


@router.post("/echo", name="student.photo_echo")
@dispensable
def echo(course: TheCourse, student: TheStudent, form: Form, name: str) -> dict[str, Echo]:
    """The lines that change as the student types, by the ids of their elements."""
    lines = {}
    for problem in check(course, student, name, entries_in(form)).problems:
        lines[f"p{problem.number}-cost"] = Echo(cost_of(problem), readable=True)
        for box in problem.boxes:
            field = box_field(problem.number, box.part)
            lines[f"{field}-echo"] = Echo(box.echo, box.is_readable)
            lines[f"{field}-effect"] = Echo(effect_on_box(box), readable=True)
    return lines


@router.post("/submit", name="student.photo_submit")
@stores_answers
def submit_readings(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str) -> Response:
    """The reply says what became of each problem. A failure of the database gets the usual page, with a ticket."""
    entries = entries_in(form)
    if not entries:
        raise ExgenError("There is nothing to submit. Upload a photograph first.")
    press = Press(entries, arrived_at(request), Claim.in_form(request, form).turned_away, refilled)
    outcomes = submit(course, student, name, press)
    results = {outcome.result for outcome in outcomes}
    status = 409 if Result.REFUSED in results else 200
    is_all_in = results <= {Result.SUBMITTED, Result.UNCHANGED, Result.EMPTY} and results != {Result.EMPTY}
    if not is_all_in:
        try:
            return _photo_page(request, course, student, name, status=status, entries=entries, outcomes=outcomes)
        except DatabaseFailure:
            # The receipt needs no database, and is just as true.
            pass
    title = "Submitted" if is_all_in else "Not everything was submitted"
    return page(request, "photo_receipt", title, status, name=name, outcomes=outcomes, entries=entries)


@router.post("/discard", name="student.photo_discard")
def discard(request: Request, course: TheCourse, student: TheStudent, form: Form, name: str) -> Response:
    drafts.discard_drafts(course, student, name)
    notice = "Your photograph is discarded. Any answers that you had submitted still stand."
    return redirect_with_notice(request, url_for(request, "student.photo", name=name), notice)


def _photo_page(
    request: Request,
    course: Course,
    student: Student,
    name: str,
    *,
    status: int = 200,
    error: str = "",
    entries: Sequence[Entry] = (),
    outcomes: Sequence[ProblemOutcome] = (),
) -> Response:
    checking = check(course, student, name, entries)
    assignment = checking.assignment
    variants = {}
    for problem in checking.problems:
        variants[problem.number] = shown_variant(assignment.problem(problem.number), course.settings.moment_side)
    return page(
        request,
        "photo",
        "Check your answers" if checking.problems else "Answer on paper",
        status,
        error=error,
        name=name,
        assignment=assignment,
        checking=checking,
        variants=variants,
        entries=entries,
        outcomes=outcomes,
        is_late=visibility.is_past_due(assignment),
        max_bytes=uploading.MAX_BYTES,
        box_field=box_field,
        cost_of=cost_of,
        effect_on_box=effect_on_box,
    )
