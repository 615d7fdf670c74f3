"""The main menu: which entries a visitor has, and which of them the page is under."""

from dataclasses import dataclass

from fastapi import Request

from exgen.web.sessions import role_of
from exgen.web.urls import url_for


@dataclass(frozen=True)
class Link:
    label: str
    url: str
    is_current: bool
    waiting: int


@dataclass(frozen=True)
class _Entry:
    """It stands for the routes whose names begin with one of its `families`, as "bank.show" does with "bank"."""

    label: str
    route: str
    families: tuple[str, ...]
    is_for_assistants: bool = False


_QUERIES = _Entry("Queries", "queries.queue", ("queries",), is_for_assistants=True)
_OF_ASSIGNMENTS = (
    "answers",
    "assignment",
    "draft",
    "gradebook",
    "instructor",
    "job",
    "latecomers",
    "marks",
    "printing",
    "regrade",
    "report",
    "review",
    "scans",
)
_STAFF = (
    _Entry("Assignments", "instructor.home", _OF_ASSIGNMENTS, is_for_assistants=True),
    _Entry("Term", "term.show", ("term",), is_for_assistants=True),
    _Entry("Students", "roster.show", ("roster",)),
    _Entry("Problem bank", "bank.show", ("bank", "template")),
    _QUERIES,
    _Entry("Settings", "settings.show", ("settings", "staff", "tokens", "history", "courses", "backups")),
)
_STUDENTS = (_Entry("Assignments", "student.home", ("student",)), _Entry("Practice", "practice.topics", ("practice",)))


def menu_for(request: Request, waiting_queries: int) -> list[Link]:
    # A request that matched no route has none.
    route_name = getattr(request.scope.get("route"), "name", "")
    family = route_name.partition(".")[0]
    return [
        Link(
            label=entry.label,
            url=url_for(request, entry.route),
            is_current=family in entry.families,
            waiting=waiting_queries if entry is _QUERIES else 0,
        )
        for entry in _entries_for(request)
    ]


def _entries_for(request: Request) -> tuple[_Entry, ...]:
    role = role_of(request)
    if not role:
        return ()
    if role == "student":
        return _STUDENTS
    if getattr(request.state, "is_instructor", False):
        return _STAFF
    return tuple(entry for entry in _STAFF if entry.is_for_assistants)
