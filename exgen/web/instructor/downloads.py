"""What the instructor takes away: printed files, the report and the gradebook."""

from fastapi import Request, Response
from markupsafe import Markup

from exgen.course.assignments.printing import Document, Style, print_merged, print_to_cache
from exgen.course.course import Course
from exgen.course.marks.gradebook import gradebook
from exgen.course.marks.report import make_report
from exgen.course.marks.totals import class_assignments
from exgen.errors import ExgenError
from exgen.exchange.questions.export import zipped
from exgen.files import write_atomically
from exgen.sheets.layouts import Layout
from exgen.sheets.pages import render
from exgen.store import queries
from exgen.web.forms import Form, field
from exgen.web.instructor.common import INSTRUCTORS_ONLY, staff_router, title_of
from exgen.web.instructor.jobs import run_as_job, with_warnings
from exgen.web.responses import download, page, sentence
from exgen.web.sessions import TheCourse
from exgen.web.urls import url_for
from exgen.workers import Progress, Workers
from exgen.yaml_input.fields import check_word

router = staff_router()

_REPORT_FILE = "report.html"


@router.post("/assignments/{name}/print", name="printing.start")
def print_all(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    document = Document(check_word(field(form, "document"), tuple(Document)))
    layout = Layout(check_word(field(form, "layout") or Layout.COMPACT, tuple(Layout)))
    style = Style(layout, scannable="scannable" in form)
    assignments = class_assignments(course, name)
    is_merged = field(form, "packing") == "merged"
    ending = "pdf" if is_merged else "zip"
    target = course.cache / name / f"{document}.{ending}"

    def task(workers: Workers, progress: Progress) -> str:
        if is_merged:
            printed = print_merged(course, assignments, document, target, workers, progress, style)
        else:
            printed = print_to_cache(course, assignments, document, workers, progress, style)
            write_atomically(target, zipped({path.name: path.read_bytes() for path in printed.files}))
        return with_warnings("The file is ready.", printed.warnings)

    link = url_for(request, "printing.file", name=name, document=document, ending=ending)
    return run_as_job(request, course, form, f"Printing {document}", task, link)


def _made(course: Course, name: str, file: str) -> bytes:
    """A file that a job has left in the assignment's cache."""
    with course.database.reading() as session:
        path = course.cache / queries.assignment_named(session, name).name / file
    if not path.is_file():
        raise queries.NotFound("That has not been made yet. Start it from the assignment's page.")
    return path.read_bytes()


@router.get("/assignments/{name}/files/{document}.{ending}", name="printing.file")
def printed_file(course: TheCourse, name: str, document: Document, ending: str) -> Response:
    file = f"{document}.{check_word(ending, ('pdf', 'zip'))}"
    return download(_made(course, name, file), f"{name}-{file}")


@router.post("/assignments/{name}/report", name="report.start")
def start_report(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    assignments = class_assignments(course, name)

    def task(workers: Workers, progress: Progress) -> str:
        report = make_report(course, assignments, workers)
        html = render("listings.html", **vars(report))
        write_atomically(course.cache / name / _REPORT_FILE, html.encode())
        return "The report is ready."

    link = url_for(request, "report.show", name=name)
    return run_as_job(request, course, form, "Making the report", task, link)


@router.get("/assignments/{name}/report", name="report.show")
def show_report(request: Request, course: TheCourse, name: str) -> Response:
    # It was escaped when it was made.
    body = Markup(_made(course, name, _REPORT_FILE).decode())
    title = title_of(course, name)
    return page(request, "instructor/report", f"Report on {title}", name=name, assignment_title=title, body=body)


@router.get("/gradebook", name="gradebook", dependencies=INSTRUCTORS_ONLY)
def download_gradebook(
    request: Request,
    course: TheCourse,
    form: str = "csv",
    name: str = "",
    out_of: str = "",
    shown_for: str | None = None,
    anyway: bool = False,
) -> Response:
    """A page that offers a maximum and says how to import the file, or with `anyway` the file itself.

    The page sends back the maximum that it was `shown_for`. With another one its advice is stale, so it comes again.
    A script, which asks for no HTML, is stopped by warnings alone.
    """
    made = gradebook(course, name or None, form, Workers(1), _maximum(out_of))
    is_stale = shown_for is not None and shown_for != out_of
    is_browser = "text/html" in request.headers.get("accept", "")
    has_news = is_browser or bool(made.warnings)
    if is_stale or (has_news and not anyway):
        title = title_of(course, name) if name else "the whole term"
        return page(
            request,
            "instructor/gradebook",
            f"Gradebook of {title}",
            assignment_title=title,
            warnings=[sentence(warning) for warning in made.warnings],
            notice="The maximum is changed. The file is ready to download." if is_stale else "",
            instructions=made.instructions,
            form=form,
            name=name,
            out_of=out_of,
        )
    file = made.as_one_file(name, form)
    return download(file.data, file.name)


def _maximum(typed: str) -> float | None:
    if not typed.strip():
        return None
    try:
        return float(typed)
    except ValueError:
        raise ExgenError(f"the maximum must be a number such as 100, not '{typed[:30]}'.") from None
