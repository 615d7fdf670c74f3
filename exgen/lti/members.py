"""Names and Role Provisioning Services: who is in a context."""

from dataclasses import dataclass, replace

from exgen.lti.calls import Calls, Unanswered
from exgen.lti.claims import Person, text_in
from exgen.lti.platforms import LONGEST_ID

MEMBERS_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
_MEMBERS_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
_GONE = ("inactive", "deleted")


@dataclass(frozen=True)
class Members:
    """Each is there once. `inactive` counts the entries of those who are suspended or deleted."""

    active: list[Person]
    inactive: int


def read_members(calls: Calls, url: str) -> Members:
    """A list with any fault in it is not used at all."""
    inactive = 0
    people: dict[str, Person] = {}
    for page in calls.pages(url, MEMBERS_SCOPE, _MEMBERS_TYPE):
        members = page.get("members") if isinstance(page, dict) else None
        if not isinstance(members, list):
            raise Unanswered("The platform's answer is not a list of members.")
        for member in members:
            subject = text_in(member, "user_id")
            if not 0 < len(subject) <= LONGEST_ID:
                raise Unanswered("The platform lists a member with no usable id.")
            if text_in(member, "status").lower() in _GONE:
                inactive += 1
                continue
            number = text_in(member, "lis_person_sourcedid")
            person = Person.described(member, subject=subject, roles=member.get("roles"), number=number)
            # Moodle writes & as &amp; in this list, though not in a launch.
            people.setdefault(subject, replace(person, name=person.name.replace("&amp;", "&")))
    return Members(active=list(people.values()), inactive=inactive)
