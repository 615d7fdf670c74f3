"""A course that is tied to the test platform, with a clock that is moved by hand."""

from datetime import timedelta

import pytest

from exgen.course.course import Course
from exgen.course.lti.deliveries import status
from exgen.course.lti.syncing import step
from exgen.store.lti_tables import Context, Link, Tie
from tests.lti.services import CourseServices
from tests.web.exams.sitting import HandClock
from tests.web.visitors import bearer


class Tied:
    """Students 00 to 02 are the platform's u0 to u2, and its column 1 is for hw. Nothing is synced yet."""

    def __init__(self, platform, site, monkeypatch):
        self.clock = HandClock(monkeypatch)
        self.site = site
        self.course = Course.open()
        self.lms = CourseServices(platform)
        for number in range(3):
            self.lms.enrol(f"u{number}", f"0{number}")
        self.lms.add_column(1, "hw")
        context = Context(
            issuer=platform.url,
            client_id=platform.client_id,
            deployment_id=platform.deployment_id,
            platform_id="context-1",
            title="Statics <i>one</i>",
            members_url=self.lms.members_url,
            line_items_url=self.lms.line_items_url,
        )
        with self.course.database.transaction() as session:
            session.add_all([context, Tie(registration_id=1, platform_id="context-1", course="")])

    def link(self, url, assignment="hw"):
        """As a launch records one."""
        with self.course.database.transaction() as session:
            session.add(Link(context_id=1, resource_link_id=url, assignment=assignment, line_item_url=url))

    def step(self):
        return step(self.course, self.course, lambda: False)

    def work(self, **later):
        """Moves the clock on, does what the background would, and gives the platform's gradebook."""
        self.clock.moment += timedelta(**later)
        for _ in range(200):
            if not self.step():
                return self.lms.grades
        raise AssertionError("the background never comes to rest")

    def answer(self, student, name="hw", **answers):
        path = f"/api/assignments/{name}/problems/1/attempts"
        reply = self.site().client.post(path, json={"answers": answers}, headers=bearer(student))
        assert reply.is_success, reply.text

    def row(self, student, name="hw"):
        (row,) = status(self.course, name, student).marks
        return row


@pytest.fixture
def tied(course, platform, site, monkeypatch):
    course("due hw '2099-06-01 12:00'")
    return Tied(platform, site, monkeypatch)
