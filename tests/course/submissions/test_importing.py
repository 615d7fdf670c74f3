"""What a course makes of a table, once it has been read."""

import pytest

from exgen.course.admin.roster import import_roster
from exgen.course.course import Course
from exgen.exchange.rosters import read_roster
from exgen.store import queries
from tests.courses import issue_fixed, scores, write
from tests.exchange.test_tables import saved


def test_the_maxima_of_canvas_columns_are_gathered_over_imports(tmp_path):
    course = Course.create(tmp_path)
    for title, points in (("Beams (1)", 10), ("Arches (2)", 20), ("Beams (1)", 15)):
        data = f"Student,ID,SIS User ID,{title}\nPoints Possible,,,{points}\nAna Ruiz,701,0012,\n"
        import_roster(course, read_roster(saved(data)))
    with course.database.reading() as session:
        assert queries.course_row(session).grade_maxima == {"Beams (1)": 15, "Arches (2)": 20}


def test_a_shared_email_is_named(tmp_path):
    roster = read_roster(saved("SID,Name,Email\n1,Ana,a@x.edu\n2,Bo,b@x.edu\n3,Cy,A@x.edu\n"))
    (warning,) = import_roster(Course.create(tmp_path), roster).warnings
    assert "a@x.edu is shared by 1, 3" in warning


@pytest.mark.parametrize(
    ("rows", "doubtful"),
    [
        (["00;1.120;", "01;15,6;"], "1.120"),
        (["00;1,120;", "01;15.6;"], "1,120"),
        (["00;1.120;4,5", "01;15.6;2.5"], "1.120"),
        (["00;15.625;", "01;15.6;2.5", "02;15,6;"], None),
        (["00;0.125;", "01;15,6;"], None),
    ],
)
def test_three_decimals_are_questioned_among_the_other_mark(course, rows, doubtful):
    issue_fixed(course)
    course(f"submit hw {write('a.csv', 'student;1.By;1.Ay', *rows)}")
    if doubtful:
        assert f"such as {doubtful} " in course.err
        assert ": 00 (problem 1). Set decimal_mark" in course.err
    else:
        assert not course.err


def test_an_inferred_time_makes_no_new_attempt_of_a_row_stored_without_it(course):
    issue_fixed(course)
    rows = ["时间戳记,学号,1.By", "2027/4/1 下午3:05,00,20"]
    course(f"submit hw {write('a.csv', *rows)} --column time=")
    receipt = course(f"submit hw {write('b.csv', *rows, '2027/4/1 下午3:06,０１,20')} --json")
    assert (receipt["stored"], receipt["repeated"]) == (1, 1)
    assert scores(course) == [1, 0, 0]


def test_too_many_rows_of_one_student_are_refused(course):
    issue_fixed(course)
    with pytest.raises(SystemExit, match=r"00 has 501 rows for problem 1, .* 500 at most"):
        course(f"submit hw {write('a.csv', 'student,1.By', *['00,1'] * 501)}")


def test_an_override_that_holds_down_a_new_answer_is_named(course):
    issue_fixed(course, "")
    course(f"submit hw {write('a.csv', 'student,1.By', '00,5')}")
    course("override hw 00 1.By 0.5 --reason Copied --final")
    course(f"submit hw {write('b.csv', 'student,1.By', '00,20')}")
    assert "00 (1.By)" in course.err
