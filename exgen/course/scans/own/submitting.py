"""Submitting what a student has checked. Each problem is taken or refused by itself, all in one transaction."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.course.marks.marking import Marking, marking_of
from exgen.course.scans.own import sent_boxes
from exgen.course.scans.own.checking import Entry, is_new, revision_of
from exgen.course.scans.own.drafts import Draft, drafts_of
from exgen.course.scans.own.sent_boxes import Handed
from exgen.course.submissions import visibility
from exgen.course.submissions.answering import Closed, NotRead, Refill, send_attempt
from exgen.course.submissions.resending import TurnedAway, keeps_time, record_if_late
from exgen.errors import ExgenError
from exgen.grading.handwriting import is_marked_from_picture
from exgen.store.tables import Student

_CHANGED = (
    "Your answers, your photograph or the problem have changed since these readings were shown. "
    "Check them again before you submit."
)
_GONE = "That photograph has been submitted or discarded, or the problem has changed. Upload it again, or type these."
_UNREADABLE = "An answer could not be read. That cost no attempt."


class Result(StrEnum):
    SUBMITTED = "submitted"
    # The same was submitted before, as by the first of two clicks.
    UNCHANGED = "unchanged"
    LEFT_OUT = "left_out"
    EMPTY = "empty"
    REFUSED = "refused"


@dataclass(frozen=True)
class ProblemOutcome:
    """Only a refusal has a `reason`. `unreadable` adds to it, by part."""

    problem: int
    result: Result
    reason: str = ""
    unreadable: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Press:
    """One press of the button, which arrived `at` this time. The rest are as `send_attempt` takes them."""

    entries: Sequence[Entry]
    at: datetime
    turned_away: TurnedAway | None = None
    refill: Refill | None = None


def submit(course: Course, student: Student, name: str, press: Press) -> list[ProblemOutcome]:
    """If the database fails, none of it is stored."""
    numbers = [entry.problem for entry in press.entries]
    if len(set(numbers)) < len(numbers):
        raise ExgenError("Give each problem once.")
    with course.database.transaction() as session:
        submission = _Submission(course, session, student, name, press)
        outcomes = [submission.take(entry) for entry in press.entries]
        sent_boxes.store(session, submission.assignment, submission.handed)
    return outcomes


class _Submission:
    """Every refusal of a problem comes before anything of that problem is written."""

    def __init__(self, course: Course, session: Session, student: Student, name: str, press: Press) -> None:
        self.course = course
        self.session = session
        self.student = student
        self.press = press
        self.assignment = visibility.assignment_within(session, student, name, press.at)
        self.drafts = drafts_of(session, self.assignment)
        self.handed: list[Handed] = []

    def take(self, entry: Entry) -> ProblemOutcome:
        if entry.is_left_out:
            return ProblemOutcome(entry.problem, Result.LEFT_OUT)
        if not entry.answers and not entry.drawn:
            return ProblemOutcome(entry.problem, Result.EMPTY)
        try:
            return ProblemOutcome(entry.problem, self._send(entry))
        except NotRead as refusal:
            return ProblemOutcome(entry.problem, Result.REFUSED, _UNREADABLE, refusal.reasons)
        except Closed as refusal:
            return ProblemOutcome(entry.problem, Result.REFUSED, str(refusal))

    def _send(self, entry: Entry) -> Result:
        draft = self.drafts.get(entry.problem)
        if draft is None:
            if self._was_submitted(entry):
                return Result.UNCHANGED
            raise Closed(_GONE)
        turned_away = self._ticket_for(entry, draft)
        at = turned_away.first_at if turned_away else self.press.at
        marking = self._marking(entry.problem, at)
        if entry.revision != revision_of(marking, draft):
            raise Closed(_CHANGED)
        _require_boxes(entry, marking, draft)
        if not entry.drawn and _stand_already(entry, marking):
            sent_boxes.drop(self.session, draft)
            return Result.UNCHANGED
        if entry.drawn:
            self._require_open_to_drawings(entry, marking, at)
        if entry.answers:
            self._send_answers(entry, marking.problem.generation, turned_away)
        elif turned_away:
            record_if_late(self.course, self.session, self.assignment, entry.problem, at, self.press.at)
        self.handed.append(Handed(entry, draft, at))
        return Result.SUBMITTED

    def _marking(self, number: int, at: datetime) -> Marking:
        """As the problem stood at that time. Saved typing may have come to count since, if time has run out."""
        assignment = self.assignment
        if at != self.press.at:
            assignment = visibility.assignment_within(self.session, self.student, assignment.name, at, number)
        return marking_of(assignment, assignment.problem(number), self.course.settings.decimal_mark)

    def _was_submitted(self, entry: Entry) -> bool:
        marking = self._marking(entry.problem, self.press.at)
        waiting = sent_boxes.drawings_in_review(self.session, self.assignment, marking.problem)
        return _stand_already(entry, marking) and set(entry.drawn) <= {box.part for box in waiting}

    def _ticket_for(self, entry: Entry, draft: Draft) -> TurnedAway | None:
        """A ticket does not cover the picture, so one that was uploaded later must not take its time."""
        turned_away = self.press.turned_away
        if turned_away is None or draft.uploaded_at > turned_away.first_at:
            return None
        return turned_away if keeps_time(turned_away, self.assignment, entry.problem, self.press.at) else None

    def _require_open_to_drawings(self, entry: Entry, marking: Marking, at: datetime) -> None:
        """A drawing spends no attempt, so staff mark it only as many times as there are attempts."""
        if reason := visibility.why_closed(marking, at):
            raise Closed(reason)
        allowed = marking.policy.attempts
        for part in entry.drawn:
            if allowed and sent_boxes.times_marked(self.session, self.assignment, marking.problem, part) >= allowed:
                letter = marking.problem.template.letters[part]
                raise Closed(f"Your picture for part ({letter}) has been marked as many times as you have attempts.")

    def _send_answers(self, entry: Entry, generation: int, turned_away: TurnedAway | None) -> None:
        send_attempt(
            self.course,
            self.student,
            self.assignment.name,
            entry.problem,
            entry.answers,
            generation,
            at=self.press.at,
            turned_away=turned_away,
            refill=self.press.refill,
            within=self.session,
        )


def _stand_already(entry: Entry, marking: Marking) -> bool:
    return not any(is_new(marking, part, text) for part, text in entry.answers.items())


def _require_boxes(entry: Entry, marking: Marking, draft: Draft) -> None:
    for part in [*entry.answers, *entry.drawn]:
        if part not in draft.boxes:
            raise Closed(f"Your photograph has no box for the part '{part}'.")
    for part in entry.drawn:
        if not is_marked_from_picture(marking.marker.keys[part]):
            raise Closed(f"The part '{part}' must be typed. Only a diagram or an open answer goes as a picture.")
