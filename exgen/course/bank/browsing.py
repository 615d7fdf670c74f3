"""Listing the bank, and saying where its templates are used."""

from collections import defaultdict
from dataclasses import dataclass, field

from pydantic import TypeAdapter

from exgen.course.assignments.drafts import list_drafts
from exgen.course.bank.faults import without_paths
from exgen.course.bank.keeping import Shelf, digest_of
from exgen.course.course import Course
from exgen.errors import ExgenError, suggest
from exgen.problems.bank import Bank
from exgen.problems.searching import Indexed, shipped_index, with_own
from exgen.problems.template import Template
from exgen.store import queries
from exgen.store.queries import NotFound

_INDEXES = Shelf("index", TypeAdapter(list[Indexed]))


@dataclass
class Uses:
    """The names of the issued assignments, and of the drafts, that hold a template."""

    assignments: list[str] = field(default_factory=list)
    drafts: list[str] = field(default_factory=list)


def index_of(bank: Bank, course: Course) -> list[Indexed]:
    """Reading the shipped templates takes seconds, so their part of the index is kept."""
    digest = digest_of(*(path.read_bytes() for path in sorted(bank.shipped.values())))
    shipped = _INDEXES.get(course, digest)
    if shipped is None:
        shipped = shipped_index()
        _INDEXES.put(course, digest, shipped)
    return with_own(shipped, bank)


def faults_of(bank: Bank, course: Course) -> dict[str, str]:
    """Why each of the course's faulty files is left out, by the name under which it can be edited."""
    return {name: without_paths(fault, course.folder) for name, fault in bank.faults.items()}


def template_named(course: Course, name: str) -> Template:
    """By its id alone, so that no request can name a file."""
    bank = course.bank
    require_known(bank, name)
    try:
        return bank.by_id(name)
    except ExgenError as error:
        raise ExgenError(without_paths(str(error), course.folder)) from None


def require_known(bank: Bank, name: str) -> None:
    if name not in bank.shipped and bank.file_of(name) is None:
        raise NotFound(f"'{name}' is not in the bank. {suggest(name, [*bank.shipped, *bank.own])}")


def uses_by_template(course: Course) -> defaultdict[str, Uses]:
    uses: defaultdict[str, Uses] = defaultdict(Uses)
    with course.database.reading() as session:
        for name, assignment in queries.active_assignments(session).items():
            for template_id in {problem.template_id for problem in queries.problems(session, assignment)}:
                uses[template_id].assignments.append(name)
    for draft in list_drafts(course):
        for template_id in set(draft.template_ids):
            uses[template_id].drafts.append(draft.name)
    return uses
