"""Uploading a stack of answer pages, the report on what became of them, and undoing a scan."""

from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from fastapi import Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import FormData

from exgen.course.course import Course
from exgen.course.scans import stacks, undoing
from exgen.course.scans.report import report_within
from exgen.course.scans.reviewing import count_in_review
from exgen.errors import ExgenError
from exgen.exchange.timestamps import read_moment
from exgen.scanning import limits
from exgen.scanning.extra import can_scan, require_extra
from exgen.sentences import counted
from exgen.store import queries
from exgen.web.forms import Form, require_token
from exgen.web.instructor.common import INSTRUCTORS_ONLY, staff_router, title_of
from exgen.web.instructor.jobs import run_as_job, with_warnings
from exgen.web.responses import page, redirect_with_notice
from exgen.web.scan_uploads import MAX_UPLOAD_BYTES, StackForm
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

router = staff_router("/assignments/{name}/scans")


@router.get("", name="scans.form")
def show(request: Request, course: TheCourse, name: str) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
        report = report_within(course, session, assignment)
        in_review = count_in_review(session, assignment, course.settings.decimal_mark)
    return page(
        request,
        "instructor/scans",
        "Scanned pages",
        assignment=assignment,
        report=report,
        in_review=in_review,
        can_scan=can_scan(),
        limits=limits,
        counted=counted,
        max_bytes=MAX_UPLOAD_BYTES,
    )


@router.post("", name="scans.upload")
async def upload(request: Request, course: TheCourse, name: str) -> Response:
    require_extra()
    title = await run_in_threadpool(title_of, course, name)
    with ExitStack() as clearing:
        folder = Path(clearing.enter_context(TemporaryDirectory(prefix="exgen-stack-")))
        form = StackForm(folder)
        await form.receive(request)
        require_token(request, form.field("token"))
        return await run_in_threadpool(_start_reading, request, course, name, title, form, clearing)


def _start_reading(
    request: Request, course: Course, name: str, title: str, form: StackForm, clearing: ExitStack
) -> Response:
    """Once the job has started, it is the job that clears the files away."""
    if not form.files:
        raise ExgenError("Choose a file first.")
    handed_in = form.field("submitted_at")
    submitted_at = read_moment(handed_in, course.zone) if handed_in else None
    jobs_clearing = clearing.pop_all()

    def task(workers: Workers, progress: Progress) -> str:
        with jobs_clearing:
            receipt = stacks.scan(course, name, form.files, workers, progress, submitted_at)
        # A job's message outlasts the erasure of a student, so it names none.
        attention = ["Some pages are missing or need attention. Continue to see which."] if receipt.concerns else []
        return with_warnings(receipt.summary, [*receipt.warnings, *attention])

    # Every upload is a job of its own, since another with the same file names may hold other pages.
    asked = FormData([("first file", str(form.files[0].path))])
    try:
        return run_as_job(request, course, asked, f"Scanning {title}", task, url_for(request, "scans.form", name=name))
    except BaseException:
        jobs_clearing.close()
        raise


@router.get("/{number}/undo", name="scans.ask_to_undo", dependencies=INSTRUCTORS_ONLY)
def ask_to_undo(request: Request, course: TheCourse, name: str, number: int) -> Response:
    losses = undoing.preview_undo(course, name, number)
    return page(request, "instructor/undo_scan", f"Undo scan {number}", name=name, losses=losses)


@router.post("/{number}/undo", name="scans.undo", dependencies=INSTRUCTORS_ONLY)
def undo(request: Request, course: TheCourse, form: Form, name: str, number: int) -> Response:
    notice = undoing.undo_scan(course, name, number)
    return redirect_with_notice(request, url_for(request, "scans.form", name=name), notice)
