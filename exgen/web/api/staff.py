"""The staff's accounts, and the history of what they did."""

from pydantic import BaseModel

from exgen.course.admin import staff
from exgen.course.admin.history import HistoryRow, history
from exgen.course.admin.staff import Member
from exgen.store.tables import Role
from exgen.web.api.callers import INSTRUCTORS_TOKEN_ONLY, Done, Sent, staff_api
from exgen.web.sessions import TheCourse

router = staff_api()


class NewMember(Sent):
    username: str
    name: str = ""
    role: Role = Role.ASSISTANT


class MemberEdit(Sent):
    name: str | None = None
    role: Role | None = None


class NewPassword(BaseModel):
    password: str


@router.get("/staff", dependencies=INSTRUCTORS_TOKEN_ONLY)
def list_staff(course: TheCourse) -> list[Member]:
    return staff.list_staff(course)


@router.post("/staff", dependencies=INSTRUCTORS_TOKEN_ONLY)
def add_staff(course: TheCourse, sent: NewMember) -> NewPassword:
    """Makes an account. Its first password is given here alone."""
    return NewPassword(password=staff.add_staff(course, sent.username, sent.name, sent.role))


@router.patch("/staff/{username}", dependencies=INSTRUCTORS_TOKEN_ONLY)
def edit_staff(course: TheCourse, username: str, sent: MemberEdit) -> Done:
    return Done(message=staff.edit_staff(course, username, name=sent.name, role=sent.role))


@router.delete("/staff/{username}", dependencies=INSTRUCTORS_TOKEN_ONLY)
def remove_staff(course: TheCourse, username: str) -> Done:
    return Done(message=staff.remove_staff(course, username))


@router.post("/staff/{username}/password", dependencies=INSTRUCTORS_TOKEN_ONLY)
def reset_password(course: TheCourse, username: str) -> NewPassword:
    """Makes up a new password, which signs its owner out."""
    return NewPassword(password=staff.set_password(course, username=username))


@router.get("/history", dependencies=INSTRUCTORS_TOKEN_ONLY)
def course_history(course: TheCourse, student: str | None = None) -> list[HistoryRow]:
    """Every change to the course and its assignments, oldest first."""
    return history(course, None, student)


@router.get("/assignments/{name}/history")
def assignment_history(course: TheCourse, name: str, student: str | None = None) -> list[HistoryRow]:
    return history(course, name, student)
