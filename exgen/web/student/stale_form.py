"""A form that was opened before the latest attempt, as in another tab.

Its boxes hold the answers of that time. One that the student has not touched must not undo a newer answer.
"""

from starlette.datastructures import FormData

from exgen.course.marks.marking import Marking
from exgen.errors import ExgenError
from exgen.web.forms import field
from exgen.web.sessions import MAX_ID_DIGITS
from exgen.web.student.answer_form import answer_fields, answers_in, fields_of, form_of, part_of_field


class StaleForm(ExgenError):
    """`fresh` is the form with the newer answers in the boxes that were left alone."""

    def __init__(self, fresh: FormData) -> None:
        super().__init__(
            "You have submitted other answers since this page was opened, so nothing was submitted and no attempt "
            "was used. The boxes that you left alone now show those answers. Check them, and submit again."
        )
        self.fresh = fresh


def require_fresh(form: FormData, marking: Marking) -> None:
    digits = field(form, "attempts_seen")[:MAX_ID_DIGITS]
    if not digits.isdecimal():
        return
    seen = [standing for standing in marking.standings if standing.index < int(digits)]
    if not seen or seen[-1] is marking.latest:
        return
    keys = marking.marker.keys
    latest = fields_of(marking.latest.answers, keys, marking.marker.rules)
    shown_then = answers_in(fields_of(seen[-1].answers, keys, marking.marker.rules), keys)
    shown_now = answers_in(latest, keys)
    typed = answers_in(form, keys)
    stale = {part for part, text in typed.items() if text and text == shown_then[part] and text != shown_now[part]}
    if stale:
        kept = [(name, text) for name, text in answer_fields(form) if part_of_field(name, keys) not in stale]
        newer = [(name, text) for name, text in answer_fields(latest) if part_of_field(name, keys) in stale]
        raise StaleForm(form_of([*kept, *newer]))
