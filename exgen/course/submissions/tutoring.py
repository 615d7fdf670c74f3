"""The tutor on a student's own problem: when it is open, what it costs, and the record of its use."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace

from exgen.course.course import Course
from exgen.course.marks.marking import marking_of
from exgen.course.submissions import answering, visibility
from exgen.errors import ExgenError
from exgen.feedback.tutor.lesson import Lesson
from exgen.feedback.tutor.progress import Entries, Move, Progress
from exgen.grading.judging import judge, read
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.key import Key
from exgen.grading.rules import ReadingRules
from exgen.grading.tutor_use import ShownStep
from exgen.grading.verdicts import Unreadable, Verdict
from exgen.problems.parts.part import Part
from exgen.store.queries import NotFound
from exgen.store.student_work import StudentAssignment, StudentProblem
from exgen.store.tables import Student, Tutoring, utc_now
from exgen.store.tutoring import tutoring_row

_NO_SPARE_ATTEMPT = (
    "Your last attempt is kept for submitting, so the tutor cannot check an answer to the problem. "
    "Leave its box empty, or submit it on the problem's page."
)
_OTHER_COST = "The cost of a step has changed, so nothing was shown. Read the new cost below."


class Declined(ExgenError):
    """The tutor did not do what was asked, and nothing was stored."""


@dataclass(frozen=True)
class Price:
    """`step_cost` is the share that a shown step takes off later answers.

    `spare_attempts` are those that wrong answers may use up. It is None if they use none.
    """

    step_cost: float = 0.0
    spare_attempts: int | None = None


def has_tutor(assignment: StudentAssignment) -> bool:
    return assignment.terms.policy.tutor and visibility.offers_help(assignment)


def has_example(assignment: StudentAssignment) -> bool:
    return assignment.terms.policy.similar_example and visibility.offers_help(assignment)


def price_of(course: Course, assignment: StudentAssignment, number: int) -> Price:
    """Once the solutions are out there is nothing to pay for, and once a problem is closed no attempt to use."""
    if visibility.shows_solutions(assignment):
        return Price()
    step_cost = assignment.terms.policy.step_cost
    attempts_left = marking_of(assignment, assignment.problem(number), course.settings.decimal_mark).attempts_left
    if attempts_left is None or not answering.was_open(course, assignment, number, utc_now()):
        return Price(step_cost)
    return Price(step_cost, spare_attempts=attempts_left - 1)


def own_progress(course: Course, assignment: StudentAssignment, number: int) -> Progress:
    _require_tutor(assignment)
    problem = assignment.problem(number)
    variant = problem.variant().drawn_with(course.settings.moment_side)
    keys = problem.keys
    parts = tuple(_with_stored_key(part, keys[part.name]) for part in variant.parts)
    lesson = Lesson(replace(variant, parts=parts))
    with course.database.reading() as session:
        row = tutoring_row(session, problem.variant_id, problem.generation)
        return _progress(course, assignment, number, lesson, row)


def _with_stored_key(part: Part, key: Key) -> Part:
    """Stored options have the same words as the part's own, but not their markup."""
    if isinstance(key, ChoiceKey) and isinstance(part.key, ChoiceKey):
        key = replace(key, options=part.key.options)
    return replace(part, key=key)


def make_move(
    course: Course, student: Student, name: str, number: int, lesson: Lesson, move: Move, *, generation: int, cost: str
) -> None:
    """`generation` and `cost` are those that the student saw. A move that comes a second time changes nothing."""
    with _recording(course, student, name, number) as (assignment, row):
        _require_tutor(assignment)
        problem = assignment.problem(number)
        if generation != problem.generation or lesson.variant.values != problem.values:
            raise Declined(answering.CHANGED_SINCE)
        before = _progress(course, assignment, number, lesson, row)
        after = before.after(move)
        if after.entries == before.entries:
            return
        price = price_of(course, assignment, number)
        if move.asks_to_see:
            if cost != str(price.step_cost):
                raise Declined(_OTHER_COST)
            row.shown = [*row.shown, _shown_step(problem, lesson, move.index, price.step_cost).to_json()]
            return
        submitted = answering.standing_answers(course, assignment, number)
        _stake_an_attempt(row, _new_answers(before, after, row.misses, submitted), after, price)
        row.typed = dict(after.entries.typed)
        row.chosen = {index: list(codes) for index, codes in after.entries.chosen.items()}
        row.checks += 1


