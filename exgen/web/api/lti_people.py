"""A platform's users and courses, as this course knows them."""

from exgen.course.lti import contexts, people
from exgen.course.lti.contexts import ListedContext
from exgen.course.lti.people import ListedUser
from exgen.web.api.callers import Done, Sent, instructor_api
from exgen.web.sessions import TheCourse

router = instructor_api("/lti")


class NewMatch(Sent):
    student: str | None


class NewRole(Sent):
    role: str


@router.get("/people")
def list_people(course: TheCourse) -> list[ListedUser]:
    return people.list_people(course)


@router.post("/people/{person_id}/match")
def match_person(course: TheCourse, person_id: int, sent: NewMatch) -> Done:
    """A `student` of null adds them as a new one."""
    return Done(message=people.match_person(course, person_id, sent.student))


@router.post("/people/{person_id}/role")
def set_role(course: TheCourse, person_id: int, sent: NewRole) -> Done:
    return Done(message=people.set_role(course, person_id, sent.role))


@router.get("/contexts")
def list_contexts(course: TheCourse) -> list[ListedContext]:
    return contexts.list_contexts(course)


@router.delete("/contexts/{context_id}")
def untie(course: TheCourse, context_id: int) -> Done:
    return Done(message=contexts.untie(course, context_id))
