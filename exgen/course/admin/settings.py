"""Changing a course's settings, after showing what the change does to marks and dates."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from zoneinfo import ZoneInfo

from pydantic import ValidationError

from exgen.course.course import Course, Settings, address_from_service, read_settings
from exgen.course.marks.scores import Scorer
from exgen.course_folders import service_folder
from exgen.errors import ExgenError
from exgen.exchange.timestamps import in_words
from exgen.files import write_settings_file
from exgen.grading.numerals import DecimalMark
from exgen.resources import SETTINGS_FILE
from exgen.sentences import counted
from exgen.store import queries
from exgen.yaml_input.editing import with_values
from exgen.yaml_input.reading import load_model, read_text

LONGEST_SETTING = 200
_LABELS = {
    "title": "Title",
    "time_zone": "Time zone",
    "paper": "Paper",
    "units": "Units",
    "decimal_mark": "Decimal mark",
    "moment_side": "Side for bending moments",
    "base_url": "Address for students",
}
_MAY_BE_UNSET = ("decimal_mark", "base_url")


@dataclass(frozen=True)
class MovedMark:
    """One student's score for one assignment, on either side of a change of the decimal mark."""

    assignment: str
    student: str
    name: str
    before: float
    after: float


@dataclass(frozen=True)
class RestatedDate:
    """One moment, in the old time zone and in the new."""

    what: str
    before: str
    after: str


@dataclass(frozen=True)
class SettingsChange:
    """`settings` are those in force afterwards. `changes` has a sentence for each one that was to change.

    `new_prefix` is the path that the whole service moves to, if it does.
    """

    settings: dict[str, str | None]
    changes: list[str]
    moves: list[MovedMark]
    dates: list[RestatedDate]
    warnings: list[str]
    applied: bool = False
    new_prefix: str | None = None

    @property
    def needs_confirming(self) -> bool:
        return bool(self.moves or self.dates or self.new_prefix is not None) and not self.applied

    @property
    def summary(self) -> str:
        if not self.changes:
            return "No setting has changed."
        marks = counted(len(self.moves), "mark")
        if self.applied:
            return f"The settings are saved, and {marks} changed." if self.moves else "The settings are saved."
        return f"{marks} would change. Nothing is saved yet." if self.moves else "Nothing is saved yet."


def settings_of(course: Course) -> dict[str, str | None]:
    """As the course's own file has them at this moment."""
    return read_settings(course.folder).model_dump(mode="json")


def preview_settings(scorer: Scorer, given: Mapping[str, str | None]) -> SettingsChange:
    """What it would do to change the settings that are `given`."""
    course = scorer.course
    old = settings_of(course)
    edited = _edited(old, given)
    if edited.get("base_url") and (address := address_from_service(course.folder)):
        raise ExgenError(f"this course's address, {address}, follows from that of the service's first course.")
    before = Settings.model_validate(old)
    after = Settings.model_validate(old | edited)
    change = SettingsChange(
        settings=old,
        changes=[f"{_LABELS[name]}: {old[name] or 'not set'} → {new or 'not set'}." for name, new in edited.items()],
        moves=list(_moved_marks(scorer, before.decimal_mark, after.decimal_mark)),
        dates=list(_restated_dates(course, ZoneInfo(before.time_zone), ZoneInfo(after.time_zone))),
        warnings=list(_warnings(course, edited)),
    )
    if after.prefix != before.prefix and service_folder(course.folder) is None:
        warning = (
            f"every page moves to the path {after.prefix}/ at once, and everybody must sign in again. "
            "Unless the web server in front passes that path on, nobody can reach them."
        )
        change = replace(change, new_prefix=after.prefix, warnings=[warning, *change.warnings])
    return change


def change_settings(scorer: Scorer, given: Mapping[str, str | None], *, apply: bool = False) -> SettingsChange:
    """Settings that are not `given` stay. A change that moves marks or restates dates is stored only with `apply`."""
    change = preview_settings(scorer, given)
    edited = _edited(change.settings, given)
    if not edited or (change.needs_confirming and not apply):
        return change
    _store(scorer.course, edited, change)
    return replace(change, settings=change.settings | edited, applied=True)


def _edited(old: dict[str, str | None], given: Mapping[str, str | None]) -> dict[str, str | None]:
    return {name: value for name, value in checked_settings(old, given).items() if value != old[name]}


def checked_settings(old: dict[str, str | None], given: Mapping[str, str | None]) -> dict[str, str | None]:
    """All of the settings, each in its usual spelling."""
    typed = {name: _cleaned(name, value or "") for name, value in given.items()}
    try:
        return Settings.model_validate(old | typed).model_dump(mode="json")
    except ValidationError as failure:
        fault = failure.errors()[0]
        cause = fault["msg"].removeprefix("Value error, ").replace("Input should", "it must").rstrip(".")
        raise ExgenError(f"{_LABELS[str(fault['loc'][0])]}: {cause}.".replace("?.", "?")) from None


def _cleaned(name: str, value: str) -> str | None:
    text = " ".join(value.split())
    if name in _MAY_BE_UNSET and text.lower() in ("", "none"):
        return None
    has_controls = re.search("[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
    if has_controls or not 0 < len(text) <= LONGEST_SETTING:
        raise ExgenError(f"{_LABELS[name]}: it must have 1 to {LONGEST_SETTING} printable characters.")
    return text


def _moved_marks(scorer: Scorer, old: DecimalMark, new: DecimalMark) -> Iterator[MovedMark]:
    if old == new:
        return
    for assignment, everyone, scores in scorer.each_assignment(old):
        new_scores = scorer.class_scores(assignment.name, everyone, new)
        for own, before, after in zip(everyone, scores, new_scores, strict=True):
            if before.points != after.points:
                who = own.student
                yield MovedMark(own.name, who.identifier, who.name, before=before.points, after=after.points)


def _restated_dates(course: Course, old: ZoneInfo, new: ZoneInfo) -> Iterator[RestatedDate]:
    if old.key == new.key:
        return
    with course.database.reading() as session:
        assignments = queries.active_assignments(session).values()
    for assignment in assignments:
        for verb, moment in (("opens", assignment.opens), ("is due", assignment.due)):
            if moment:
                yield RestatedDate(f"{assignment.name} {verb}", in_words(moment, old), in_words(moment, new))


def _warnings(course: Course, edited: Mapping[str, str | None]) -> Iterator[str]:
    with course.database.reading() as session:
        has_assignments = bool(queries.active_assignments(session))
    if not has_assignments:
        return
    if "time_zone" in edited:
        yield (
            "no deadline moves: each date that is set stays the same moment, and is shown in the new time zone. "
            "Dates that you give afterwards are read in the new one, as are those of drafts."
        )
    if "units" in edited:
        yield "assignments that are already issued keep their units."
    if "base_url" in edited:
        yield "sheets and links that you have already given out keep the old address. Their codes still work."


def _store(course: Course, edited: Mapping[str, str | None], change: SettingsChange) -> None:
    """The file is read and written under the writers' lock, so that two changes cannot undo each other."""
    path = course.folder / SETTINGS_FILE
    with course.database.transaction() as session:
        text = with_values(read_text(path), edited)
        load_model(text, SETTINGS_FILE, Settings)
        queries.record(session, None, " ".join(["The settings are changed.", *change.changes]))
        for move in change.moves:
            assignment = queries.assignment_named(session, move.assignment)
            said = f"The course's new decimal mark moves the score from {move.before:g} to {move.after:g}."
            queries.record(session, assignment, said, queries.student_named(session, move.student).id)
        session.flush()
        write_settings_file(path, text.encode())
