import pytest
from sqlalchemy import func, select

from exgen.course.course import Course
from exgen.store.tables import Allowance, Base, MarkQuery, SavedAnswers, utc_now
from tests.courses import column, issue_fixed, roster, scores, send, write


def test_a_new_id_keeps_variants_marks_and_the_link(each_database, course, key):
    write("a.csv", "student,1.By", f"00,{key[0]['value']}")
    course("submit hw a.csv")
    codes = column("SELECT code FROM students ORDER BY id")
    course("roster edit 00 --number A7 --name 'Invented Anew'")
    assert "their id is now A7" in course.err
    assert course("key hw --student A7 --json") == [key[0] | {"student": "A7"}]
    assert (scores(course), column("SELECT code FROM students ORDER BY id")) == ([0, 0, 2], codes)


def test_an_id_follows_the_detail_that_it_came_from(course):
    assert course("roster add Ann --email ann@example.edu --json")["student"]["id"] == "ann@example.edu"
    assert course("roster edit ann@example.edu --email a@example.edu --json")["student"]["id"] == "a@example.edu"
    assert course("roster edit a@example.edu --username ann --json")["student"]["id"] == "a@example.edu"
    assert course("roster edit ann --number 77 --json")["student"]["id"] == "77"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("add Ann --number 01", "already has"),
        ("add Ann --username 01", "already has"),
        ("add Ann --email B@example.edu", "already has"),
        ("add 'Invented <b>1' --number 1", "already has"),
        ("edit 00 --number 01", "already has"),
        ("edit 00 --number ''", "no student number"),
        ("add Ann", "no student number"),
        ("add ' ' --number 9", "needs a name"),
        ("edit 00 --email nowhere", "not a valid email"),
        ("edit 00 --extra-time nan", "percentage"),
    ],
)
def test_a_collision_or_a_bad_detail_changes_nothing(course, line, cause):
    course("roster edit 01 --email b@example.edu")
    before = course("roster list --json")
    with pytest.raises(SystemExit, match=cause):
        course(f"roster {line}")
    assert course("roster list --json") == before


def test_near_collisions_are_warned_of(course):
    course("roster add Ann --number 1 --email a@example.edu")
    assert "differ only in leading zeros" in course.err
    course("roster add Ben --number 9 --email a@example.edu")
    assert "is shared by 1, 9" in course.err
    course("roster edit 9 --section B")
    assert course.err == ""


def test_an_import_keeps_extra_time_and_is_recorded(course):
    course("roster edit 00 --extra-time 25 --left")
    course(f"roster import {roster(2)} --sync")
    assert column("SELECT extra_time FROM students ORDER BY id") == [0.25, 0, 0]
    assert column("SELECT text FROM history WHERE student_id IS NULL ORDER BY id")[-1] == (
        "A class list is imported: 0 added, 1 updated, 1 unchanged, 1 marked as having left."
    )


def test_erasure_leaves_nothing_of_theirs_in_any_table(each_database, course):
    issue_fixed(course)
    send(course, "00,,20,,")
    course("roster edit 00 --name Zebedee --number Z999 --email zeb@example.edu")
    with Course.open().database.transaction() as session:
        session.add(MarkQuery(variant_id=1, generation=0, part="By", question="Zebedee asks"))
        session.add(SavedAnswers(variant_id=1, generation=0, fields=[], answers={"M": "Zebedee"}, saved_at=utc_now()))
        session.add(Allowance(assignment_id=1, student_id=1, started_at=utc_now()))
    course("roster erase Z999 --yes")
    with Course.open().database.reading() as session:
        everything = repr([session.execute(table.select()).all() for table in Base.metadata.sorted_tables])
        assert session.scalar(select(func.count(Allowance.id))) == 0
    assert [word for word in ("Zebedee", "Z999", "zeb@", "<b>0") if word in everything] == []
    assert "A student is erased" in everything
