"""Review from a command or a script, where a box is named by its student and part."""

from dataclasses import dataclass
from pathlib import Path

from exgen.course.course import Course
from exgen.course.marks.labelled import labelled
from exgen.course.scans.reviewing import boxes_of_assignment, crop_of, queue
from exgen.course.scans.reviewing_box import Decision, Nothing, Points, Written, case_of, settle
from exgen.errors import ExgenError, system_errors_explained
from exgen.store import queries
from exgen.store.loading import student_assignment_of
from exgen.store.scan_tables import ScannedBox
from exgen.store.scanned_answers import UNCHECKED


@dataclass(frozen=True)
class BoxInReview:
    """`box` is its id. `read` and `doubt` are the machine's."""

    box: int
    student: str
    problem: int
    part: str
    read: str
    doubt: str


def list_queue(course: Course, name: str, student: str = "", part: str = "") -> list[BoxInReview]:
    rows = []
    waiting = queue(course, name, student, part)
    with course.database.reading() as session:
        for each in waiting:
            box = session.get(ScannedBox, each.box_id)
            if box is not None:
                rows.append(BoxInReview(box.id, each.student, each.problem, each.part, box.reading, box.doubt))
    return rows


def save_crops(course: Course, name: str, rows: list[BoxInReview], folder: Path) -> None:
    """Each file is named by its box's id."""
    with system_errors_explained():
        folder.mkdir(parents=True, exist_ok=True)
        for row in rows:
            (folder / f"{row.box}.png").write_bytes(crop_of(course, name, row.box))


def decision_from(*, text: str | None, insist: bool, points: float | None, comment: str, nothing: bool) -> Decision:
    given: list[Decision] = []
    if text is not None:
        given.append(Written(text, insist))
    if points is not None:
        given.append(Points(points, comment))
    if nothing:
        given.append(Nothing())
    if len(given) != 1:
        raise ExgenError("give just one of these: the text that is written, its points, or that nothing is written.")
    return given[0]


def settle_part(course: Course, name: str, student: str, label: str, decision: Decision) -> str:
    """Of several boxes for one part, it settles the newest that is unchecked, or else the newest."""
    with course.database.reading() as session:
        part = labelled(student_assignment_of(session, name, student), label)
        if len(part.names) > 1:
            raise ExgenError(f"{part.label} is a table. Name one of its rows.")
        query = boxes_of_assignment(queries.assignment_named(session, name))
        query = query.where(ScannedBox.variant_id == part.problem.variant_id, ScannedBox.part == part.names[0])
        boxes = list(session.scalars(query))
    if not boxes:
        raise queries.NotFound(f"{student} has no scanned box for {part.label}.")
    unchecked = [box for box in boxes if box.state in UNCHECKED]
    box_id = (unchecked or boxes)[-1].id
    settle(course, name, box_id, decision, case_of(course, name, box_id).revision)
    return part.with_doubt(f"{part.label} is settled.")
