"""The caller's courses, and starting another."""

from exgen.course.admin.access import TokenHolder
from exgen.course.admin.copying import CourseCopy, copy_course
from exgen.course.admin.courses import ListedCourse, own_courses
from exgen.course.admin.founding import Founding, start_course
from exgen.course.admin.shifting import Shift
from exgen.web.api.callers import Caller, Sent, instructor_api
from exgen.web.sessions import TheCourse

router = instructor_api("/courses")


class NewCourse(Sent):
    name: str
    title: str = ""
    with_staff: bool = False

    def founding(self, caller: Caller) -> Founding:
        return Founding(name=self.name, title=self.title, founder=_username(caller), with_staff=self.with_staff)


class NewCopy(NewCourse):
    """`start` is the day for the course's earliest date. Give that or `weeks`."""

    start: str | None = None
    weeks: int | None = None
    apply: bool = False


def _username(caller: Caller) -> str | None:
    assert isinstance(caller, TokenHolder)
    return caller.username


@router.get("")
def list_courses(course: TheCourse, caller: Caller) -> list[ListedCourse]:
    """Those that the token's owner can show to be theirs."""
    return own_courses(course, _username(caller))


@router.post("")
def new_course(course: TheCourse, caller: Caller, sent: NewCourse) -> ListedCourse:
    """The token's owner becomes its instructor. The token itself does not work there."""
    return start_course(course, sent.founding(caller))


@router.post("/copy")
def copy_this_course(course: TheCourse, caller: Caller, sent: NewCopy) -> CourseCopy:
    """A preview of the new dates, unless `apply` is true."""
    return copy_course(course, sent.founding(caller), Shift(start=sent.start, weeks=sent.weeks), apply=sent.apply)
