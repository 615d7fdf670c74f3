"""Assignments that are being composed. Students see nothing of a draft."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple, Self

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from exgen.acting import current_actor
from exgen.course.assignments.assigning import Issue, assign, choose_templates
from exgen.course.assignments.assignment_file import MAX_PROBLEMS, AssignmentFile
from exgen.course.assignments.entries import Settings, as_yaml, entries_from, flat_settings, read_entries, settings_in
from exgen.course.course import Course
from exgen.errors import ExgenError, suggest
from exgen.files import storable, write_atomically
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.tables import Draft, Event, utc_now
from exgen.workers import Progress, Workers, ignore_progress
from exgen.yaml_input.fields import check_word


class Kind(NamedTuple):
    """A usual sort of assignment to start from. A draft with no name of its own is numbered after `stem`."""

    title: str
    stem: str
    settings: Settings


KINDS = {
    "homework": Kind("Homework", "hw", {}),
    "quiz": Kind("Quiz", "quiz", {"time_limit": "30 min", "feedback": "after-due"}),
    "exam": Kind("Exam", "exam", {"online": "false"}),
}


@dataclass(frozen=True)
class DraftProblem:
    """A template by its `id`, or one to be drawn from a `topic`. With no `points` it keeps the template's.

    Its `dropped` parts count for nobody.
    """

    id: str | None = None
    topic: str | None = None
    difficulty: str | None = None
    points: float | None = None
    dropped: list[str] | None = None

    @property
    def entry(self) -> str | dict[str, Any]:
        """As a file lists it."""
        given = {key: value for key, value in asdict(self).items() if value is not None}
        return self.id if self.id and len(given) == 1 else given


@dataclass(frozen=True)
class DraftRecord:
    """`settings` has only those that are set."""

    name: str
    title: str
    settings: Settings
    problems: list[DraftProblem]
    updated_at: datetime

    @classmethod
    def of(cls, row: Draft) -> Self:
        settings = flat_settings({key: value for key, value in row.entries.items() if key not in ("name", "problems")})
        return cls(
            name=row.name,
            title=settings.get("title") or row.name,
            settings=settings,
            problems=_problems_in(row.entries.get("problems", [])),
            updated_at=row.updated_at,
        )

    @property
    def template_ids(self) -> list[str]:
        return [problem.id for problem in self.problems if problem.id]

    @property
    def entries(self) -> dict[str, Any]:
        return entries_from(self.name, self.settings, [problem.entry for problem in self.problems])


def _problems_in(entries: Sequence[Any]) -> list[DraftProblem]:
    """Several draws from one topic become a problem each, so that each can be moved."""
    problems = []
    for entry in entries:
        fields = {"id": entry} if isinstance(entry, str) else dict(entry)
        copies = int(fields.pop("count", 1))
        problems += [DraftProblem(**fields)] * copies
    return problems


def list_drafts(course: Course) -> list[DraftRecord]:
    """The one that was changed last comes first."""
    with course.database.reading() as session:
        return [DraftRecord.of(row) for row in session.scalars(select(Draft).order_by(Draft.updated_at.desc()))]


def draft_named(course: Course, name: str) -> DraftRecord:
    with course.database.reading() as session:
        return DraftRecord.of(_row(session, name))


def _row(session: Session, name: str) -> Draft:
    row = session.scalar(select(Draft).filter_by(name=storable(name)))
    if row is None:
        names = list(session.scalars(select(Draft.name)))
        hint = "It has been issued." if name in queries.active_assignments(session) else suggest(name, names)
        raise queries.NotFound(f"there is no draft named '{name[:80]}'. {hint}".strip())
    return row


def create_draft(
    course: Course,
    name: str = "",
    *,
    kind: str = "homework",
    settings: Mapping[str, Any] | None = None,
    problems: Sequence[DraftProblem] = (),
) -> DraftRecord:
    """With no name it gets the first that is free, such as hw3, and a title to match."""
    start = KINDS[check_word(kind, tuple(KINDS))]
    chosen = start.settings | flat_settings(settings or {})
    _require_in_bank(course, problems, known=[])
    with course.database.transaction() as session:
        if not name:
            number = _first_free_number(course, session, start.stem)
            name = f"{start.stem}{number}"
            chosen["title"] = chosen.get("title") or f"{start.title} {number}"
        entries = entries_from(name, chosen, [problem.entry for problem in problems])
        read_entries(course, entries)
        _require_free(session, name)
        row = Draft(name=name, entries=entries, updated_at=utc_now())
        session.add(row)
        queries.record(session, None, f"Began the draft {name}.")
        return DraftRecord.of(row)


def _first_free_number(course: Course, session: Session, stem: str) -> int:
    taken = _names_in_use(session) | {path.stem for path in course.folder.glob("*.yaml")}
    return next(number for number in count(1) if f"{stem}{number}" not in taken)


def _names_in_use(session: Session) -> set[str]:
    return {*session.scalars(select(Draft.name)), *queries.active_assignments(session)}


def _require_free(session: Session, name: str) -> None:
    if name in _names_in_use(session):
        raise ExgenError(f"the name {name} is taken. Choose another.")


def _require_in_bank(course: Course, problems: Sequence[DraftProblem], known: Sequence[str]) -> None:
    """A problem joins a draft by its id alone, so that nothing sent to the service can name a path."""
    if len(problems) > MAX_PROBLEMS:
        raise ExgenError(f"an assignment may have {MAX_PROBLEMS} problems at most.")
    bank = course.bank
    for problem in problems:
        if problem.id is not None and problem.id not in known:
            bank.by_id(problem.id)


def change_draft(course: Course, name: str, change: Callable[[DraftRecord], DraftRecord]) -> DraftRecord:
    """Stores what `change` makes of the draft, if an assignment's file could say the same."""
    with course.database.transaction() as session:
        row = _row(session, name)
        old = DraftRecord.of(row)
        new = change(old)
        if new.entries == old.entries:
            return old
        _require_in_bank(course, new.problems, known=old.template_ids)
        # Only new problems are looked up, so that one which has left the bank blocks no other change.
        unchecked = [problem for problem in new.problems if problem not in old.problems]
        read_entries(course, replace(new, problems=unchecked).entries)
        if new.name != old.name:
            _require_free(session, new.name)
        row.name = new.name
        row.entries = new.entries
        row.updated_at = utc_now()
        if new.name != name:
            queries.record(session, None, f"Renamed the draft {name} to {new.name}.")
        elif not _mean_the_same(course, old, new):
            _record_unless_repeated(session, f"Changed the draft {name}.")
        return DraftRecord.of(row)


