import pytest

from exgen.course.course import Course
from exgen.course.lti.keys import public_keys
from exgen.course.lti.registering import add_platform
from tests.lti.platform import FakePlatform
from tests.web.conftest import browser, new_device, page, server, site  # noqa: F401


@pytest.fixture
def platform(site):  # noqa: F811
    """It is registered in the course of `site`, and nobody has launched from it yet."""
    first = Course.open()
    started = FakePlatform(lambda: public_keys(first))
    add_platform(first, started.registration)
    yield started
    started.close()
