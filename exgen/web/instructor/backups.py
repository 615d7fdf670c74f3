"""The pages of a course's backups."""

from fastapi import Depends, Request, Response
from starlette.datastructures import UploadFile

from exgen.course.admin import backups, kept_backups
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.web.forms import Form
from exgen.web.guards import MAX_BODY, allow_body
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import run_as_job
from exgen.web.responses import download, page, redirect, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers

router = instructor_router("/settings/backups")


def _backups_page(request: Request, course: Course, error: str = "") -> Response:
    return page(
        request,
        "instructor/backups",
        "Backups",
        400 if error else 200,
        backups=kept_backups.kept_backups(course),
        largest=kept_backups.MAX_UPLOAD_BYTES,
        error=error,
    )


@router.get("", name="backups.show")
def show(request: Request, course: TheCourse) -> Response:
    return _backups_page(request, course)


@router.post("", name="backups.make")
def make(request: Request, course: TheCourse, form: Form) -> Response:
    def task(workers: Workers, progress: Progress) -> str:
        backups.back_up(course)
        return "The backup is made. Download it from the list, so that you have a copy away from the server."

    return run_as_job(request, course, form, "Making a backup", task, url_for(request, "backups.show"))


async def _allow_a_backup(request: Request) -> None:
    allow_body(request, kept_backups.MAX_UPLOAD_BYTES + MAX_BODY)


@router.post("/upload", name="backups.upload", dependencies=[Depends(_allow_a_backup)])
def upload(request: Request, course: TheCourse, form: Form) -> Response:
    file = form.get("file")
    if not isinstance(file, UploadFile) or not file.filename:
        return _backups_page(request, course, "Choose a file first.")
    try:
        kept = kept_backups.keep_uploaded(course, file.file.read())
    except ExgenError as refusal:
        return _backups_page(request, course, sentence(refusal))
    return redirect(url_for(request, "backups.check", backup=kept.name))


@router.get("/{backup}/file", name="backups.file")
def file(course: TheCourse, backup: str) -> Response:
    return download(kept_backups.path_of(course, backup).read_bytes(), backup)


@router.get("/{backup}/restore", name="backups.check")
def check(request: Request, course: TheCourse, backup: str) -> Response:
    path = kept_backups.path_of(course, backup)
    losses = [sentence(loss) for loss in backups.preview_restore(course, path)]
    return page(request, "instructor/restore", "Restore a backup", backup=kept_backups.described(path), losses=losses)


@router.post("/{backup}/restore", name="backups.restore")
def restore(request: Request, course: TheCourse, form: Form, backup: str) -> Response:
    """It is no job, and answers with a page at once, since it replaces the jobs and perhaps its sender's account."""
    restored = backups.restore(course.folder, kept_backups.path_of(course, backup))
    warnings = [sentence(warning) for warning in restored.warnings]
    return page(request, "instructor/restored", "The backup is restored", warnings=warnings)


@router.get("/{backup}/delete", name="backups.ask_to_delete")
def ask_to_delete(request: Request, course: TheCourse, backup: str) -> Response:
    kept = kept_backups.described(kept_backups.path_of(course, backup))
    return page(request, "instructor/delete_backup", "Delete a backup", backup=kept)


@router.post("/{backup}/delete", name="backups.delete")
def delete(request: Request, course: TheCourse, form: Form, backup: str) -> Response:
    return redirect_with_notice(request, url_for(request, "backups.show"), kept_backups.delete_backup(course, backup))
