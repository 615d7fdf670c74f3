"""One scanned box as a reviewer sees it, and what they decide about it."""

import hashlib
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy.orm import Session

from exgen.acting import advice, current_actor
from exgen.course.course import Course
from exgen.course.marks.by_hand import late_note
from exgen.course.marks.marking import marking_of
from exgen.course.marks.overriding import override_within
from exgen.course.scans.reviewing import box_in_use, waiting_boxes
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.grading.handwriting import is_marked_from_picture
from exgen.grading.judging import read
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.open import OpenKey, is_on_paper
from exgen.grading.policy import days_late
from exgen.grading.rules import ReadingRules
from exgen.grading.rulings import Ruling
from exgen.grading.verdicts import Unreadable
from exgen.store import queries
from exgen.store.loading import own_work
from exgen.store.scan_tables import BoxState, Scan, ScannedBox, ScannedPage
from exgen.store.scanned_answers import rewrite_attempts
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.store.tables import Assignment, IssuedVariant, Problem, Student, utc_now

_USUAL_COMMENT = "Marked from the paper."


class SettledMeanwhile(ExgenError):
    """The box is not in the state from which the decision was made."""


class CannotBeRead(ExgenError):
    """The reviewer may insist that this is what was written."""


@dataclass(frozen=True)
class Case:
    """A box with all that is needed to settle it. `late_at` is when it was handed in, if that was late."""

    box: ScannedBox
    assignment: StudentAssignment
    problem: StudentProblem
    key: Key
    rules: ReadingRules
    late_at: datetime | None

    @property
    def label(self) -> str:
        return f"{self.problem.number}.{self.box.part}"

    @property
    def position(self) -> int:
        return list(self.problem.points).index(self.box.part)

    @property
    def out_of(self) -> float:
        return self.problem.points[self.box.part]

    @property
    def is_marked_by_hand(self) -> bool:
        return is_marked_from_picture(self.key)

    @property
    def ruling(self) -> Ruling | None:
        return self.problem.overrides.get(self.box.part)

    @property
    def text(self) -> str:
        """What the box is taken to hold."""
        if self.box.state == BoxState.CONFIRMED:
            return self.box.answer
        return self.box.answer or self.box.reading

    @property
    def revision(self) -> str:
        """By this, a decision names the state that it was made from."""
        state = [self.box.id, self.box.state, self.box.answer, self.box.reviewed_at, self.ruling]
        return hashlib.sha256(repr(state).encode()).hexdigest()

    def echo(self, text: str) -> str:
        """How the text is understood. Raises `Unreadable`."""
        return self.key.echo(read(text, self.key, self.rules))


@dataclass(frozen=True)
class Written:
    """This `text` is in the box. With `insists`, it is stored though exgen cannot read it."""

    text: str
    insists: bool = False


@dataclass(frozen=True)
class Points:
    points: float
    comment: str = ""


@dataclass(frozen=True)
class Nothing:
    """The box is empty, or its answer is crossed out."""


Decision = Written | Points | Nothing


def case_of(course: Course, name: str, box_id: int) -> Case:
    with course.database.reading() as session:
        return _case(course, session, queries.assignment_named(session, name), box_id)


def _case(course: Course, session: Session, assignment: Assignment, box_id: int) -> Case:
    box = box_in_use(session, assignment, box_id)
    variant = session.get_one(IssuedVariant, box.variant_id)
    number = session.get_one(Problem, variant.problem_id).number
    work = own_work(session, assignment, session.get_one(Student, variant.student_id), utc_now())
    problem = work.problem(number)
    if box.part not in problem.keys:
        raise queries.NotFound(f"Problem {number} has no part {box.part} any more.")
    at = session.get_one(Scan, session.get_one(ScannedPage, box.page_id).scan_id).submitted_at
    is_late = days_late(at, work.terms.due) > 0
    return Case(
        box=box,
        assignment=work,
        problem=problem,
        key=problem.keys[box.part],
        rules=work.terms.policy.reading_rules(course.settings.decimal_mark),
        late_at=at if is_late else None,
    )


def settle(course: Course, name: str, box_id: int, decision: Decision, revision: str) -> None:
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        case = _case(course, session, assignment, box_id)
        if revision != case.revision:
            raise SettledMeanwhile("That box has been settled meanwhile, so your decision was not stored.")
        match decision:
            case Written():
                _confirm(course, session, assignment, case, _checked_text(case, decision))
            case Points():
                _give_points(course, session, assignment, case, decision)
            case Nothing():
                had_own_points = case.box.has_own_points
                _confirm(course, session, assignment, case, "")
                # A question that is answered on paper alone awaits a mark even when it has no answer.
                if is_on_paper(case.key) and case.out_of and (had_own_points or not case.ruling):
                    _override(course, session, case, 0, "Nothing is written.")
                    _store(session, case, BoxState.MARKED, "")


