"""Finding a platform's student on the roster, without ever giving them another person's work.

A student may be able to edit their own email and number on the platform. So these count at first sight alone: a match
stands, and so does a hold, until an instructor changes it.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from sqlalchemy import select
from sqlalchemy.orm import Session

from exgen.course.lti.accounts import STAFF_ROLES, lower_role
from exgen.lti.claims import CourseRole, Person
from exgen.store import queries
from exgen.store.lti_tables import Context, PlatformUser
from exgen.store.tables import AttemptRow, IssuedVariant, Override, SavedAnswers, Student, Tutoring, utc_now


class _Doubt(Exception):
    """Why somebody is held. It names nobody, so that erasing a student leaves nothing of them here."""


class _Roster:
    """The students by number and by email, both in folded case."""

    def __init__(self, session: Session) -> None:
        self.everyone: list[Student] = []
        self.by_number: dict[str, set[Student]] = defaultdict(set)
        self.by_bare_number: dict[str, set[Student]] = defaultdict(set)
        self.by_email: dict[str, set[Student]] = defaultdict(set)
        for student in queries.students(session):
            self.add(student)

    def add(self, student: Student) -> None:
        self.everyone.append(student)
        for number in filter(None, (student.number, student.identifier)):
            self.by_number[number.casefold()].add(student)
            self.by_bare_number[number.casefold().lstrip("0")].add(student)
        for email in (student.email, student.username):
            if "@" in email:
                self.by_email[email.casefold()].add(student)

    def fit(self, student: Student, number: str, email: str) -> int:
        """How many of the two details are that student's."""
        owners = (self.by_number.get(number.casefold(), ()), self.by_email.get(email.casefold(), ()))
        return sum(1 for students in owners if student in students)


