"""What a course makes of a table, once it has been read."""

from exgen.course.course import Course
from exgen.course.roster import import_roster
from exgen.exchange.rosters import read_roster
from exgen.store import queries
from tests.exchange.test_tables import saved


def test_the_maxima_of_canvas_columns_are_gathered_over_imports(tmp_path):
    course = Course.create(tmp_path)
    for title, points in (("Beams (1)", 10), ("Arches (2)", 20), ("Beams (1)", 15)):
        data = f"Student,ID,SIS User ID,{title}\nPoints Possible,,,{points}\nAna Ruiz,701,0012,\n"
        import_roster(course, read_roster(saved(data)))
    with course.database.reading() as session:
        assert queries.course_row(session).grade_maxima == {"Beams (1)": 15, "Arches (2)": 20}
