"""The course's assignments: listing, issuing, editing, regrading and withdrawing them."""

from typing import Literal

from pydantic import Field

from exgen.course.assignments import drafts, withdrawing
from exgen.course.assignments.assigning import Issue
from exgen.course.assignments.assignment_file import MAX_PROBLEMS, Slot
from exgen.course.assignments.editing import Edit, Edited, edit_assignment
from exgen.course.assignments.entries import flat_settings
from exgen.course.assignments.latecomers import CatchUp, Latecomer, catch_up, latecomers
from exgen.course.assignments.listing import Listed, list_assignments
from exgen.course.marks import adjusting
from exgen.course.marks.regrading import Regrade, RegradeOptions, corrected_by_text, regrade
from exgen.errors import ExgenError
from exgen.web.api.callers import INSTRUCTORS_TOKEN_ONLY, Done, Sent, staff_api
from exgen.web.api.drafts import Problems, Settings, draft_problems
from exgen.web.sessions import TheCourse
from exgen.workers import Workers

router = staff_api()


class NewAssignment(Sent):
    name: str
    settings: Settings = Field(default_factory=dict)
    problems: Problems


class Previewable(Sent):
    """Without `apply` it is a preview. `previewed` is a preview's `seal`, and holds the change to that preview."""

    apply: bool = False
    never_lower: bool = False
    reason: str = Field("", max_length=500)
    previewed: str | None = None


class AssignmentEdit(Previewable):
    """Templates go by their ids in the bank. `replace` and `points` go by problem number."""

    settings: Settings = Field(default_factory=dict)
    add: list[str] = Field(default_factory=list, max_length=MAX_PROBLEMS)
    replace: dict[int, str] = Field(default_factory=dict, max_length=MAX_PROBLEMS)
    points: dict[int, float | None] = Field(default_factory=dict)


class Correction(Previewable):
    problem: int | None = None
    template: str | None = Field(None, description="The corrected template's text.")
    marking: Literal["strict", "lenient"] | None = None


class Dropping(Sent):
    part: str
    undo: bool = False


@router.get("/course/assignments")
def list_for_staff(course: TheCourse, withdrawn: bool = False) -> list[Listed]:
    return list_assignments(course, withdrawn=withdrawn)


@router.post("/assignments", dependencies=INSTRUCTORS_TOKEN_ONLY)
def issue_assignment(course: TheCourse, sent: NewAssignment) -> Issue:
    """Issues a new assignment at once, with no draft."""
    draft = drafts.unsaved_draft(course, sent.name, flat_settings(sent.settings), draft_problems(sent.problems))
    with Workers() as workers:
        return drafts.issue_draft(course, draft, workers)


@router.post("/assignments/{name}/edit", dependencies=INSTRUCTORS_TOKEN_ONLY)
def edit_issued(course: TheCourse, name: str, sent: AssignmentEdit) -> Edited:
    bank = course.bank
    edit = Edit(
        settings=sent.settings,
        added=[Slot.from_bank(bank, template) for template in sent.add],
        replaced={number: Slot.from_bank(bank, template) for number, template in sent.replace.items()},
        points=sent.points,
        never_lower=sent.never_lower,
        reason=sent.reason,
        apply=sent.apply,
        previewed=sent.previewed,
    )
    with Workers() as workers:
        return edit_assignment(course, name, edit, workers)


@router.post("/assignments/{name}/regrade", dependencies=INSTRUCTORS_TOKEN_ONLY)
def regrade_assignment(course: TheCourse, name: str, sent: Correction) -> Regrade:
    """With no template and no marking, the course's own templates are read again."""
    corrected = {}
    if sent.problem is not None and sent.template is not None:
        corrected = corrected_by_text(course, name, sent.problem, sent.template)
    elif sent.problem is not None or sent.template is not None:
        raise ExgenError("`problem` and `template` go together.")
    options = RegradeOptions(
        marking=sent.marking,
        apply=sent.apply,
        never_lower=sent.never_lower,
        reason=sent.reason,
        previewed=sent.previewed,
    )
    with Workers() as workers:
        return regrade(course, name, corrected, options, workers)


@router.post("/assignments/{name}/drop", dependencies=INSTRUCTORS_TOKEN_ONLY)
def drop_part(course: TheCourse, name: str, sent: Dropping) -> Done:
    return Done(message=adjusting.drop(course, name, sent.part, undo=sent.undo))


@router.post("/assignments/{name}/withdraw", dependencies=INSTRUCTORS_TOKEN_ONLY)
def withdraw(course: TheCourse, name: str) -> Done:
    change = withdrawing.withdraw(course, name)
    return Done(message=change.message, warnings=change.warnings)


@router.post("/assignments/{name}/reinstate", dependencies=INSTRUCTORS_TOKEN_ONLY)
def reinstate(course: TheCourse, name: str) -> Done:
    return Done(message=withdrawing.reinstate(course, name))


@router.get("/latecomers")
def list_latecomers(course: TheCourse, assignment: str | None = None) -> list[Latecomer]:
    return latecomers(course, assignment)


@router.post("/latecomers", dependencies=INSTRUCTORS_TOKEN_ONLY)
def issue_to_latecomers(course: TheCourse, assignment: str | None = None) -> CatchUp:
    """Gives them their variants of one assignment, or of all."""
    with Workers() as workers:
        return catch_up(course, assignment, workers)
