"""A course that is tied to a platform issues assignments before any student has come."""

import re

import pytest
from fastapi.testclient import TestClient

from exgen.course.admin.staff import set_password
from exgen.course.course import Course
from exgen.course.lti.choosing import offers
from exgen.store.lti_tables import Context
from exgen.web.app import create_app
from tests.courses import issue_fixed, roster
from tests.web.visitors import FAR_OFF, PASSWORD, Visitor


@pytest.fixture
def empty(exgen):
    exgen("init .")
    with pytest.raises(SystemExit, match="no students yet"):
        issue_fixed(exgen, FAR_OFF)
    with Course.open().database.transaction() as session:
        session.add(Context(issuer="i", client_id="c", deployment_id="d", platform_id="p", title="Statics"))
    issue_fixed(exgen, FAR_OFF)
    return exgen


def test_it_is_edited_and_then_marked_out_of_what_was_offered(empty):
    """By has a quarter of the points, so dropping it from eight leaves six."""
    empty("edit hw --points 1=8 --set title=Beams --apply")
    empty(f"roster import {roster(2)}")
    empty("catch-up hw")
    empty("drop hw 1.By")
    (offer,) = offers(Course.open())
    assert (offer.title, offer.maximum) == ("Beams", 6)
    assert [row["out_of"] for row in empty("grade hw --json")] == [6, 6]


def test_no_page_of_it_fails(empty):
    set_password(Course.open(), PASSWORD)
    instructor = Visitor(TestClient(create_app())).as_instructor()
    shown = instructor.get("/instructor/assignments/hw").text
    for path in {"/instructor/gradebook", *re.findall('href="(/instructor[^"]*)"', shown)}:
        assert instructor.get(path).status_code < 500, path
