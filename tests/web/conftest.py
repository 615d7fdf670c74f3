import pytest
from fastapi.testclient import TestClient

from exgen.course.admin.access import set_password
from exgen.course.course import Course
from exgen.web.app import create_app
from tests.courses import issue_fixed
from tests.web.visitors import FAR_OFF, PASSWORD, Server, Visitor


@pytest.fixture
def site(course, prepare):
    """Makes visitors to a course whose one problem has the keys By = 20, Ay = 40 and M = 80."""

    def steps():
        issue_fixed(course, FAR_OFF)
        set_password(Course.open(), PASSWORD)

    prepare("site", steps)
    app = create_app()
    return lambda address="hall": Visitor(TestClient(app, client=(address, 1)))


@pytest.fixture
def server():
    started = Server()
    yield started
    started.kill()
