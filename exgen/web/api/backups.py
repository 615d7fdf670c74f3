"""A course's backups, for programs."""

from typing import Annotated

from fastapi import Depends, Request, Response

from exgen.course.admin import backups, kept_backups
from exgen.course.admin.kept_backups import KeptBackup
from exgen.web.api.callers import Done, Sent, instructor_api
from exgen.web.guards import allow_body
from exgen.web.responses import download, sentence
from exgen.web.sessions import TheCourse

router = instructor_api("/backups")


class Restoring(Sent):
    apply: bool = False


async def _sent_file(request: Request) -> bytes:
    allow_body(request, kept_backups.MAX_UPLOAD_BYTES)
    return await request.body()


@router.get("")
def list_backups(course: TheCourse) -> list[KeptBackup]:
    return kept_backups.kept_backups(course)


@router.post("")
def make_backup(course: TheCourse) -> KeptBackup:
    return kept_backups.described(backups.back_up(course))


@router.post("/upload")
def upload_backup(course: TheCourse, data: Annotated[bytes, Depends(_sent_file)]) -> KeptBackup:
    """The body is the backup's file. It joins the list, and is not restored."""
    return kept_backups.keep_uploaded(course, data)


@router.get("/{backup}")
def download_backup(course: TheCourse, backup: str) -> Response:
    return download(kept_backups.path_of(course, backup).read_bytes(), backup)


@router.post("/{backup}/restore")
def restore_backup(course: TheCourse, backup: str, sent: Restoring) -> Done:
    """Without `apply`, the warnings say what would be lost, and nothing changes."""
    path = kept_backups.path_of(course, backup)
    if sent.apply:
        message = "The backup is restored. Your token works only if the backup has it."
        warnings = backups.restore(course.folder, path).warnings
    else:
        message = "Nothing is restored yet."
        warnings = backups.preview_restore(course, path)
    return Done(message=message, warnings=[sentence(warning) for warning in warnings])


@router.delete("/{backup}")
def delete_backup(course: TheCourse, backup: str) -> Done:
    return Done(message=kept_backups.delete_backup(course, backup))
