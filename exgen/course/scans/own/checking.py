"""What a student is shown of their photograph, and what submitting it would do. No answer is judged here."""

import hashlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from exgen.course.course import Course
from exgen.course.marks.marking import Marking, marking_of
from exgen.course.scans.own.drafts import Draft, drafts_of
from exgen.course.scans.own.uploading import require_offered, why_all_closed
from exgen.course.submissions import visibility
from exgen.grading.handwriting import is_marked_from_picture
from exgen.grading.judging import read
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.open import OpenKey, is_on_paper
from exgen.grading.standings import mean_the_same
from exgen.grading.verdicts import Unreadable
from exgen.store.scan_tables import BoxState, ScannedBox
from exgen.store.student_work import StudentAssignment
from exgen.store.tables import Student, utc_now

_REVISION_LENGTH = 16


@dataclass(frozen=True)
class Entry:
    """What a student submits for one problem: `typed` text by part, and the parts to hand in as they are `drawn`.

    `revision` is that of the problem as they checked it.
    """

    problem: int
    revision: str
    typed: Mapping[str, str] = field(default_factory=dict)
    drawn: Collection[str] = ()
    is_left_out: bool = False

    @property
    def answers(self) -> dict[str, str]:
        """An empty box is no answer, so it leaves an earlier one standing."""
        return {part: text.strip() for part, text in self.typed.items() if text.strip()}


@dataclass(frozen=True)
class CheckedBox:
    """`text` is the reading, or what the student has made of it. `echo` says how that is understood, or why not.

    `earlier` is the answer that stands, and `is_replacing` says that the text means something else.
    """

    box_id: int
    part: str
    text: str
    has_ink: bool
    is_doubtful: bool
    may_type: bool
    may_hand_in: bool
    is_handed_in: bool
    echo: str
    is_readable: bool
    earlier: str
    is_replacing: bool


@dataclass(frozen=True)
class CheckedProblem:
    """`revision` changes with the student's numbers, their submitted answers and their photograph.

    `missing_parts` are on a page that is not uploaded. `closed` says why no more answers are taken, if none are.
    """

    number: int
    revision: str
    boxes: list[CheckedBox]
    missing_parts: list[str]
    uses_attempt: bool
    attempts_left: int | None
    closed: str
    is_left_out: bool


@dataclass(frozen=True)
class Checking:
    """`problems` are those that wait to be submitted. `closed` is empty while any problem takes answers."""

    assignment: StudentAssignment
    problems: list[CheckedProblem]
    closed: str


def check(course: Course, student: Student, name: str, entries: Sequence[Entry] = ()) -> Checking:
    """The drafts, with the student's `entries` in place of the readings."""
    require_offered()
    with course.database.reading() as session:
        assignment = visibility.assignment_within(session, student, name)
        drafts = drafts_of(session, assignment)
    entry_for = {entry.problem: entry for entry in entries}
    problems = []
    for number, draft in sorted(drafts.items()):
        marking = marking_of(assignment, assignment.problem(number), course.settings.decimal_mark)
        problems.append(_checked_problem(marking, draft, entry_for.get(number)))
    return Checking(assignment, problems, why_all_closed(course, assignment))


def revision_of(marking: Marking, draft: Draft) -> str:
    problem = marking.problem
    digests = sorted(page.digest for page in draft.pages.values())
    state = [problem.variant_id, problem.generation, sorted(marking.latest.answers.items()), digests]
    return hashlib.sha256(repr(state).encode()).hexdigest()[:_REVISION_LENGTH]


def is_new(marking: Marking, part: str, text: str) -> bool:
    """Whether the text means anything but the answer that stands."""
    earlier = marking.latest.answers.get(part)
    return earlier is None or not mean_the_same(part, earlier, text, marking.marker.reading)


def _checked_problem(marking: Marking, draft: Draft, entry: Entry | None) -> CheckedProblem:
    parts = marking.marker.keys
    boxes = [_checked_box(marking, draft.boxes[part], entry) for part in parts if part in draft.boxes]
    return CheckedProblem(
        number=marking.problem.number,
        revision=revision_of(marking, draft),
        boxes=boxes,
        missing_parts=[part for part in parts if part not in draft.boxes],
        uses_attempt=any(is_new(marking, box.part, box.text) for box in boxes if box.text),
        attempts_left=marking.attempts_left,
        closed=visibility.why_closed(marking, utc_now()),
        is_left_out=entry is not None and entry.is_left_out,
    )


def _checked_box(marking: Marking, box: ScannedBox, entry: Entry | None) -> CheckedBox:
    key = marking.marker.keys[box.part]
    has_ink = box.state != BoxState.BLANK
    # The machine reads no drawing and no prose, unless it was typed into the PDF.
    is_read = box.is_typed or not is_marked_from_picture(key)
    may_type = not is_on_paper(key) and (is_read or isinstance(key, OpenKey))
    reading = box.reading if is_read and may_type else ""
    text = (entry.typed.get(box.part, reading) if entry else reading).strip()
    earlier = marking.latest.answers.get(box.part, "")
    try:
        echo = _echo(marking, key, text)
        is_readable = True
    except Unreadable as reason:
        echo = str(reason)
        is_readable = False
    return CheckedBox(
        box_id=box.id,
        part=box.part,
        text=text,
        has_ink=has_ink,
        is_doubtful=has_ink and is_read and may_type and (bool(box.doubt) or not reading),
        may_type=may_type,
        may_hand_in=is_marked_from_picture(key),
        is_handed_in=entry is not None and box.part in entry.drawn,
        echo=echo,
        is_readable=is_readable,
        earlier=earlier,
        is_replacing=bool(text and earlier) and is_new(marking, box.part, text),
    )


def _echo(marking: Marking, key: Key, text: str) -> str:
    if not text:
        return ""
    reading = read(text, key, marking.marker.rules)
    return "" if isinstance(key, OpenKey) else f"Read as {key.echo(reading)}"
