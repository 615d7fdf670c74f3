"""Scans with no image work: invented readings, stored by the code that stores real ones.

After `issue_fixed(exgen)`, `scan(page("00", By="20", Ay=doubtful("40")))` accepts By, sends Ay to review and
leaves M blank.
"""

import io
import uuid

from PIL import Image

from exgen.course.course import Course
from exgen.course.scans.intake import Intake
from exgen.course.scans.printed import boxes_of, record_pages
from exgen.course.scans.stacks import receipt_of
from exgen.scanning.readings import BoxReading, PageKind, PageReading
from exgen.store.loading import student_assignment_of
from exgen.store.scan_tables import BoxState, ScannedBox
from exgen.store.scanned_answers import boxes_in_use, rewrite_attempts


def picture(kind, shade=200):
    data = io.BytesIO()
    Image.new("L", (92, 24), shade).save(data, kind)
    return data.getvalue()


CROP = picture("PNG")
IMAGE = picture("JPEG")
EMPTY = BoxReading(has_ink=False, text="", doubt="", crop=CROP)


def confident(text):
    return BoxReading(has_ink=True, text=text, doubt="", crop=CROP)


def doubtful(text=""):
    return BoxReading(has_ink=True, text=text, doubt="The writing is unclear.", crop=CROP)


def printed(student, name="hw"):
    """Records the student's answer pages, as printing does."""
    course = Course.open()
    with course.database.transaction() as session:
        return record_pages(course, session, student_assignment_of(session, name, student))


def page(student, written=None, *, name="hw", number=1, **by_part):
    """A fresh image of a page as it would be printed now. `written` is by field, as in 2:By. Text is confident."""
    sheet = printed(student, name)[number - 1]
    boxes = []
    for box in boxes_of(sheet):
        reading = (written or {}).get(box.field_name, by_part.get(box.part, EMPTY))
        boxes.append(confident(reading) if isinstance(reading, str) else reading)
    return PageReading(digest=uuid.uuid4().hex, kind=PageKind.ANSWERS, code=sheet.code, image=IMAGE, boxes=boxes)


def unreadable():
    return PageReading(digest=uuid.uuid4().hex, kind=PageKind.UNKNOWN, image=IMAGE)


def scan(*readings, name="hw", submitted_at=None):
    """Gives the receipt."""
    intake = Intake(Course.open(), name, submitted_at)
    for position, reading in enumerate(readings, 1):
        intake.take(reading, "stack.pdf", position)
    return receipt_of(intake)


def states(receipt):
    return [row.state for row in receipt.boxes]


def review(part, answer):
    """Confirms what the one box in use for this part holds."""
    with Course.open().database.transaction() as session:
        box = session.scalars(boxes_in_use().where(ScannedBox.part == part)).one()
        box.state = BoxState.CONFIRMED
        box.answer = answer
        rewrite_attempts(session, [box.variant_id])
