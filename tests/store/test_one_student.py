"""One student's work is loaded by queries of its own, which must find what those for a whole class do."""

import pytest
from sqlalchemy import bindparam, column, select, table

from exgen.course.course import Course
from exgen.store import queries
from exgen.store.database import DatabaseFailure
from exgen.store.loading import student_assignments
from exgen.store.lookups import Lookup
from tests.courses import issue_fixed, write


def test_one_student_is_loaded_as_within_the_class(each_database, course):
    issue_fixed(course, "due: 2099-01-01 12:00\nattempts: 3\n")
    course(f"submit hw {write('a.csv', 'student,1.By,1.Ay', '00,20,41', '01,5,')}")
    course(f"submit hw {write('b.csv', 'student,1.By,1.Ay', '00,20,40')}")
    course("extend hw 00 2099-02-01 --attempts 1")
    course("override hw 01 1.By 0.5 --reason Invented")
    with Course.open().database.reading() as session:
        everyone = student_assignments(session, queries.assignment_named(session, "hw"))
        assignment = queries.active_assignment(session, "hw")
        students = [queries.student_with_id(session, each.student.id) for each in everyone]
        one_by_one = [student_assignments(session, assignment, student)[0] for student in students]
    assert one_by_one == everyone
    first, second = one_by_one[:2]
    assert [attempt.answers["Ay"] for attempt in first.problem(1).attempts] == ["41", "40"]
    assert (first.terms.policy.attempts, list(second.problem(1).overrides)) == (4, ["By"])


def test_a_lookup_that_fails_is_told_as_any_failure_of_the_database(each_database, course):
    lookup = Lookup(select(column("id")).select_from(table("missing")).where(column("id") == bindparam("id")))
    with pytest.raises(DatabaseFailure, match="missing"), Course.open().database.reading() as session:
        lookup.rows(session, id=1)
