"""Registering platforms, and who may change a registration.

A registration is one deployment of a client, which is what one platform calls exgen. A client's deployments share
their addresses. Whoever can change the address of its keys can sign launches into every course that uses it. So once
a second course uses a client, only the first course's instructors may change it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from exgen.acting import advice
from exgen.course.course import Course, announce_change
from exgen.course.lti.platforms import platform_of, registrations_of
from exgen.course.lti.service import first_course, short_name
from exgen.course_folders import further_folder, is_served
from exgen.errors import ExgenError
from exgen.lti.platforms import LONGEST_ID, Platform, checked_origin, origin_of
from exgen.store import queries
from exgen.store.lti_tables import Context, Registration, Tie

_NOT_YOURS = "another course has registered this client or uses it, so it cannot be changed from this one."


@dataclass(frozen=True)
class ListedPlatform:
    """The `deployment_id` is empty while it is still to come with an instructor's first launch."""

    id: int
    issuer: str
    client_id: str
    deployment_id: str
    auth_url: str
    token_url: str
    keys_url: str
    may_change: bool


@dataclass(frozen=True)
class Registry:
    """The service's registrations in one session of the `first` course, as the course of this short name sees them."""

    session: Session
    first: Course
    course: str

    def store(self, platform: Platform) -> str:
        """Gives a sentence that says what changed. A client's other deployments get the same addresses."""
        deployments = registrations_of(self.session, platform.issuer, platform.client_id)
        self._require_own_client_id(platform.client_id)
        if deployments:
            platform = _with_what_was_known(platform, deployments[0])
        by_id = {each.deployment_id: each for each in deployments}
        said = f"The registration of {platform.issuer} is updated."
        if platform.deployment_id and platform.deployment_id not in by_id and "" in by_id:
            by_id[""].deployment_id = platform.deployment_id
        elif not deployments or (platform.deployment_id and platform.deployment_id not in by_id):
            deployments.append(self._new_row(platform))
            said = f"The platform {platform.issuer} is registered."
        for each in deployments:
            each.auth_url = platform.auth_url
            each.token_url = platform.token_url
            each.keys_url = platform.keys_url
            each.token_audience = platform.token_audience
            each.origins = list(platform.further_origins)
        self.session.add_all(deployments)
        return said

    def _require_own_client_id(self, client_id: str) -> None:
        """Under any issuer, and in any case of letters.

        Every course signs with one key, and a request for an access token names only the client. So whoever registers
        another course's client id would be given tokens to that course's members and gradebook.
        """
        for row in self.session.scalars(select(Registration)).all():
            if row.client_id.casefold() != client_id.casefold():
                continue
            if not self._may_change(registrations_of(self.session, row.issuer, row.client_id)):
                raise ExgenError(_NOT_YOURS)

    def _new_row(self, platform: Platform) -> Registration:
        return Registration(
            issuer=platform.issuer,
            client_id=platform.client_id,
            deployment_id=platform.deployment_id,
            name=checked_origin(platform.issuer, "issuer").partition("://")[2],
            course=self.course,
        )

    def listed(self) -> list[ListedPlatform]:
        """Those that the course made, uses or may change."""
        listed = []
        for row in self.session.scalars(select(Registration).order_by(Registration.id)).all():
            may_change = self._may_change(registrations_of(self.session, row.issuer, row.client_id))
            if may_change or self.course in self._courses_of([row]):
                platform = ListedPlatform(
                    id=row.id,
                    issuer=row.issuer,
                    client_id=row.client_id,
                    deployment_id=row.deployment_id,
                    auth_url=row.auth_url,
                    token_url=row.token_url,
                    keys_url=row.keys_url,
                    may_change=may_change,
                )
                listed.append(platform)
        return listed

    def changeable(self, platform_id: int) -> Registration:
        by_id = {platform.id: platform for platform in self.listed()}
        if platform_id not in by_id:
            raise queries.NotFound("this course has no such registration.")
        if not by_id[platform_id].may_change:
            raise ExgenError(_NOT_YOURS)
        return self.session.get_one(Registration, platform_id)

    def _courses_of(self, deployments: list[Registration]) -> set[str]:
        """The short names of the courses that made these registrations, or are tied through them."""
        tied = select(Tie.course).where(Tie.registration_id.in_([each.id for each in deployments]))
        return {each.course for each in deployments} | set(self.session.scalars(tied))

    def _may_change(self, deployments: list[Registration]) -> bool:
        """A client that concerns one course is that course's. One that concerns several, or none, is the first's."""
        served = {name for name in self._courses_of(deployments) if not name or is_served(self.first.folder, name)}
        if len(served) == 1:
            return self.course in served
        return self.course == ""


def _with_what_was_known(platform: Platform, known: Registration) -> Platform:
    """Registering by hand must not lose what only a dynamic registration tells."""
    if not platform.token_audience and platform.token_url == known.token_url:
        platform = replace(platform, token_audience=known.token_audience)
    return replace(platform, further_origins=platform.further_origins or tuple(known.origins))


