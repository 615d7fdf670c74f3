"""An instructor's choice of the assignments that a platform links to.

The platform's request is stored, so that the instructor can go and compose an assignment before answering it.
"""

import secrets
from collections.abc import Sequence
from dataclasses import asdict
from datetime import timedelta

from sqlalchemy import delete, select

from exgen.course.assignments.points import maximum_of
from exgen.course.course import Course
from exgen.course.lti.keys import signing_key
from exgen.course.lti.service import first_course
from exgen.errors import ExgenError
from exgen.exchange.timestamps import in_words
from exgen.lti.deep_linking import LinkRequest, Offer, response_claims
from exgen.store import queries
from exgen.store.lti_tables import Choice, Registration
from exgen.store.tables import Assignment, utc_now

# As long as a staff member's session.
LIFETIME = timedelta(hours=12)


def begin_choice(course: Course, staff_id: int, request: LinkRequest) -> str:
    """Gives the key by which that instructor, and nobody else, finds the request again."""
    key = secrets.token_hex(16)
    with course.database.transaction(is_housekeeping=True) as session:
        session.execute(delete(Choice).where(Choice.expires_at <= utc_now()))
        session.add(Choice(key=key, staff_id=staff_id, request=asdict(request), expires_at=utc_now() + LIFETIME))
    return key


def waiting_request(course: Course, staff_id: int, key: str) -> LinkRequest:
    query = select(Choice.request).filter_by(key=key, staff_id=staff_id).where(Choice.expires_at > utc_now())
    with course.database.reading() as session:
        stored = session.scalar(query) if key.isalnum() else None
    if stored is None:
        raise queries.NotFound("this choice has expired. Close this window, and start again from the platform.")
    return LinkRequest(**stored)


def offers(course: Course) -> list[Offer]:
    """The issued assignments, newest first."""
    with course.database.reading() as session:
        return [
            Offer(
                name=assignment.name,
                title=assignment.title,
                maximum=maximum_of(queries.problems(session, assignment)),
                opens=assignment.opens,
                due=assignment.due,
                dates_in_words=_dates_in_words(course, assignment),
            )
            for assignment in reversed(queries.active_assignments(session).values())
        ]


def _dates_in_words(course: Course, assignment: Assignment) -> str:
    sentences = []
    if assignment.opens:
        sentences.append(f"Opens {in_words(assignment.opens, course.zone)}.")
    if assignment.due:
        sentences.append(f"Due {in_words(assignment.due, course.zone)}.")
    return " ".join(sentences)


def choose(course: Course, request: LinkRequest, names: Sequence[str]) -> str:
    """The signed answer, which links to these assignments in the order of their issue."""
    if not names:
        raise ExgenError("choose an assignment first.")
    chosen = [offer for offer in reversed(offers(course)) if offer.name in names]
    if len(chosen) < len(set(names)):
        raise ExgenError("an assignment that you chose is not issued, or has been withdrawn. Choose again.")
    if len(chosen) > 1 and not request.takes_several:
        raise ExgenError("the platform takes only one assignment here.")
    signed = _signed_answer(course, request, chosen)
    with course.database.transaction() as session:
        for offer in chosen:
            assignment = queries.assignment_named(session, offer.name)
            queries.record(session, assignment, f"Chosen for a link on {request.issuer}.")
    return signed


def cancel(course: Course, request: LinkRequest) -> str:
    """The signed answer that links to nothing."""
    return _signed_answer(course, request, [])


def _signed_answer(course: Course, request: LinkRequest, chosen: Sequence[Offer]) -> str:
    registered = select(Registration.id).filter_by(
        issuer=request.issuer, client_id=request.client_id, deployment_id=request.deployment_id
    )
    with first_course(course) as first:
        with first.database.reading() as session:
            if session.scalar(registered) is None:
                raise ExgenError("the platform's registration has been removed, so nothing can be sent to it.")
        return signing_key(first).sign(response_claims(request, chosen))
