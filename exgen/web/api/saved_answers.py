"""A student's saved answers, and their earlier attempts."""

from datetime import UTC, datetime

from fastapi import APIRouter, Request
from pydantic import BaseModel, Field

from exgen.course.marks.marking import marking_of
from exgen.course.submissions import saving, visibility
from exgen.course.submissions.answering import require_generation, why_unreadable
from exgen.course.submissions.earlier_attempts import EarlierAttempt, earlier_attempts
from exgen.course.submissions.saving import Saved, Typing
from exgen.files import storable
from exgen.store.student_work import StudentProblem
from exgen.web.api.callers import Sent, Subject
from exgen.web.arrival import arrived_at
from exgen.web.sessions import TheCourse
from exgen.web.student.answer_form import answer_fields, answers_in, changed_parts, fields_of, form_of

router = APIRouter(prefix="/api/assignments/{name}/problems/{number}")


class SavedTyping(BaseModel):
    typed: dict[str, str] = Field(description="By part. It is empty if nothing differs from what was submitted.")
    answers: dict[str, str] = Field(description="Those that can be read. They count if a time limit runs out.")
    saved_at: datetime | None
    revision: str
    generation: int


class SaveReply(SavedTyping):
    unreadable: dict[str, str] = Field(description="Why, by part. None counts, and a diagram or choice is not kept.")


class NewTyping(Sent):
    answers: dict[str, str] = Field(description="Typed text by part. Parts left out show their submitted answers.")
    generation: int | None = Field(None, description="If given, it is refused after a redraw.")
    replaces: str | None = Field(None, description="If given, it is refused unless this is the saved `revision`.")


def _as_json(saved: Saved, problem: StudentProblem) -> SavedTyping:
    typed = answers_in(form_of(saved.fields), problem.keys)
    return SavedTyping(
        typed={part: text for part, text in typed.items() if text},
        answers=dict(saved.answers),
        saved_at=saved.at.replace(tzinfo=UTC) if saved.at else None,
        revision=saved.revision,
        generation=problem.generation,
    )


@router.get("/saved")
def saved_answers(course: TheCourse, who: Subject, name: str, number: int) -> SavedTyping:
    """What the student has typed since they last submitted."""
    assignment = visibility.own_assignment(course, who, name)
    problem = assignment.problem(number)
    return _as_json(saving.saved_in(course, [assignment])[problem.variant_id], problem)


@router.put("/saved")
def save_answers(
    request: Request, course: TheCourse, who: Subject, name: str, number: int, sent: NewTyping
) -> SaveReply:
    """It uses no attempt. 409 means closed, redrawn or outdated. What cannot be read does not stop the rest."""
    assignment = visibility.own_assignment(course, who, name, arrived_at(request))
    problem = assignment.problem(number)
    require_generation(problem, sent.generation)
    marking = marking_of(assignment, problem, course.settings.decimal_mark)
    standing = marking.latest.answers
    given = {problem.part_named(part): storable(text) for part, text in sent.answers.items()}
    answers = standing | given
    keys = marking.marker.keys
    form = fields_of(answers, keys, marking.marker.rules)
    has_changes = bool(changed_parts(form, fields_of(standing, keys, marking.marker.rules), keys))
    typing = Typing(
        fields=answer_fields(form) if has_changes else [],
        answers=answers if has_changes else {},
        generation=sent.generation,
        replaces=None if sent.replaces is None else [sent.replaces],
    )
    saved = _as_json(saving.save(course, marking, typing, arrived_at(request)), problem)
    filled = {part: text for part, text in given.items() if text.strip()}
    return SaveReply(**saved.model_dump(), unreadable=why_unreadable(filled, marking))


@router.get("/attempts")
def attempts(course: TheCourse, who: Subject, name: str, number: int) -> list[EarlierAttempt]:
    """Oldest first. Verdicts and scores are null until the rules show them."""
    return earlier_attempts(course, visibility.own_assignment(course, who, name), number)
