"""The queue of scanned boxes that leave a mark unfinished. It is found without marking the class."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from exgen.course.course import Course
from exgen.grading.handwriting import confirms
from exgen.grading.keys import key_from_json
from exgen.grading.numerals import DecimalMark
from exgen.grading.policy import Policy
from exgen.store import queries
from exgen.store.scan_tables import BoxState, Scan, ScannedBox
from exgen.store.scanned_answers import UNCHECKED, boxes_in_use
from exgen.store.tables import ROW_IDS, Assignment, IssuedVariant, Problem, Student


class Waiting(NamedTuple):
    """A box in review. These sort by problem and part, so that like answers come together."""

    problem: int
    position: int
    box_id: int
    part: str
    student: str
    is_typed: bool

    @property
    def label(self) -> str:
        return f"{self.problem}.{self.part}"


def boxes_of_assignment(assignment: Assignment) -> Select[ScannedBox]:
    """Those in use that staff may settle: what a student submitted themselves is theirs."""
    return boxes_in_use().where(Scan.assignment_id == assignment.id, ScannedBox.state != BoxState.SENT)


def waiting_boxes(session: Session, assignment: Assignment, decimal_mark: DecimalMark) -> list[Waiting]:
    """In the order of review. An accepted reading that a regrade has made wrong is among them."""
    unchecked = boxes_of_assignment(assignment).where(ScannedBox.state.in_(UNCHECKED))
    variant_ids = unchecked.with_only_columns(ScannedBox.variant_id).order_by(None).correlate(None)
    variants = session.execute(
        select(IssuedVariant.id, IssuedVariant.parts, Problem.number, Student.identifier)
        .join(Problem, IssuedVariant.problem_id == Problem.id)
        .join(Student, IssuedVariant.student_id == Student.id)
        .where(IssuedVariant.id.in_(variant_ids))
    )
    variant_by_id = {variant.id: variant for variant in variants}
    rules = Policy(**assignment.policy).reading_rules(decimal_mark)
    columns = (ScannedBox.id, ScannedBox.variant_id, ScannedBox.part, ScannedBox.answer, ScannedBox.is_typed)
    waiting = []
    for box in session.execute(unchecked.with_only_columns(*columns)):
        variant = variant_by_id[box.variant_id]
        names = [part["name"] for part in variant.parts]
        if box.part not in names:
            continue
        position = names.index(box.part)
        if box.answer and confirms(box.answer, key_from_json(variant.parts[position]["key"]), rules):
            continue
        waiting.append(Waiting(variant.number, position, box.id, box.part, variant.identifier, box.is_typed))
    return sorted(waiting)


def count_in_review(session: Session, assignment: Assignment, decimal_mark: DecimalMark) -> int:
    return len(waiting_boxes(session, assignment, decimal_mark))


def queue(course: Course, name: str, student: str = "", part: str = "") -> list[Waiting]:
    """Of one `student`, or of one `part` such as 1.By, if those are given."""
    with course.database.reading() as session:
        waiting = waiting_boxes(session, queries.assignment_named(session, name), course.settings.decimal_mark)
        if student:
            identifier = queries.student_named(session, student).identifier
            waiting = [box for box in waiting if box.student == identifier]
    if part:
        waiting = [box for box in waiting if box.label.casefold() == part.casefold()]
    return waiting


def next_after(waiting: Sequence[Waiting], problem: int, position: int, box_id: int) -> Waiting:
    """The end of the queue leads round to its start, where the skipped boxes are."""
    for box in waiting:
        if (box.problem, box.position, box.box_id) > (problem, position, box_id):
            return box
    return waiting[0]


def box_in_use(session: Session, assignment: Assignment, box_id: int) -> ScannedBox:
    box = None
    if box_id in ROW_IDS:
        box = session.scalar(boxes_of_assignment(assignment).where(ScannedBox.id == box_id))
    if box is None:
        raise queries.NotFound("There is no such box. Its scan may have been undone, or its problem redrawn.")
    return box


def crop_of(course: Course, name: str, box_id: int) -> bytes:
    """A PNG of any box of the assignment that counts, a student's own among them."""
    crop: bytes | None = None
    with course.database.reading() as session:
        own = boxes_in_use().where(Scan.assignment_id == queries.assignment_named(session, name).id)
        if box_id in ROW_IDS:
            crop = session.scalar(own.where(ScannedBox.id == box_id).with_only_columns(ScannedBox.crop))
    if crop is None:
        raise queries.NotFound("There is no such picture.")
    return crop


def box_ids_in(course: Course, name: str, state: BoxState) -> list[int]:
    """For spot checks of what the machine accepted, or took for blank."""
    with course.database.reading() as session:
        boxes = boxes_of_assignment(queries.assignment_named(session, name)).where(ScannedBox.state == state)
        return list(session.scalars(boxes.with_only_columns(ScannedBox.id)))
