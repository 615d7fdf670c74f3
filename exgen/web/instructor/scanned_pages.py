"""One scanned page: its picture, and what staff decide about it."""

from fastapi import Request, Response

from exgen.course.course import Course
from exgen.course.scans import held
from exgen.course.scans.kept_pages import page_image
from exgen.course.scans.showing import show_page
from exgen.errors import ExgenError
from exgen.scanning.extra import can_scan
from exgen.web.forms import Form, field
from exgen.web.instructor.common import number_in, staff_router
from exgen.web.responses import page, redirect_with_notice, sentence
from exgen.web.sessions import TheCourse
from exgen.web.side_work import read_aside
from exgen.web.urls import url_for

router = staff_router("/assignments/{name}/scans/pages/{page_id}")


def _page(request: Request, course: Course, name: str, page_id: int, status: int = 200, **context: object) -> Response:
    shown = show_page(course, name, page_id)
    title = f"Scanned page {page_id}"
    return page(
        request, "instructor/scanned_page", title, status, name=name, shown=shown, can_scan=can_scan(), **context
    )


def _to_report(request: Request, name: str, notice: str) -> Response:
    return redirect_with_notice(request, url_for(request, "scans.form", name=name), notice)


@router.get("", name="scans.show_page")
def show(request: Request, course: TheCourse, name: str, page_id: int) -> Response:
    return _page(request, course, name, page_id)


@router.get("/picture.jpg", name="scans.page")
def picture(course: TheCourse, name: str, page_id: int) -> Response:
    return Response(page_image(course, name, page_id), media_type="image/jpeg")


@router.post("/assign", name="scans.assign")
def assign(request: Request, course: TheCourse, form: Form, name: str, page_id: int) -> Response:
    try:
        number = number_in(form, "page")
        if number is not None and not number.is_integer():
            raise ExgenError("The page must be a whole number.")
        whole_number = None if number is None else int(number)
        notice = held.assign_page(course, name, page_id, field(form, "student"), whole_number, read_aside)
    except ExgenError as refusal:
        return _page(request, course, name, page_id, 400, typed=form, error=sentence(refusal))
    return _to_report(request, name, notice)


@router.post("/use", name="scans.use")
def use(request: Request, course: TheCourse, form: Form, name: str, page_id: int) -> Response:
    return _to_report(request, name, held.use_page(course, name, page_id))


@router.post("/count", name="scans.count")
def count(request: Request, course: TheCourse, form: Form, name: str, page_id: int) -> Response:
    return _to_report(request, name, held.count_page(course, name, page_id))


@router.post("/discard", name="scans.discard")
def discard(request: Request, course: TheCourse, form: Form, name: str, page_id: int) -> Response:
    return _to_report(request, name, held.discard_page(course, name, page_id))


@router.post("/restore", name="scans.restore")
def restore(request: Request, course: TheCourse, form: Form, name: str, page_id: int) -> Response:
    return _to_report(request, name, held.restore_page(course, name, page_id))