@contextmanager
def changing_registrations(course: Course) -> Iterator[Registry]:
    with first_course(course) as first:
        with first.database.transaction() as session:
            yield Registry(session, first, short_name(course))
        # Each server process then reads again which sites may frame its pages.
        announce_change(first.folder)


def add_platform(course: Course, platform: Platform) -> str:
    """By hand. Adding a registration again updates its addresses."""
    platform = checked_platform(platform)
    _require_id(platform.deployment_id, "deployment ID")
    with changing_registrations(course) as registry:
        said = registry.store(platform)
    return recorded(course, said)


def add_deployment(course: Course, platform_id: int, deployment_id: str) -> str:
    """Canvas makes a deployment for each account or course that installs a client."""
    deployment_id = deployment_id.strip()
    _require_id(deployment_id, "deployment ID")
    with changing_registrations(course) as registry:
        known = platform_of(registry.changeable(platform_id))
        registry.store(replace(known, deployment_id=deployment_id))
    return recorded(course, f"The deployment {deployment_id} of {known.issuer} is accepted.")


def list_platforms(course: Course) -> list[ListedPlatform]:
    with first_course(course) as first, first.database.reading() as session:
        return Registry(session, first, short_name(course)).listed()


def remove_platform(course: Course, platform_id: int) -> str:
    """Its contexts are tied to no course afterwards. Students keep their work and their private links."""
    with changing_registrations(course) as registry:
        row = registry.changeable(platform_id)
        tied_courses = set(registry.session.scalars(select(Tie.course).filter_by(registration_id=row.id)))
        registry.session.execute(delete(Tie).filter_by(registration_id=row.id))
        registry.session.delete(row)
    with first_course(course) as first:
        for name in tied_courses:
            _untie_in(first, name, row)
    return recorded(course, f"The registration of {row.issuer} is removed.")


def _untie_in(first: Course, name: str, removed: Registration) -> None:
    if name and not is_served(first.folder, name):
        return
    contexts = update(Context).filter_by(
        issuer=removed.issuer, client_id=removed.client_id, deployment_id=removed.deployment_id
    )
    with course_named(first, name) as course, course.database.transaction() as session:
        session.execute(contexts.values(is_tied=False))


def checked_platform(platform: Platform) -> Platform:
    """Without the spaces that copying leaves round each value. It may have no deployment ID."""
    platform = replace(
        platform,
        issuer=platform.issuer.strip(),
        client_id=platform.client_id.strip(),
        deployment_id=platform.deployment_id.strip(),
        auth_url=platform.auth_url.strip(),
        token_url=platform.token_url.strip(),
        keys_url=platform.keys_url.strip(),
        further_origins=tuple(checked_origin(site.strip(), "platform's site") for site in platform.further_origins),
    )
    checked_origin(platform.issuer, "issuer")
    checked_origin(platform.auth_url, "authentication URL")
    checked_origin(platform.token_url, "token URL")
    checked_origin(platform.keys_url, "keys URL")
    _require_id(platform.issuer, "issuer")
    _require_id(platform.client_id, "client ID")
    # A platform's database may take an accented letter for a plain one.
    if not platform.client_id.isascii():
        raise ExgenError("the client ID must be written in ASCII characters, as OAuth requires.")
    if platform.deployment_id:
        _require_id(platform.deployment_id, "deployment ID")
    return platform


def _require_id(text: str, what: str) -> None:
    if not (0 < len(text) <= LONGEST_ID and text.isprintable()):
        raise ExgenError(f"the {what} must be one line of 1 to {LONGEST_ID} characters.")


def recorded(course: Course, said: str) -> str:
    """Puts the sentence in the course's own history, which may be in another database than the registrations."""
    with course.database.transaction() as session:
        queries.record(session, None, said)
    return said


def record_in(first: Course, name: str, said: str) -> None:
    """In the history of the course of this short name, if that is still there.

    It is not the change that was asked for, which has been made by now.
    """
    if name and not is_served(first.folder, name):
        return
    with course_named(first, name) as course, course.database.transaction(is_housekeeping=True) as session:
        queries.record(session, None, said)


@contextmanager
def course_named(first: Course, name: str) -> Iterator[Course]:
    if not name:
        yield first
        return
    course = Course.open(further_folder(first.folder, name))
    try:
        yield course
    finally:
        course.database.engine.dispose()


def service_address(course: Course, reached_at: str) -> str:
    """The address that platforms are given. With none in the settings, it is that at which the service was reached."""
    with first_course(course) as first:
        address = first.settings.base_url or reached_at
    if origin_of(address) is None:
        how = advice(command="Set the first course's base_url.", page="Set one under the first course's Settings.")
        raise ExgenError(f"a platform needs the service to have an https address, and it has {address}. {how}")
    return address
