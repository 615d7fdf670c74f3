"""The page that shows whose marks a change would move, which edits and regrades share."""

from collections.abc import Sequence

from fastapi import Request, Response
from starlette.datastructures import FormData

from exgen.course.assignments.editing import Edited
from exgen.course.marks.regrading import Regrade
from exgen.web.forms import field
from exgen.web.instructor.common import title_of
from exgen.web.responses import page, sentence
from exgen.web.sessions import course_of

MAX_REASON = 500
_OF_THE_PAGE_ITSELF = ("token", "action", "previewed", "never_lower")


def never_lowers(form: FormData) -> bool:
    """The preview's own buttons outrank the tick that it carries."""
    action = field(form, "action")
    return action == "keep" or ("never_lower" in form and action != "let-fall")


def fields_to_carry(form: FormData) -> list[tuple[str, str]]:
    """What the preview sends back, so that it is this change that is applied."""
    fields = [(name, str(value)) for name, value in form.multi_items() if name not in _OF_THE_PAGE_ITSELF]
    return [*fields, ("never_lower", "on")] if never_lowers(form) else fields


def preview_page(
    request: Request,
    name: str,
    preview: Edited | Regrade,
    *,
    action: str,
    fields: Sequence[tuple[str, str]],
    error: str = "",
    new_templates: Sequence[str] = (),
) -> Response:
    """`action` is the address that takes the `fields` again. `new_templates` are ids in the bank, to link to."""
    return page(
        request,
        "instructor/changes",
        "Check the change",
        409 if error else 200,
        name=name,
        assignment_title=title_of(course_of(request), name),
        preview=preview,
        action=action,
        fields=fields,
        never_lower="never_lower" in dict(fields),
        new_templates=new_templates,
        error=error,
        cautions=[sentence(warning) for warning in preview.warnings],
    )
