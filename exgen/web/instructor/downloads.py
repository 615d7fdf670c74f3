"""What the instructor takes away: printed files, the report and the gradebook."""

from fastapi import Request, Response
from markupsafe import Markup

from exgen.course.assignments.printing import Document, print_merged, print_to_cache
from exgen.course.course import Course
from exgen.course.marks.gradebook import gradebook
from exgen.course.marks.report import make_report
from exgen.course.marks.totals import class_assignments
from exgen.errors import ExgenError
from exgen.exchange.questions.export import zipped
from exgen.files import write_atomically
from exgen.sheets.pages import render
from exgen.store import queries
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.jobs import start_job
from exgen.web.responses import download, page, sentence
from exgen.web.sessions import Form, TheCourse, field
from exgen.workers import Progress, Workers
from exgen.yaml_input.fields import check_word

router = instructor_router()


@router.post("/assignments/{name}/print")
def print_all(course: TheCourse, form: Form, name: str) -> Response:
    document, papers = Document(check_word(field(form, "document"), tuple(Document))), class_assignments(course, name)
    file = f"{document}.{'pdf' if field(form, 'packing') == 'merged' else 'zip'}"

    def work(workers: Workers, progress: Progress) -> str:
        if file.endswith("pdf"):
            printed = print_merged(course, papers, document, course.cache / name / file, workers, progress)
        else:
            printed = print_to_cache(course, papers, document, workers, progress)
            write_atomically(
                course.cache / name / file, zipped({path.name: path.read_bytes() for path in printed.files})
            )
        return "\n".join(["The file is ready.", *map(sentence, printed.warnings)])

    return start_job(course, f"Printing {document}", work, f"/instructor/assignments/{name}/files/{file}")


def _made(course: Course, name: str, file: str) -> bytes:
    with course.database.reading() as session:
        path = course.cache / queries.assignment_named(session, name).name / file
    if not path.is_file():
        raise queries.NotFound("That has not been made yet. Start it from the assignment's page.")
    return path.read_bytes()


@router.get("/assignments/{name}/files/{document}.{ending}")
def printed_file(course: TheCourse, name: str, document: Document, ending: str) -> Response:
    file = f"{document}.{check_word(ending, ('pdf', 'zip'))}"
    return download(_made(course, name, file), f"{name}-{file}")


@router.post("/assignments/{name}/report")
def start_report(course: TheCourse, form: Form, name: str) -> Response:
    papers = class_assignments(course, name)

    def work(workers: Workers, progress: Progress) -> str:
        report = render("listings.html", **vars(make_report(course, papers, workers)))
        write_atomically(course.cache / name / "report.html", report.encode())
        return "The report is ready."

    return start_job(course, "Making the report", work, f"/instructor/assignments/{name}/report")


@router.get("/assignments/{name}/report")
def report(request: Request, course: TheCourse, name: str) -> Response:
    # It was escaped when it was made.
    body = Markup(_made(course, name, "report.html").decode())
    return page(request, "instructor/report", f"Report on {name}", name=name, body=body)


@router.get("/gradebook")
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
        return page(
            request,
            "instructor/gradebook",
            f"Gradebook of {name or 'the whole term'}",
            warnings=[sentence(warning) for warning in made.warnings],
            notice="The maximum is changed. The file is ready to download." if is_stale else "",
            instructions=made.instructions,
            form=form,
            name=name,
            out_of=out_of,
        )
    ending = "xlsx" if form == "xlsx" else "csv"
    if "" in made.files:
        return download(made.files[""], f"{name or 'term'}-{form}.{ending}")
    return download(zipped({f"{label}.{ending}": data for label, data in made.files.items()}), f"term-{form}.zip")


def _maximum(typed: str) -> float | None:
    if not typed.strip():
        return None
    try:
        return float(typed)
    except ValueError:
        raise ExgenError(f"the maximum must be a number such as 100, not '{typed[:30]}'.") from None