class Matcher:
    """One serves a launch, or some members, within one transaction. `added` are the students it made.

    `members` is the whole list that they are from.
    """

    def __init__(self, session: Session, context: Context, members: Sequence[Person] = ()) -> None:
        self._members = members
        self._session = session
        self._context = context
        self.added: list[Student] = []

    @cached_property
    def _roster(self) -> _Roster:
        return _Roster(self._session)

    def match(self, person: Person, *, is_listed: bool = False) -> PlatformUser:
        """A student comes back with a `student_id`, or `held`. Nobody is made staff here.

        With `is_listed`, the person is from the list of members, which says less of staff than their launch does.
        """
        user = self._user_for(person, is_listed=is_listed)
        if is_listed:
            lower_role(self._session, user, _most_rights(user, person.role))
            user.listed_as_learner = person.role is CourseRole.STUDENT
        if is_listed and user.staff_id:
            return user
        if not user.is_role_fixed:
            user.role = person.role
        if user.role != CourseRole.STUDENT:
            user.held = ""
        elif not (user.student_id or user.held):
            self.place(user)
        return user

    def _user_for(self, person: Person, *, is_listed: bool) -> PlatformUser:
        identity = {"context_id": self._context.id, "subject": person.subject}
        user = self._session.scalar(select(PlatformUser).filter_by(**identity))
        if user is None:
            user = PlatformUser(**identity, role=person.role)
            if person.role in STAFF_ROLES and not is_listed:
                # An administrator is in no list, and must not be taken for a teacher who has just left it.
                user.absent_since = utc_now()
            self._session.add(user)
            if known := self._in_another_context(user):
                user.student_id = known.student_id
                user.staff_id = known.staff_id
                user.held = known.held
                user.is_role_fixed = known.is_role_fixed
                user.role = known.role
        user.name = person.name or user.name
        user.email = person.email or user.email
        user.number = person.number or user.number
        self._session.flush()
        return user

    def _in_another_context(self, user: PlatformUser) -> PlatformUser | None:
        others = [other for other in same_person(self._session, user) if other is not user]
        return max(others, key=lambda other: bool(other.student_id or other.staff_id), default=None)

    def place(self, user: PlatformUser) -> None:
        """Matches, adds or holds a student who has no place yet."""
        try:
            student = self._find(user)
        except _Doubt as doubt:
            user.held = str(doubt)
            return
        if student is None:
            self.add(user)
            return
        user.student_id = student.id
        queries.record(self._session, None, f"Matched to {user.name or 'a user'} of {self._context.title}.", student.id)

    def add(self, user: PlatformUser) -> Student:
        """A new student, who gets no number or email that somebody else has."""
        number = "" if self._roster.by_number.get(user.number.casefold()) else user.number
        email = "" if self._roster.by_email.get(user.email.casefold()) else user.email
        identifier = number or email or f"platform-{user.id}"
        while self._roster.by_number.get(identifier.casefold()):
            identifier += "-2"
        student = Student(identifier=identifier, name=user.name or identifier, number=number, email=email, username="")
        self._session.add(student)
        self._session.flush()
        self._roster.add(student)
        self.added.append(student)
        user.student_id = student.id
        user.held = ""
        queries.record(self._session, None, f"Added from {self._context.title}.", student.id)
        return student

    def _find(self, user: PlatformUser) -> Student | None:
        """None for somebody new."""
        if user.staff_id:
            raise _Doubt("They were on the staff, and came as a student.")
        by_number = self._roster.by_number.get(user.number.casefold(), set())
        by_email = self._roster.by_email.get(user.email.casefold(), set())
        if not (by_number or by_email):
            self._check_is_new(user)
            return None
        candidates = by_number & by_email if by_number and by_email else by_number | by_email
        if not candidates:
            raise _Doubt("Their number and their email belong to different students.")
        if len(candidates) > 1:
            raise _Doubt("Several students have their number or email.")
        (student,) = candidates
        if student.left_at:
            raise _Doubt("The student with their number or email is marked as having left.")
        if self._is_anothers(student, user):
            raise _Doubt("The student with their number or email is matched to another user of the platform.")
        if self._has_rival(student, user):
            raise _Doubt("Another member on the platform has the same student's number or email.")
        if not (by_number and by_email):
            self._check_half_match(user, student, is_by_number=bool(by_number))
        return student

    def _check_is_new(self, user: PlatformUser) -> None:
        if user.number and self._roster.by_bare_number.get(user.number.casefold().lstrip("0")):
            raise _Doubt("A student has their number but for its leading zeros.")
        if user.number or user.email or not user.name:
            return
        if any(_words(student.name) == _words(user.name) for student in self._roster.everyone):
            raise _Doubt("A student has their name, and the platform gives no number or email.")

    def _check_half_match(self, user: PlatformUser, student: Student, *, is_by_number: bool) -> None:
        """One detail agrees. It may have been edited, so nothing else may speak against it."""
        if not is_by_number and user.number and student.number:
            if user.number.lstrip("0") != student.number.lstrip("0"):
                raise _Doubt("The student with their email has another number.")
            return
        if not has_work(self._session, student):
            return
        if is_by_number and user.email and student.email:
            raise _Doubt("The student with their number has done work, and has another email.")
        if user.name and student.name != student.identifier and not _words(user.name) & _words(student.name):
            raise _Doubt("The student with their number or email has done work, and has another name.")

    def _has_rival(self, student: Student, user: PlatformUser) -> bool:
        """Whether another learner in the list fits as well, so that the list's order would decide between them."""
        own_fit = self._roster.fit(student, user.number, user.email)
        return any(
            self._roster.fit(student, member.number, member.email) >= own_fit
            for member in self._members
            if member.role is CourseRole.STUDENT and member.subject != user.subject
        )

    def _is_anothers(self, student: Student, user: PlatformUser) -> bool:
        """A platform that is registered afresh keeps its issuer and its users' ids."""
        query = select(Context.issuer, PlatformUser.subject).join(PlatformUser).filter_by(student_id=student.id)
        return any(tuple(owner) != (self._context.issuer, user.subject) for owner in self._session.execute(query))


def _most_rights(user: PlatformUser, listed_role: CourseRole) -> CourseRole:
    """A learner may be Moodle's non-editing teacher. One who was listed as staff until now must launch to show that."""
    if listed_role is not CourseRole.STUDENT:
        return listed_role
    was_listed_as_staff = user.absent_since is None and not user.listed_as_learner
    return CourseRole.NONE if was_listed_as_staff else CourseRole.ASSISTANT


def same_person(session: Session, user: PlatformUser) -> list[PlatformUser]:
    """Their rows in each of this course's contexts on the same platform, this one included."""
    context = session.get_one(Context, user.context_id)
    query = select(PlatformUser).filter_by(subject=user.subject).join(Context)
    return list(session.scalars(query.filter_by(issuer=context.issuer, client_id=context.client_id)))


def has_work(session: Session, student: Student) -> bool:
    variants = select(IssuedVariant.id).filter_by(student_id=student.id)
    return any(
        session.scalar(select(table.id).where(table.variant_id.in_(variants)).limit(1))
        for table in (AttemptRow, SavedAnswers, Override, Tutoring)
    )


def _words(name: str) -> set[str]:
    return set(re.findall(r"\w+", name.casefold()))
