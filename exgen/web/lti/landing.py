"""Where a genuine launch leads, and who the browser is signed in as afterwards."""

import threading
from functools import partial

from fastapi import Request, Response

from exgen.acting import current_actor
from exgen.course.course import Course
from exgen.course.lti import contexts, newcomers
from exgen.course.lti.admitting import Admission, admit
from exgen.course.lti.logins import Arrival, seal
from exgen.course.lti.people import held_count
from exgen.course.lti.platforms import platform_of
from exgen.course.lti.service import short_name
from exgen.course.lti.teachers import person_launching
from exgen.course.submissions import visibility
from exgen.course_folders import COURSES_PREFIX
from exgen.errors import ExgenError
from exgen.lti.claims import DEEP_LINKING, CourseRole
from exgen.sentences import counted
from exgen.side_process import SideProcess
from exgen.store import queries
from exgen.store.tables import Role, Staff, Student
from exgen.web import sessions
from exgen.web.hosting import as_if_in
from exgen.web.lti import choosing
from exgen.web.lti.pending import tying_page
from exgen.web.lti.plain_pages import message_page
from exgen.web.lti.root import launch_url, served_course
from exgen.web.refusals import log_failure
from exgen.web.responses import redirect, redirect_with_notice
from exgen.web.urls import url_for
from exgen.web.waiting import spare_thread

_NOT_OPEN = "That assignment is not open to you yet. Try again later, or ask your instructor."
_dealer = SideProcess(seconds=600)
_dealing = threading.Lock()


def arrive(request: Request, first: Course, arrival: Arrival) -> Response:
    person = arrival.launch.person
    _note_launcher(request, first, arrival)
    course = tied_course(request, first, arrival)
    if course is None and person.role is CourseRole.INSTRUCTOR and contexts.claim_welcome(first, arrival):
        course = served_course(request, arrival.registration.course)
        if course:
            current_actor().name = person.name or current_actor().name
            contexts.tie(first, course, arrival)
    if course:
        return enter(request, first, course, arrival)
    if person.role is CourseRole.INSTRUCTOR:
        response = tying_page(request, first, arrival)
    else:
        response = message_page(request, "Not set up yet", "Your instructor has yet to set this up. Try again later.")
    sessions.change_launcher(request, response)
    return response


def _note_launcher(request: Request, first: Course, arrival: Arrival) -> None:
    person = arrival.launch.person
    request.state.launcher = seal(first, "launcher", arrival.registration.issuer, person.subject)
    # This launch may be the one that named its school's site.
    request.state.frame_ancestors = platform_of(arrival.registration).origins


def tied_course(request: Request, first: Course, arrival: Arrival) -> Course | None:
    name = contexts.course_named_for(first, arrival)
    course = None if name is None else served_course(request, name)
    return course if course and contexts.is_tied_to(course, arrival) else None


def enter(request: Request, first: Course, course: Course, arrival: Arrival, founder: str | None = None) -> Response:
    """Whoever the browser was signed in as before, it is signed in as this person or as nobody."""
    _note_launcher(request, first, arrival)
    name = short_name(course)
    there = as_if_in(request, course, f"{COURSES_PREFIX}/{name}" if name else "")
    person = person_launching(first, course, arrival, while_waiting=spare_thread)
    admission = admit(course, arrival, person, founder=founder)
    staff = admission.staff
    student = admission.student if admission.student and not admission.student.left_at else None
    if arrival.launch.message_type == DEEP_LINKING and not (staff and staff.role == Role.INSTRUCTOR):
        response = message_page(request, "That was not done", sessions.ONLY_INSTRUCTORS, status=403)
    elif staff:
        response = _land_staff(there, course, staff, arrival, admission.assignment)
    elif student:
        response = _land_student(there, course, student, admission.assignment)
    else:
        response = _turn_away(request, admission)
    sessions.change_launcher(there, response)
    # A choice that was left unfinished must not be offered from a later launch.
    sessions.delete_cookie(there, response, "choice")
    if staff:
        sessions.sign_in(there, response, "instructor", who=staff.id, credential=staff.password_hash)
    else:
        sessions.delete_cookie(there, response, "instructor")
    if student:
        sessions.sign_in(there, response, "student", who=student.id, credential=student.code)
    else:
        sessions.delete_cookie(there, response, "student")
    return response


def _turn_away(request: Request, admission: Admission) -> Response:
    if admission.role != CourseRole.STUDENT:
        return message_page(request, "Nothing to show", "This is for the course's students and staff.", status=403)
    if admission.student:
        why = (
            "You are marked as having left this course, and your work is kept. "
            "If you have just been enrolled again, try again in a minute. Otherwise tell your instructor."
        )
        return message_page(request, "You are not on the class list", why, status=403)
    why = "Your instructor needs to confirm who you are on the class list. Tell them, and then open this again."
    return message_page(request, "Waiting for your instructor", why)


def _land_staff(request: Request, course: Course, staff: Staff, arrival: Arrival, name: str) -> Response:
    if arrival.launch.message_type == DEEP_LINKING:
        client_id = arrival.registration.client_id
        address = launch_url(request)
        return choosing.begin(request, course, staff.id, arrival.launch, client_id=client_id, launch_url=address)
    with course.database.reading() as session:
        is_issued = queries.active_assignment(session, name) is not None
        held = held_count(session) if staff.role == Role.INSTRUCTOR else 0
    notices = []
    if name and not is_issued:
        notices.append(f"This link leads to {name}, which is not issued.")
    if held:
        notices.append(f"You have {counted(held, 'student')} to confirm, under Settings, Platforms, People.")
    url = url_for(request, "assignment.show", name=name) if is_issued else url_for(request, "instructor.home")
    return redirect_with_notice(request, url, " ".join(notices)) if notices else redirect(url)


def _land_student(request: Request, course: Course, student: Student, name: str) -> Response:
    _issue_lacking(course, student)
    home = url_for(request, "student.home")
    if not name:
        return redirect(home)
    try:
        assignment = visibility.listed_assignment(course, student, name)
    except queries.NotFound:
        return redirect_with_notice(request, home, _NOT_OPEN)
    if visibility.shows_problems(assignment):
        return redirect(url_for(request, "student.problem", name=name, number=1))
    if assignment.terms.policy.online:
        return redirect(url_for(request, "student.start_page", name=name))
    return redirect(home)


def _issue_lacking(course: Course, student: Student) -> None:
    """One dealing serves all who wait for it. If it fails, the student is still let in, as a latecomer."""
    if not newcomers.safe_to_issue(course, student):
        return
    with spare_thread(), _dealing:
        # A second try is for when another server process has dealt at the same time.
        for _ in range(2):
            names = newcomers.safe_to_issue(course, student)
            if not names:
                return
            try:
                _dealer.run(partial(newcomers.issue_in, course.folder, names))
            except ExgenError as failure:
                log_failure(failure)