def confirm_typed(course: Course, name: str) -> int:
    """Confirms each box in review that was typed into a PDF, if exgen can read and mark it. Says how many."""
    count = 0
    with course.database.transaction() as session:
        assignment = queries.assignment_named(session, name)
        for waiting in waiting_boxes(session, assignment, course.settings.decimal_mark):
            if not waiting.is_typed:
                continue
            case = _case(course, session, assignment, waiting.box_id)
            if case.is_marked_by_hand or case.box.doubt:
                continue
            try:
                text = _checked_text(case, Written(case.text))
            except ExgenError:
                continue
            _confirm(course, session, assignment, case, text)
            count += 1
    return count


def _checked_text(case: Case, written: Written) -> str:
    text = storable(written.text).strip()
    if isinstance(case.key, OpenKey):
        raise ExgenError(f"{case.label} is marked by hand, so give it points.")
    if not text:
        raise ExgenError("Type what is written, or say that nothing is written here.")
    if len(text) > case.key.max_characters:
        raise ExgenError(f"An answer may have {case.key.max_characters} characters at most.")
    if not written.insists:
        try:
            case.echo(text)
        except Unreadable as reason:
            how = advice(command=" If that is what is written, add --insist.", page="")
            raise CannotBeRead(f"{reason}{how}") from None
    return text


def _confirm(course: Course, session: Session, assignment: Assignment, case: Case, text: str) -> None:
    """The text takes the place of any points that the box was given."""
    if case.box.has_own_points:
        _override(course, session, case, None, "")
    _store(session, case, BoxState.CONFIRMED, text)
    said = f"{case.label} on paper was read as {text}." if text else f"{case.label} on paper holds no answer."
    queries.record(session, assignment, said, case.assignment.student.id)


def _give_points(course: Course, session: Session, assignment: Assignment, case: Case, given: Points) -> None:
    """The answer is stored first, since a mark is for the answer that its marker read."""
    if case.ruling and case.ruling.is_final and not case.box.has_own_points:
        raise ExgenError(f"{case.label} has a final override, which stands whatever the box holds. Lift that first.")
    is_open = isinstance(case.key, OpenKey)
    is_first_look = case.box.state == BoxState.REVIEW
    answer = case.box.reading if is_open and case.box.is_typed else case.box.answer
    _store(session, case, BoxState.MARKED, answer)
    stored = _case(course, session, assignment, case.box.id)
    marking = marking_of(stored.assignment, stored.problem, course.settings.decimal_mark)
    # Marking itself takes the penalty of its words off an open answer. It takes none off any other mark by hand.
    taken_off_later = marking.latest.days_late.get(case.box.part, 0) if is_open else 0
    given = _less_lateness(case, given, taken_off_later)
    so_far = marking.counted(diagnose=False)[case.position].points
    if is_first_look and not answer and marking.policy.count == "best" and 0 <= given.points < so_far:
        _store(session, case, BoxState.CONFIRMED, "")
        said = f"{case.label} on paper earns {given.points:g}, so the better mark that it had stands."
        queries.record(session, assignment, said, case.assignment.student.id)
        return
    _override(course, session, case, given.points, given.comment or ("" if is_open else _USUAL_COMMENT))
    _store(session, case, BoxState.MARKED, answer)


def _less_lateness(case: Case, given: Points, days_taken_off_later: int) -> Points:
    """Points that are out of range are left to be refused."""
    policy = case.assignment.terms.policy
    days = days_late(case.late_at, case.assignment.terms.due)
    comment = given.comment.strip()
    if policy.share_left(days) >= policy.share_left(days_taken_off_later) or not 0 <= given.points <= case.out_of:
        return Points(given.points, comment)
    share = policy.share_left(days) / policy.share_left(days_taken_off_later)
    return Points(given.points * share, f"{comment} {late_note(days, policy)}".strip())


def _store(session: Session, case: Case, state: BoxState, answer: str) -> None:
    case.box.state = state
    case.box.answer = answer
    case.box.reviewed_by = storable(current_actor().name)
    case.box.reviewed_at = utc_now()
    rewrite_attempts(session, [case.box.variant_id])


def _override(course: Course, session: Session, case: Case, points: float | None, reason: str) -> None:
    student = case.assignment.student.identifier
    override_within(session, course, case.assignment.name, student, case.label, points, reason, final=False, seen="")
