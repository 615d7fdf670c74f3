"""One student's attempts beside the key, and the instructor's changes to marks."""

from fastapi import Request, Response

from exgen.course import adjusting
from exgen.course.assignment_file import Slot
from exgen.course.class_tables import key_text
from exgen.course.course import Course
from exgen.course.marks import Marking, class_papers, mark_paper
from exgen.course.regrading import regrade
from exgen.exchange.timestamps import read_moment
from exgen.files import write_atomically
from exgen.problems.template import parse_template
from exgen.store import queries
from exgen.web.instructor import identifier_of, instructor_router, number_in
from exgen.web.jobs import start_job
from exgen.web.responses import page
from exgen.web.sessions import Form, TheCourse, field
from exgen.workers import Progress, Workers

router = instructor_router("/assignments/{name}")


def _student_page(request: Request, course: Course, name: str, student_id: int, notice: str = "") -> Response:
    (paper,), mark = (
        class_papers(course, name, student := identifier_of(course, student_id)),
        course.settings.decimal_mark,
    )
    problems = []
    for work in paper.work:
        marking, standing = Marking(paper, work, mark), dict[str, str]()
        attempts = [
            (each, marking.marker.judge_all(standing := standing | dict(each.answers)), k not in marking.uncounted)
            for k, each in enumerate(work.attempts)
        ]
        problems.append((work, work.variant(), {part: key_text(key) for part, key in work.keys.items()}, attempts))
    context = {"paper": paper, "marks": mark_paper(paper, mark, diagnose=True), "problems": problems}
    history = adjusting.history(course, name, student)[::-1]
    return page(request, "instructor/student", paper.name, notice=notice, history=history, **context)


@router.get("/students/{student_id}")
def student(request: Request, course: TheCourse, name: str, student_id: int) -> Response:
    return _student_page(request, course, name, student_id)


@router.post("/students/{student_id}/override")
def override(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    part, points = field(form, "part"), None if "undo" in form else number_in(form, "points")
    said = adjusting.override(course, name, identifier_of(course, student_id), part, points, field(form, "reason"))
    return _student_page(request, course, name, student_id, said)


@router.post("/students/{student_id}/extend")
def extend(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    due = read_moment(text, course.zone, is_deadline=True) if (text := field(form, "due")) else None
    attempts = int(number_in(form, "attempts") or 0)
    said = adjusting.extend(course, name, identifier_of(course, student_id), due, attempts, undo="undo" in form)
    return _student_page(request, course, name, student_id, said)


@router.post("/students/{student_id}/redraw")
def redraw(request: Request, course: TheCourse, form: Form, name: str, student_id: int) -> Response:
    said = adjusting.redraw(course, name, identifier_of(course, student_id), int(number_in(form, "problem") or 0))
    return _student_page(request, course, name, student_id, said)


def _template_text(course: Course, name: str, number: int) -> str:
    with course.database.reading() as session:
        problems = queries.problems(session, queries.assignment_named(session, name))
    if not 0 < number <= len(problems):
        raise queries.NotFound("There is no such problem.")
    return problems[number - 1].template_text


@router.get("/regrade/{number}")
def regrade_form(request: Request, course: TheCourse, name: str, number: int, previewed: bool = False) -> Response:
    text, draft = _template_text(course, name, number), course.cache / name / f"regrade-{number}.yaml"
    text = draft.read_text(encoding="utf-8") if previewed and draft.is_file() else text
    return page(request, "instructor/regrade", f"Regrade problem {number}", name=name, text=text)


@router.post("/regrade/{number}")
def start_regrade(course: TheCourse, form: Form, name: str, number: int) -> Response:
    stored, text = _template_text(course, name, number), field(form, "template").replace("\r\n", "\n") + "\n"
    corrected = {number: Slot((parse_template(stored if text.strip() == stored.strip() else text, "template"),))}
    applies, never_lower, reason = field(form, "action") == "apply", "never_lower" in form, field(form, "reason")[:500]
    write_atomically(course.cache / name / f"regrade-{number}.yaml", text.encode())

    def work(workers: Workers, progress: Progress) -> str:
        done = regrade(
            course, name, corrected, workers, progress, apply=applies, never_lower=never_lower, reason=reason
        )
        moves = (f"{move.student} {move.name}: {move.before:g} → {move.after:g}" for move in done.moves)
        return "\n".join([done.summary, *moves])

    link = f"/instructor/assignments/{name}" + ("" if applies else f"/regrade/{number}?previewed=1")
    return start_job(course, f"{'Regrading' if applies else 'Preview of regrading'} problem {number}", work, link)
