"""Copying a course to another term. With no students nothing can be issued, so every assignment becomes a draft."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from pathlib import Path

from exgen.course.admin.archive import own_files
from exgen.course.admin.courses import ListedCourse
from exgen.course.admin.founding import Founding, check_founding, start_course
from exgen.course.admin.shifting import Shift, ShiftedDate, days_of, earliest_date, shifted, shifted_dates
from exgen.course.assignments.assigning import stored_template
from exgen.course.assignments.drafts import DraftProblem, DraftRecord, list_drafts
from exgen.course.assignments.entries import settings_of
from exgen.course.assignments.storing import UNRELEASED
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.files import write_atomically
from exgen.problems.bank import OWN_FOLDER, is_path, write_template
from exgen.problems.template import LONGEST_SLUG, Template
from exgen.sentences import counted
from exgen.store import queries
from exgen.store.tables import Assignment, Draft, Problem, utc_now
from exgen.yaml_input.editing import with_values

# Within the new course's problems/.
_KEPT_FOLDER = "copied"


@dataclass(frozen=True)
class CourseCopy:
    """`drafts` names what the new course has to issue. A preview has no `course`."""

    drafts: list[str]
    dates: list[ShiftedDate]
    days: int
    warnings: list[str]
    course: ListedCourse | None = None

    @property
    def summary(self) -> str:
        drafts = counted(len(self.drafts), "draft")
        if self.course is None:
            return f"The copy would have {drafts}. Nothing is made yet."
        return f"{self.course.title} is ready, with {drafts}. Add its students, and then issue each in its turn."


class _Contents:
    """What the copy gets. `kept` are the templates that its bank would lack, by the ids that they will have there."""

    def __init__(self, course: Course) -> None:
        self.kept: dict[str, Template] = {}
        self.warnings: list[str] = []
        self.drafts: list[DraftRecord] = []
        self._course = course
        self._bank = course.bank
        with course.database.reading() as session:
            assignments = queries.active_assignments(session).values()
            issued = [(assignment, queries.problems(session, assignment)) for assignment in assignments]
        for assignment, problems in issued:
            self.drafts.append(self._as_draft(assignment, problems))
        for draft in reversed(list_drafts(course)):
            self.drafts.append(self._without_paths(draft))

    def _as_draft(self, assignment: Assignment, problems: list[Problem]) -> DraftRecord:
        settings = settings_of(assignment, self._course.zone)
        if settings["solutions"] == "released":
            settings["solutions"] = assignment.filed.get(UNRELEASED) or assignment.filed.get("solutions", "manual")
        return DraftRecord(
            name=assignment.name,
            title=assignment.title,
            settings=settings,
            problems=[self._as_issued(problem, assignment.name) for problem in problems],
            updated_at=utc_now(),
        )

    def _as_issued(self, problem: Problem, assignment: str) -> DraftProblem:
        template_id = self._id_for(stored_template(problem), assignment)
        if problem.dropped:
            parts = ", ".join(problem.dropped)
            self.warnings.append(f"in problem {problem.number} of {assignment}, what was dropped stays so: {parts}.")
        return DraftProblem(id=template_id, points=problem.points, dropped=problem.dropped or None)

    def _without_paths(self, draft: DraftRecord) -> DraftRecord:
        problems = []
        for problem in draft.problems:
            if not (problem.id and is_path(problem.id)):
                problems.append(problem)
                continue
            try:
                template = self._bank.find(problem.id, self._course.folder)
            except ExgenError:
                self.warnings.append(f"{problem.id} cannot be read, so the copy of {draft.name} goes without it.")
                continue
            problems.append(replace(problem, id=self._id_for(template, draft.name)))
        name = _free_name(draft.name, "draft", {each.name for each in self.drafts})
        return replace(draft, name=name, problems=problems)

    def _id_for(self, template: Template, assignment: str) -> str:
        """The id under which the new course will find this very template."""
        in_bank = self._in_bank(template.id)
        if in_bank and in_bank.original.is_same_as(template.original):
            return template.id
        if template.original.is_literal:
            self.warnings.append(f"{template.id} dates from an early exgen, so preview {assignment} before issue.")
            # Its text might not read as it did, and the bank's has been kept up to date.
            if in_bank:
                return template.id
        for kept_id, kept in self.kept.items():
            if kept.original.is_same_as(template.original):
                return kept_id
        taken = {*self._bank.shipped, *self._bank.own, *self._bank.faults, *self.kept}
        new_id = _free_name(template.id, assignment, taken)
        self.kept[new_id] = template
        if new_id != template.id:
            self.warnings.append(f"the version of {template.id} in {assignment} joins the bank as {new_id}.")
        return new_id

    def _in_bank(self, template_id: str) -> Template | None:
        try:
            return self._bank.by_id(template_id)
        except ExgenError:
            return None


def _free_name(name: str, ending: str, taken: set[str]) -> str:
    free = name
    number = 1
    while free in taken:
        suffix = f"-{ending[: LONGEST_SLUG // 2]}" if number == 1 else f"-{number}"
        free = name[: LONGEST_SLUG - len(suffix)] + suffix
        number += 1
    return free


def first_date(course: Course) -> date | None:
    """The earliest on which an assignment or a draft opens or is due."""
    return earliest_date(_Contents(course).drafts, course.zone)


def copy_course(course: Course, founding: Founding, shift: Shift, *, apply: bool = False) -> CourseCopy:
    """Without `apply` it makes nothing, and shows the new dates."""
    check_founding(course, founding)
    contents = _Contents(course)
    days = days_of(shift, earliest_date(contents.drafts, course.zone))
    dates = [each for draft in contents.drafts for each in shifted_dates(draft, days, course.zone)]
    dates.sort(key=lambda each: each.after)
    copy = CourseCopy(
        drafts=[draft.name for draft in contents.drafts],
        dates=dates,
        days=days,
        warnings=[*_date_warnings(dates), *contents.warnings],
    )
    if not apply:
        return copy
    drafts = [shifted(draft, days, course.zone) for draft in contents.drafts]
    fill = partial(_fill, source=course.folder, kept=contents.kept, drafts=drafts)
    return replace(copy, course=start_course(course, founding, fill))


def _date_warnings(dates: list[ShiftedDate]) -> Iterator[str]:
    if any(each.after.weekday() != each.before.weekday() for each in dates):
        yield "the dates fall on other days of the week than they did."
    if any(each.after.utctimetuple() < utc_now().timetuple() for each in dates):
        yield "some of the new dates are in the past."


def _fill(new: Course, *, source: Path, kept: dict[str, Template], drafts: list[DraftRecord]) -> None:
    for file in own_files(source):
        name = file.relative_to(source)
        if name.parts[0] == OWN_FOLDER:
            write_atomically(new.folder / name, file.read_bytes())
    for template_id, template in kept.items():
        text = template.text if template_id == template.id else with_values(template.text, {"id": template_id})
        # A folder each, since two pictures may have one name.
        write_template(template, text, new.folder / OWN_FOLDER / _KEPT_FOLDER / template_id / f"{template_id}.yaml")
    with new.database.transaction(is_housekeeping=True) as session:
        # The list of drafts begins with the latest, so the term's first is stored last.
        for draft in reversed(drafts):
            session.add(Draft(name=draft.name, entries=draft.entries, updated_at=utc_now()))
