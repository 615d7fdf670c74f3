"""What a launch says. Nothing here checks who said it."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from exgen.files import storable

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
GRADES_CLAIM = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
MEMBERS_CLAIM = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
DEEP_LINKING_CLAIM = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
VERSION = "1.3.0"
RESOURCE_LINK = "LtiResourceLinkRequest"
DEEP_LINKING = "LtiDeepLinkingRequest"

_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
_LONGEST_DETAIL = 200


class CourseRole(StrEnum):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant"
    STUDENT = "student"
    NONE = "none"


def course_role(roles: object) -> CourseRole:
    """Roles in the institution or the system count for nothing. A bare word is a role in the course."""
    listed = [role for role in roles if isinstance(role, str)] if isinstance(roles, list) else []
    names = {role.removeprefix(f"{_MEMBERSHIP}#").removeprefix(f"{_MEMBERSHIP}/") for role in listed}
    # Canvas gives an assistant the instructor's role as well.
    if any(name.startswith(("Instructor#TeachingAssistant", "TeachingAssistant")) for name in names):
        return CourseRole.ASSISTANT
    if "Instructor#Grader" in names:
        return CourseRole.ASSISTANT
    if "Instructor" in names:
        return CourseRole.INSTRUCTOR
    if names & {"Learner", "Learner#Learner"} and _TEST_USER not in names:
        return CourseRole.STUDENT
    return CourseRole.NONE


def text_in(claims: object, *path: str) -> str:
    """The text at this path through nested objects. Whatever is missing or of another type is empty."""
    found = claims
    for name in path:
        found = found.get(name) if isinstance(found, Mapping) else None
    return storable(str(found)) if type(found) in (str, int) else ""


def _detail(text: str) -> str:
    """On one line. A variable that the platform could not fill in arrives as its own name, such as $Person.name."""
    if text.startswith("$"):
        return ""
    printable = "".join(letter if letter.isprintable() else " " for letter in text[:_LONGEST_DETAIL])
    return " ".join(printable.split())


@dataclass(frozen=True)
class Person:
    """`subject` is the platform's id for them, and `number` their student number."""

    subject: str
    role: CourseRole
    name: str = ""
    email: str = ""
    number: str = ""

    @classmethod
    def described(cls, details: Mapping[str, Any], *, subject: str, roles: object, number: str) -> "Person":
        """A launch and an entry in a list of members give the name and email alike."""
        name = text_in(details, "name") or f"{text_in(details, 'given_name')} {text_in(details, 'family_name')}"
        email = _detail(text_in(details, "email"))
        return cls(subject=subject, role=course_role(roles), name=_detail(name), email=email, number=_detail(number))


@dataclass(frozen=True)
class Launch:
    claims: Mapping[str, Any]

    @property
    def message_type(self) -> str:
        return text_in(self.claims, f"{LTI}message_type")

    @property
    def deployment_id(self) -> str:
        return text_in(self.claims, f"{LTI}deployment_id")

    @property
    def is_from_moodle(self) -> bool:
        return text_in(self.claims, f"{LTI}tool_platform", "product_family_code") == "moodle"

    @property
    def person(self) -> Person:
        return Person.described(
            self.claims,
            subject=text_in(self.claims, "sub"),
            roles=self.claims.get(f"{LTI}roles"),
            number=text_in(self.claims, f"{LTI}lis", "person_sourcedid"),
        )

    @property
    def context_id(self) -> str:
        return text_in(self.claims, f"{LTI}context", "id")

    @property
    def context_title(self) -> str:
        title = text_in(self.claims, f"{LTI}context", "title") or text_in(self.claims, f"{LTI}context", "label")
        return _detail(title or self.context_id)

    @property
    def resource_link_id(self) -> str:
        return text_in(self.claims, f"{LTI}resource_link", "id")

    @property
    def assignment(self) -> str:
        """The name that the link carries, if any."""
        return _detail(text_in(self.claims, f"{LTI}custom", "assignment"))

    @property
    def members_url(self) -> str:
        return text_in(self.claims, MEMBERS_CLAIM, "context_memberships_url")

    @property
    def line_items_url(self) -> str:
        return text_in(self.claims, GRADES_CLAIM, "lineitems")

    @property
    def line_item_url(self) -> str:
        return text_in(self.claims, GRADES_CLAIM, "lineitem")

    @property
    def return_url(self) -> str:
        """Where the platform takes its user back."""
        after_choosing = text_in(self.claims, DEEP_LINKING_CLAIM, "deep_link_return_url")
        return after_choosing or text_in(self.claims, f"{LTI}launch_presentation", "return_url")
