"""Issuing an assignment from one form, with no draft kept before it."""

from fastapi import Request, Response

from exgen.course.assignments import drafts
from exgen.course.assignments.drafts import DraftProblem
from exgen.errors import ExgenError
from exgen.web.forms import Form, field
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.drafts import start_issuing
from exgen.web.instructor.terms_form import settings_sent
from exgen.web.sessions import TheCourse

router = instructor_router()


@router.post("/assignments", name="assignment.issue")
def issue(request: Request, course: TheCourse, form: Form) -> Response:
    problems = [DraftProblem(id=str(each)) for each in form.getlist("problem")]
    if not problems:
        raise ExgenError("Tick at least one problem.")
    # A box that is not ticked leaves its rule unsaid.
    settings = {key: text for key, text in settings_sent(form).items() if key in form}
    draft = drafts.unsaved_draft(course, field(form, "name"), settings, problems)
    if drafts.file_of(course, draft.name).exists():
        raise ExgenError(f"The name {draft.name} is taken. Choose another.")
    return start_issuing(request, course, form, draft)
