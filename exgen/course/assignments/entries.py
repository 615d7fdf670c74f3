"""An assignment's entries, as its file would hold them, for drafts and edits that have no file.

Its settings are all the entries but its name and its problems. They are kept as text in one flat mapping, in which
`carried`, `wrong_sign` and `diagram` stand beside the rest and not under `credit`.
"""

import json
import re
from collections.abc import Mapping
from dataclasses import asdict
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from pydantic import Field

from exgen.course.assignments.assignment_file import (
    MAX_PROBLEMS,
    AnyProblem,
    AssignmentFile,
    AssignmentSpec,
    assignment_from,
)
from exgen.course.course import Course
from exgen.errors import ExgenError, suggest
from exgen.exchange.durations import minutes_in_words
from exgen.exchange.timestamps import local_time
from exgen.files import storable
from exgen.grading.policy import Policy
from exgen.store.tables import Assignment
from exgen.yaml_input.reading import load_model

Settings = dict[str, str]

# What pages and the history call each setting.
LABELS = {
    "title": "Title",
    "opens": "Opens",
    "due": "Due",
    "online": "Answered online",
    "time_limit": "Time limit",
    "weight": "Weight in the term",
    "attempts": "Attempts at each problem",
    "count": "Which attempt counts",
    "late_penalty": "Late penalty for each day",
    "feedback": "Verdicts and hints",
    "solutions": "Worked solutions",
    "carried": "Credit for a carried error",
    "wrong_sign": "Credit for a wrong sign",
    "diagram": "Credit for the right pieces of a diagram",
    "marking": "Marking",
    "tutor": "Step-by-step tutor",
    "step_cost": "Cost of a step shown",
    "similar_example": "Similar example",
}
CREDITS = ("carried", "wrong_sign", "diagram")
SHARES = ("late_penalty", "step_cost", *CREDITS)
_SOURCE = "entries"


class _UnfinishedSpec(AssignmentSpec):
    """It may have no problems yet."""

    problems: list[AnyProblem] = Field(default_factory=list, max_length=MAX_PROBLEMS)


def flat_settings(given: Mapping[str, Any]) -> Settings:
    """As text. None becomes the empty text, which stands for the default."""
    credit = given.get("credit", {})
    if not isinstance(credit, Mapping):
        raise ExgenError(f"credit is set by its parts: {', '.join(CREDITS)}.")
    settings = {}
    for key, value in {**given, **credit}.items():
        if key == "credit":
            continue
        if key not in LABELS:
            raise ExgenError(f"there is no setting '{key[:40]}'. {suggest(key, LABELS)}")
        if isinstance(value, Mapping | list):
            raise ExgenError(f"{key}: one value is needed here.")
        settings[key] = _as_text(value)
    return settings


def _as_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    return storable(str(value)).strip()


def entries_from(name: str, settings: Settings, problems: list[Any]) -> dict[str, Any]:
    """Settings that are empty are left out."""
    given = {key: settings[key] for key in LABELS if settings.get(key)}
    entries: dict[str, Any] = {"name": name}
    entries |= {key: text for key, text in given.items() if key not in CREDITS}
    if credit := {key: text for key, text in given.items() if key in CREDITS}:
        entries["credit"] = credit
    return entries | {"problems": problems}


def as_yaml(entries: Mapping[str, Any]) -> str:
    """JSON is YAML, and its quoting keeps what was typed as text."""
    return "".join(f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in entries.items())


def read_entries(course: Course, entries: Mapping[str, Any]) -> AssignmentFile:
    """Checks them as their file would be checked. Paths start from the course's folder."""
    path = course.folder / _SOURCE
    try:
        return assignment_from(course, load_model(as_yaml(entries), str(path), _UnfinishedSpec), path)
    except ExgenError as refusal:
        # There is no file, so a line in it means nothing.
        raise ExgenError(re.sub(rf"^{re.escape(str(path))}(:\d+)*: ", "", str(refusal))) from None


def settings_of(assignment: Assignment, zone: ZoneInfo) -> Settings:
    """Every setting of an issued assignment, as it stands."""
    terms = {"title": assignment.title, "opens": assignment.opens, "due": assignment.due, "weight": assignment.weight}
    return _written(terms | asdict(Policy(**assignment.policy)), zone)


def settings_in(file: AssignmentFile, zone: ZoneInfo) -> Settings:
    """Every setting of a file, with the defaults filled in."""
    terms = {"title": file.title, "opens": file.opens, "due": file.due, "weight": file.weight}
    return _written(terms | asdict(Policy(**file.rules)) | {"marking": file.marking or "strict"}, zone)


def _written(values: Mapping[str, Any], zone: ZoneInfo) -> Settings:
    """Each value in one spelling, so that two texts are equal when they mean the same."""
    settings = {}
    for key in LABELS:
        value = values[key]
        if isinstance(value, datetime):
            settings[key] = f"{local_time(value, zone):%Y-%m-%d %H:%M}"
        elif key in SHARES:
            settings[key] = f"{100 * value:.10g}%"
        elif key == "time_limit" and value:
            settings[key] = minutes_in_words(value)
        elif isinstance(value, float):
            settings[key] = f"{value:.10g}"
        else:
            settings[key] = _as_text(value)
    return settings
