"""Issuing an assignment from one form, with no draft kept before it."""

from fastapi import Request, Response

from exgen.course.assignments import drafts
from exgen.course.assignments.drafts import DraftProblem, DraftRecord
from exgen.course.assignments.entries import read_entries
from exgen.errors import ExgenError
from exgen.store.tables import utc_now
from exgen.web.forms import Form, field
from exgen.web.instructor.common import instructor_router
from exgen.web.instructor.drafts import start_issuing
from exgen.web.instructor.terms_form import settings_sent
from exgen.web.sessions import TheCourse

router = instructor_router()


@router.post("/assignments", name="assignment.issue")
def issue(request: Request, course: TheCourse, form: Form) -> Response:
    """A problem is named by its id only, so that no form can name a path."""
    bank = course.bank
    problems = [DraftProblem(id=bank.by_id(str(each)).id) for each in form.getlist("problem")]
    if not problems:
        raise ExgenError("Tick at least one problem.")
    # A box that is not ticked leaves its rule unsaid.
    settings = {key: text for key, text in settings_sent(form).items() if key in form}
    name = field(form, "name")
    draft = DraftRecord(name, settings.get("title") or name, settings, problems, updated_at=utc_now())
    # This checks the name too, before it is looked for among the files.
    read_entries(course, draft.entries)
    if drafts.file_of(course, name).exists() or name in [each.name for each in drafts.list_drafts(course)]:
        raise ExgenError(f"The name {name} is taken. Choose another.")
    return start_issuing(request, course, form, draft)
