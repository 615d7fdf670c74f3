"""The deployment ID that a dynamic registration did not give, as Canvas's may not."""

from exgen.acting import Actor, acting
from exgen.course.course import Course
from exgen.course.lti.platforms import registrations_of
from exgen.course.lti.registering import record_in
from exgen.lti.claims import CourseRole, Launch
from exgen.store.lti_tables import Registration


def adopt_first_deployment(first: Course, client: Registration, launch: Launch) -> Registration | None:
    """A verified launch by an instructor fills in a missing ID, once. None if the launch must be refused."""
    if client.deployment_id or launch.person.role is not CourseRole.INSTRUCTOR:
        return None
    with first.database.transaction(is_housekeeping=True) as session:
        by_id = {each.deployment_id: each for each in registrations_of(session, client.issuer, client.client_id)}
        if "" not in by_id:
            # Another launch was quicker.
            return by_id.get(launch.deployment_id)
        adopted = by_id[""]
        adopted.deployment_id = launch.deployment_id
    said = f"The deployment {adopted.deployment_id} of {adopted.issuer} is accepted, from its first launch."
    with acting(Actor(name=launch.person.name or "the platform", uses_service=True)):
        record_in(first, adopted.course, said)
    return adopted
