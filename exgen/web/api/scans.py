"""Scanning a stack, and settling its pages, for programs."""

from collections.abc import AsyncIterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

from fastapi import Depends, Query, Request, Response
from fastapi.responses import JSONResponse

from exgen.course.scans import held, stacks
from exgen.course.scans.kept_pages import page_image
from exgen.course.scans.report import ScanReport, scan_report
from exgen.course.scans.stacks import ScanReceipt
from exgen.course.scans.undoing import undo_scan
from exgen.exchange.timestamps import read_moment
from exgen.scanning.extra import require_extra
from exgen.scanning.readings import ScanFile
from exgen.web.api.callers import INSTRUCTORS_TOKEN_ONLY, Done, Sent, staff_api
from exgen.web.responses import sentence
from exgen.web.scan_uploads import MAX_FILE_NAME, receive_file
from exgen.web.sessions import TheCourse
from exgen.web.side_work import read_aside
from exgen.web.waiting import spare_thread
from exgen.workers import Workers

router = staff_api("/assignments/{name}/scans")


class Assigning(Sent):
    student: str
    page: int | None = None


async def _sent_file(
    request: Request,
    file: Annotated[str, Query(min_length=1, max_length=MAX_FILE_NAME, description="Its name, such as stack.pdf.")],
) -> AsyncIterator[ScanFile]:
    require_extra()
    with TemporaryDirectory(prefix="exgen-stack-") as folder:
        yield await receive_file(request, Path(folder), file)


@router.post("", response_model=ScanReceipt)
def scan_stack(
    course: TheCourse,
    name: str,
    sent: Annotated[ScanFile, Depends(_sent_file)],
    submitted_at: Annotated[str | None, Query(description="When the pages were handed in.")] = None,
) -> ScanReceipt | Response:
    """Reads the PDF or picture that is the request's body, and answers when that ends."""
    handed_in = read_moment(submitted_at, course.zone) if submitted_at else None
    try:
        with spare_thread(), Workers() as workers:
            return stacks.scan(course, name, [sent], workers, submitted_at=handed_in)
    except stacks.Interrupted as error:
        # The usual refusal would say that all is stored, and need not be sent again.
        return JSONResponse({"detail": sentence(error), "stored": None}, 503)


@router.get("")
def report_on_scans(course: TheCourse, name: str) -> ScanReport:
    return scan_report(course, name)


@router.delete("/{number}", dependencies=INSTRUCTORS_TOKEN_ONLY)
def undo_stack(course: TheCourse, name: str, number: int) -> Done:
    return Done(message=undo_scan(course, name, number))


@router.get("/pages/{page_id}/picture.jpg")
def scanned_picture(course: TheCourse, name: str, page_id: int) -> Response:
    return Response(page_image(course, name, page_id), media_type="image/jpeg")


@router.post("/pages/{page_id}/assign")
def assign_scanned_page(course: TheCourse, name: str, page_id: int, sent: Assigning) -> Done:
    """`page` says which of the student's answer pages it is, if they have several."""
    return Done(message=held.assign_page(course, name, page_id, sent.student, sent.page, read_aside))


@router.post("/pages/{page_id}/use")
def use_scanned_page(course: TheCourse, name: str, page_id: int) -> Done:
    """A repeated page takes the place of the copy that counts."""
    return Done(message=held.use_page(course, name, page_id))


@router.post("/pages/{page_id}/count")
def count_scanned_page(course: TheCourse, name: str, page_id: int) -> Done:
    """A page from before a redraw counts for the student's present numbers."""
    return Done(message=held.count_page(course, name, page_id))


@router.post("/pages/{page_id}/discard")
def discard_scanned_page(course: TheCourse, name: str, page_id: int) -> Done:
    return Done(message=held.discard_page(course, name, page_id))


@router.post("/pages/{page_id}/restore")
def restore_scanned_page(course: TheCourse, name: str, page_id: int) -> Done:
    """Brings back a page that was discarded."""
    return Done(message=held.restore_page(course, name, page_id))