def _mean_the_same(course: Course, old: DraftRecord, new: DraftRecord) -> bool:
    """A form sends every setting, so its first saving writes out defaults and changes nothing."""
    if old.problems != new.problems:
        return False
    try:
        return _every_setting(course, old) == _every_setting(course, new)
    except ExgenError:
        # The change has mended a setting that could not be read.
        return False


def _every_setting(course: Course, draft: DraftRecord) -> Settings:
    return settings_in(read_entries(course, replace(draft, problems=[]).entries), course.zone)


def _record_unless_repeated(session: Session, text: str) -> None:
    last = session.scalar(select(Event).order_by(Event.id.desc()).limit(1))
    if last is None or (last.text, last.actor) != (text, storable(current_actor().name)):
        queries.record(session, None, text)


def update_draft(
    course: Course,
    name: str,
    settings: Mapping[str, Any],
    *,
    new_name: str | None = None,
    problems: Sequence[DraftProblem] | None = None,
) -> DraftRecord:
    """What is not given stays as it was. A setting that is empty or None goes back to its default."""
    changes = flat_settings(settings)

    def updated(draft: DraftRecord) -> DraftRecord:
        listed = draft.problems if problems is None else list(problems)
        return replace(draft, name=new_name or name, settings=draft.settings | changes, problems=listed)

    return change_draft(course, name, updated)


def add_problems(course: Course, name: str, problems: Sequence[DraftProblem]) -> DraftRecord:
    return change_draft(course, name, lambda draft: replace(draft, problems=[*draft.problems, *problems]))


def with_problem_removed(draft: DraftRecord, number: int) -> DraftRecord:
    index = _index_of(draft, number)
    return replace(draft, problems=[*draft.problems[:index], *draft.problems[index + 1 :]])


def with_problem_moved(draft: DraftRecord, number: int, to: int) -> DraftRecord:
    problems = list(draft.problems)
    moved = problems.pop(_index_of(draft, number))
    problems.insert(_index_of(draft, to), moved)
    return replace(draft, problems=problems)


def with_points(draft: DraftRecord, number: int, points: float | None) -> DraftRecord:
    problems = list(draft.problems)
    index = _index_of(draft, number)
    problems[index] = replace(problems[index], points=points)
    return replace(draft, problems=problems)


def _index_of(draft: DraftRecord, number: int) -> int:
    if not 1 <= number <= len(draft.problems):
        raise queries.NotFound(
            f"there is no problem {number}. The draft has {counted(len(draft.problems), 'problem')}."
        )
    return number - 1


def delete_draft(course: Course, name: str) -> str:
    with course.database.transaction() as session:
        row = _row(session, name)
        said = f"Deleted the draft {name}."
        queries.record(session, None, said, entries=row.entries)
        session.delete(row)
    return said


def unsaved_draft(course: Course, name: str, settings: Settings, problems: Sequence[DraftProblem]) -> DraftRecord:
    """For an assignment that is issued in one step."""
    _require_in_bank(course, problems, known=[])
    draft = DraftRecord(name, settings.get("title") or name, settings, list(problems), updated_at=utc_now())
    read_entries(course, draft.entries)
    with course.database.reading() as session:
        _require_free(session, name)
    return draft


def as_file(course: Course, draft: DraftRecord) -> AssignmentFile:
    """The draft, ready to be previewed or issued."""
    if not draft.problems:
        raise ExgenError(f"the draft {draft.name} has no problems yet. Add at least one.")
    return replace(read_entries(course, draft.entries), source=draft.name)


def require_ready(course: Course, draft: DraftRecord) -> None:
    """Refuses at once what issuing would refuse before it began to draw."""
    choose_templates(course, as_file(course, draft))
    with course.database.reading() as session:
        if draft.name in queries.active_assignments(session):
            raise ExgenError(f"the name {draft.name} is taken. Choose another.")


def issue_draft(course: Course, draft: DraftRecord, workers: Workers, progress: Progress = ignore_progress) -> Issue:
    """The draft becomes an assignment, which is saved as NAME.yaml too unless there is such a file."""
    require_ready(course, draft)
    issue = assign(course, as_file(course, draft), workers, progress)
    with course.database.transaction() as session:
        session.execute(delete(Draft).filter_by(name=draft.name))
    path = file_of(course, draft.name)
    if path.exists():
        warning = f"the course's folder already has a {path.name}, which was left as it is."
        return replace(issue, warnings=[*issue.warnings, warning])
    write_atomically(path, as_yaml(draft.entries).encode())
    return issue


def file_of(course: Course, name: str) -> Path:
    return course.folder / f"{name}.yaml"
