"""The modules that hold the service's routes, each in its `router`. The first route that fits a path gets it."""

from exgen.web import signing_in
from exgen.web.api.routes import API
from exgen.web.instructor.routes import STAFF_PAGES
from exgen.web.lti.routes import PLATFORM_PAGES
from exgen.web.student.routes import STUDENT_PAGES

__all__ = ["API", "PAGES"]

PAGES = (signing_in, *STUDENT_PAGES, *STAFF_PAGES, *PLATFORM_PAGES)
