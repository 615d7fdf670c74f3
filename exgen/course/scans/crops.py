"""The pictures that go with a student's answers, wherever their marks are shown."""

from exgen.course.course import Course
from exgen.sheets.crops import Crop, Crops
from exgen.store.scan_tables import BoxState, ScannedBox
from exgen.store.scanned_answers import boxes_in_use
from exgen.store.student_work import StudentAssignment


def crops_of(course: Course, assignment: StudentAssignment) -> Crops:
    numbers = {problem.variant_id: problem.number for problem in assignment.problems}
    query = boxes_in_use().where(ScannedBox.variant_id.in_(numbers))
    columns = (ScannedBox.id, ScannedBox.part, ScannedBox.answer, ScannedBox.state, ScannedBox.crop)
    with course.database.reading() as session:
        rows = session.execute(query.with_only_columns(ScannedBox.variant_id, *columns)).all()
    found = [
        Crop(
            box_id=row.id,
            problem=numbers[row.variant_id],
            part=row.part,
            answer=row.answer,
            is_students_own=row.state == BoxState.SENT,
            png=row.crop,
        )
        for row in rows
    ]
    return Crops(found)
