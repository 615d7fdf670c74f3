"""Seeing a draft before it is issued: on paper, and on the page that students answer on. Nothing is stored."""

from typing import Annotated

from fastapi import Query, Request, Response

from exgen.course.assignments.printing import Document, print_once
from exgen.course.assignments.samples import for_trying, sample_of, with_attempt
from exgen.course.course import Course
from exgen.course.drawing import SEEDS
from exgen.sheets.solutions import SolvedProblem
from exgen.store.queries import NotFound
from exgen.store.student_work import StudentAssignment
from exgen.web.forms import Form
from exgen.web.instructor.common import instructor_router
from exgen.web.responses import download, page
from exgen.web.sessions import TheCourse
from exgen.web.student.answer_form import Echo, answers_in, copy_name, echoes
from exgen.web.student.problems import Reply, Viewing, problem_context, reading_rules
from exgen.web.urls import url_for

router = instructor_router("/drafts/{name}")


Seed = Annotated[int, Query(ge=1, le=SEEDS)]


@router.get("/preview", name="draft.preview")
def preview(request: Request, course: TheCourse, name: str, seed: Seed = 1) -> Response:
    sample = sample_of(course, name, seed)
    variants = [problem.variant().drawn_with(course.settings.moment_side) for problem in sample.problems]
    return page(
        request,
        "instructor/draft_preview",
        f"Preview of {sample.title}",
        sample=sample,
        variants=variants,
        solved=[SolvedProblem.of(variant) for variant in variants],
        seed=seed,
        next_seed=seed % SEEDS + 1,
    )


@router.get("/preview/{document}.pdf", name="draft.pdf")
def pdf(course: TheCourse, name: str, document: Document, seed: Seed = 1) -> Response:
    if document is Document.FEEDBACK:
        raise NotFound("A draft has no marked sheets.")
    return download(print_once(course, sample_of(course, name, seed), document), f"{name}-sample-{document}.pdf")


def _students_page(request: Request, course: Course, sample: StudentAssignment, number: int, seed: int) -> Response:
    def link(route: str, number: int) -> str:
        return url_for(request, route, name=sample.name, number=number, query={"seed": seed})

    viewing = Viewing(
        back=url_for(request, "draft.edit", name=sample.name),
        problems={problem.number: link("draft.view", problem.number) for problem in sample.problems},
        check=link("draft.try", number) + "#status",
        echo=link("draft.echo", number),
    )
    context = problem_context(request, course, sample, number, Reply())
    # Typing that the browser keeps must not come back under other numbers.
    copy = copy_name(request, request.url.path, sample.problem(number).values)
    own = {"viewing": viewing, "copy_name": copy, "seed": seed, "next_seed": seed % SEEDS + 1}
    return page(request, "instructor/draft_view", "", **(context | own))


@router.get("/view/{number}", name="draft.view")
def view(request: Request, course: TheCourse, name: str, number: int, seed: Seed = 1) -> Response:
    return _students_page(request, course, for_trying(sample_of(course, name, seed)), number, seed)


@router.post("/view/{number}", name="draft.try")
def try_answers(request: Request, course: TheCourse, form: Form, name: str, number: int, seed: Seed = 1) -> Response:
    sample = for_trying(sample_of(course, name, seed))
    answers = answers_in(form, sample.problem(number).keys)
    return _students_page(request, course, with_attempt(sample, number, answers), number, seed)


@router.post("/view/{number}/echo", name="draft.echo")
def echo(course: TheCourse, form: Form, name: str, number: int, seed: Seed = 1) -> dict[str, Echo]:
    sample = sample_of(course, name, seed)
    return echoes(form, sample.problem(number).keys, reading_rules(course, sample))
