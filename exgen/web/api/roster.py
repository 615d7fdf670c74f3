"""The class list, for programs. A student is named in the query, since an id may hold a slash."""

from typing import Annotated

from fastapi import Query, Request, Response

from exgen.course.admin import access, one_student, personal_data
from exgen.course.admin.links import links_table
from exgen.course.admin.one_student import StudentChange, StudentEdit
from exgen.course.admin.roster import RosterChange, import_roster, list_students
from exgen.course.commands.admin import StudentLink
from exgen.exchange.rosters import Person, read_roster
from exgen.files import json_text
from exgen.web.api.callers import Done, Sent, instructor_api
from exgen.web.api.uploads import SentTable
from exgen.web.instructor.roster import address_for_links
from exgen.web.sessions import TheCourse

router = instructor_api("/roster")


class Details(Sent):
    """What is left out stays, and empty text clears it. `extra_time` is a percentage of every time limit."""

    name: str | None = None
    number: str | None = None
    username: str | None = None
    email: str | None = None
    canvas_id: str | None = None
    section: str | None = None
    extra_time: float | None = None
    left: bool | None = None


@router.get("")
def list_roster(course: TheCourse, all: bool = False) -> list[Person]:
    """With `all`, also those who have left."""
    return list_students(course, with_those_who_left=all)


@router.post("")
def add_student(course: TheCourse, sent: Details) -> StudentChange:
    return one_student.add_student(course, StudentEdit(**sent.model_dump()))


@router.post("/import")
def import_table(course: TheCourse, table: SentTable, sync: bool = False, dry_run: bool = False) -> RosterChange:
    """The body is the class list. With `sync`, those who are not in it are marked as having left."""
    return import_roster(course, read_roster(table), sync=sync, dry_run=dry_run)


@router.get("/links")
def list_links(request: Request, course: TheCourse) -> list[dict[str, object]]:
    _, *rows = links_table(course, address_for_links(request, course))
    return [StudentLink._make(row)._asdict() for row in rows]


@router.patch("/student")
def edit_student(course: TheCourse, student: str, sent: Details) -> StudentChange:
    return one_student.edit_student(course, student, StudentEdit(**sent.model_dump()))


@router.get("/student")
def export_student(course: TheCourse, student: str) -> Response:
    """All that the course holds about them."""
    return Response(json_text(personal_data.export_student(course, student)), media_type="application/json")


@router.delete("/student")
def erase_student(
    course: TheCourse, student: str, confirm: Annotated[str, Query(description="The student's id, once more.")]
) -> Done:
    identifier = personal_data.erase_student(course, student, confirmation=confirm)
    return Done(message=f"{identifier} is erased.", warnings=[personal_data.WHAT_REMAINS])


@router.post("/student/revoke")
def revoke_link(course: TheCourse, student: str) -> dict[str, str]:
    return {"code": access.revoke_code(course, student)}
