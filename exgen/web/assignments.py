"""The instructor's page of one assignment: progress, dates, printing, answer tables, the report and the gradebook."""

from collections.abc import Sequence

from fastapi import Request, Response
from markupsafe import Markup

from exgen.course import adjusting, class_tables
from exgen.course.assigning import as_stored, assign
from exgen.course.course import Course
from exgen.course.marks import class_papers, grade
from exgen.course.printing import Document, print_merged, print_to_cache
from exgen.course.report import make_report
from exgen.course.submitting import Options, submit
from exgen.exchange.questions.export import zipped
from exgen.exchange.timestamps import DateOrder, local_time, read_moment
from exgen.files import write_atomically
from exgen.pairs import pairs
from exgen.problems.fields import check_word
from exgen.sheets.pages import render
from exgen.store import queries
from exgen.web.instructor import instructor_router, lines_of, uploaded
from exgen.web.jobs import start_job
from exgen.web.responses import download, page, sentence
from exgen.web.sessions import Form, TheCourse, field
from exgen.workers import Progress, Workers

router = instructor_router()


def assignment_page(
    request: Request, course: Course, name: str, notice: str = "", details: Sequence[str] = ()
) -> Response:
    with course.database.reading() as session:
        assignment = queries.assignment_named(session, name)
    papers = class_papers(course, name)
    context = {
        "assignment": assignment,
        "due": f"{local_time(assignment.due, course.zone):%Y-%m-%dT%H:%M}" if assignment.due else "",
        "rows": list(zip(papers, grade(course, papers, Workers(1), diagnose=False), strict=True)),
        "problems": next((paper.work for paper in papers if paper.work), []),
        "history": adjusting.history(course, name)[::-1][:50],
    }
    return page(request, "instructor/assignment", assignment.title, notice=notice, details=details, **context)


@router.get("/assignments/{name}")
def show(request: Request, course: TheCourse, name: str) -> Response:
    return assignment_page(request, course, name)


@router.post("/assignments/{name}/due")
def move_due(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    due = read_moment(text, course.zone, is_deadline=True) if (text := field(form, "due")) else None
    return assignment_page(request, course, name, adjusting.move_due(course, name, due))


@router.post("/assignments/{name}/release")
def release(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    return assignment_page(request, course, name, adjusting.release(course, name, undo="undo" in form))


@router.post("/assignments/{name}/drop")
def drop(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    return assignment_page(
        request, course, name, adjusting.drop(course, name, field(form, "part"), undo="undo" in form)
    )


@router.post("/assignments/{name}/answers")
def upload_answers(request: Request, course: TheCourse, form: Form, name: str) -> Response:
    order = DateOrder(check_word(text, tuple(DateOrder))) if (text := field(form, "date_order")) else None
    mapped = pairs(lines_of(form, "map"), "A question", at_last_sign=True)
    matches = pairs(lines_of(form, "match"), "A student")
    options = Options(order, mapped, matches, skip_unmatched="skip_unmatched" in form)
    receipt = submit(course, name, uploaded(form), options)
    details = [*map(sentence, receipt.warnings), *(f"{row} The row was not stored." for row in receipt.unmatched)]
    return assignment_page(request, course, name, receipt.summary, details)


@router.post("/assignments/{name}/latecomers")
def latecomers(course: TheCourse, form: Form, name: str) -> Response:
    file = as_stored(course, name)

    def work(workers: Workers, progress: Progress) -> str:
        return f"Issued to {len(assign(course, file, workers, progress).issued)} more student(s)."

    return start_job(course, "Issuing to latecomers", work, f"/instructor/assignments/{name}")


@router.post("/assignments/{name}/print")
def print_all(course: TheCourse, form: Form, name: str) -> Response:
    document, papers = Document(check_word(field(form, "document"), tuple(Document))), class_papers(course, name)
    file = f"{document}.{'pdf' if field(form, 'packing') == 'merged' else 'zip'}"

    def work(workers: Workers, progress: Progress) -> str:
        if file.endswith("pdf"):
            printed = print_merged(course, papers, document, course.cache / name, workers, progress)
            printed.files[0].replace(course.cache / name / file)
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
    papers = class_papers(course, name)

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
def gradebook(request: Request, course: TheCourse, form: str = "csv", name: str = "", anyway: bool = False) -> Response:
    files, warnings = class_tables.gradebook(course, name or None, form, Workers(1))
    if warnings and not anyway:
        return page(
            request,
            "instructor/gradebook",
            "Before you import it",
            warnings=map(sentence, warnings),
            form=form,
            name=name,
        )
    ending = "xlsx" if form == "xlsx" else "csv"
    if "" in files:
        return download(files[""], f"{name or 'term'}-{form}.{ending}")
    return download(zipped({f"{label}.{ending}": data for label, data in files.items()}), f"term-{form}.zip")