def record_example(course: Course, student: Student, name: str, number: int) -> None:
    with _recording(course, student, name, number) as (_, row):
        row.saw_example = True


@contextmanager
def _recording(
    course: Course, student: Student, name: str, number: int
) -> Iterator[tuple[StudentAssignment, Tutoring]]:
    """Writers take turns, so two clicks at once are dealt with one after the other."""
    with course.database.transaction() as session:
        assignment = visibility.assignment_within(session, student, name)
        problem = assignment.problem(number)
        row = tutoring_row(session, problem.variant_id, problem.generation)
        yield assignment, row
        if row.checks or row.shown or row.saw_example:
            session.add(row)


def _require_tutor(assignment: StudentAssignment) -> None:
    if not has_tutor(assignment):
        raise NotFound("The tutor is not open for this assignment.")


def _progress(course: Course, assignment: StudentAssignment, number: int, lesson: Lesson, row: Tutoring) -> Progress:
    """A right answer that has been submitted need not be entered again."""
    rules = assignment.terms.policy.reading_rules(course.settings.decimal_mark)
    standing = answering.standing_answers(course, assignment, number)
    typed = dict(row.typed)
    for index in lesson.stops:
        for name, question in lesson.questions(index).items():
            text = standing.get(question.part.name, "") if question.part else ""
            if judge(text, question.key, rules).verdict is Verdict.CORRECT:
                typed[name] = text
    shown = [name for step in row.shown for name in ShownStep.from_json(step).questions]
    return Progress(lesson, Entries(typed=typed, chosen=row.chosen, shown=shown), rules)


def _stake_an_attempt(row: Tutoring, tried: Mapping[str, str], after: Progress, price: Price) -> None:
    """A verdict on an answer needs an attempt to spare, and uses it if some answer is wrong in a new way."""
    if price.spare_attempts is None:
        return
    if tried and price.spare_attempts < 1:
        raise Declined(_NO_SPARE_ATTEMPT)
    wrong = {name: text for name, text in tried.items() if not after.has_found(name)}
    if wrong:
        row.misses = [*row.misses, wrong]


def _new_answers(
    before: Progress, after: Progress, misses: list[dict[str, str]], submitted: Mapping[str, str]
) -> Mapping[str, str]:
    """The entries for answers to the problem that have had no verdict yet, here or on the problem's page."""
    tried = {}
    for name, question in before.open_questions.items():
        text = after.entries.typed.get(name, "")
        if not question.is_answer or not text:
            continue
        judged = [entries[name] for entries in (before.entries.typed, *misses) if name in entries]
        if question.part and question.part.name in submitted:
            judged.append(submitted[question.part.name])
        if not any(_read_alike(text, other, question.key, before.rules) for other in judged):
            tried[name] = text
    return tried


def _read_alike(first: str, second: str, key: Key, rules: ReadingRules) -> bool:
    """As 25 and 25.0 kN do."""
    try:
        return bool(read(first, key, rules) == read(second, key, rules))
    except Unreadable:
        return False


def _shown_step(problem: StudentProblem, lesson: Lesson, index: int, cost: float) -> ShownStep:
    earlier: dict[str, list[str]] = {}
    for attempt in problem.attempts:
        for part, text in attempt.answers.items():
            earlier.setdefault(part, []).append(text)
    questions = list(lesson.questions(index))
    return ShownStep(questions=questions, title=lesson.title(index), at=utc_now(), cost=cost, earlier_answers=earlier)
