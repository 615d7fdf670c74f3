"""A template's text while it is being edited."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from exgen.course.bank.browsing import require_known
from exgen.course.bank.faults import EDITED, Fault, without_paths
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.files import storable
from exgen.problems.bank import OWN_FOLDER, Bank, template_in, with_id, without_schema_line
from exgen.problems.template import Template
from exgen.yaml_input.reading import MAX_BYTES, read_text, tidied

_REVISION_LENGTH = 16
# It leaves room for "-copy" and a number within the 80 characters of an id.
_LONGEST_STEM = 68
_STARTER = """\
id: my-beam
title: Beam with a point load
topic: beams
difficulty: easy
minutes: 10
# Each student gets their own values.
parameters:
  L: {from: 5, to: 10, step: 0.5}
  a: {from: 1.5, to: L - 1.5, step: 0.5}
  P: {from: 10, to: 60, step: 5}
require: [a != L / 2]
structure:
  joints: {A: [0, 0], B: [L, 0]}
  members: [AB]
  supports: {A: pin, B: roller}
  loads:
    - {member: AB, at: a, fy: -P}
statement: >-
  The simply supported beam AB carries one point load.
  Find the reaction at B and the greatest bending moment.
# Each key is worked out from the structure.
parts:
  By:
    ask: Vertical reaction at B
    answer: Ry(B)
    unit: kN
  M:
    ask: Greatest bending moment
    answer: max_M(AB)
    unit: kN*m
    points: 2
"""


class Unreadable(ExgenError):
    """The text is no template."""

    def __init__(self, fault: Fault) -> None:
        super().__init__(fault)
        self.fault = fault


@dataclass(frozen=True)
class Edit:
    """`origin` names the template that the text came from, if any.

    With a `revision`, the text is to replace that revision of the origin. With none, it is to be a new template.
    """

    text: str
    origin: str = ""
    revision: str = ""


@dataclass(frozen=True)
class PlacedText:
    """A template's text, with the folder that holds its picture. It can be sent to another process."""

    text: str
    folder: Path
    course_folder: Path

    def read(self) -> Template:
        try:
            return template_in(self.folder, self.text, EDITED)
        except ExgenError as error:
            raise Unreadable(Fault.of(error, self.course_folder)) from None


def placed(course: Course, edit: Edit) -> PlacedText:
    """The text as a file of it would be read."""
    text = tidied(storable(edit.text).removeprefix("\ufeff"))
    if len(text.encode()) > MAX_BYTES:
        raise Unreadable(Fault(line=None, reason=f"a template may have {MAX_BYTES:,} bytes at most."))
    return PlacedText(text=text, folder=folder_of(course, edit.origin), course_folder=course.folder)


def folder_of(course: Course, origin: str) -> Path:
    """A copy goes beside its origin, so that it finds the same picture."""
    path = course.bank.file_of(origin) if origin else None
    return path.parent if path else course.folder / OWN_FOLDER


def revision_of(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:_REVISION_LENGTH]


def open_template(course: Course, name: str) -> Edit:
    """A faulty file opens too, so that it can be mended. A shipped template has no revision."""
    bank = course.bank
    require_known(bank, name)
    path = bank.file_of(name)
    if path is None:
        return Edit(text=read_text(bank.shipped[name]), origin=name)
    try:
        text = read_text(path)
    except ExgenError as error:
        raise ExgenError(without_paths(str(error), course.folder)) from None
    return Edit(text=text, origin=name, revision=revision_of(text))


def start_template(course: Course, copy_of: str = "") -> Edit:
    """A copy of a template, or else a small starter, with an id that is free. Nothing is saved yet."""
    if not copy_of:
        return Edit(text=with_id(_STARTER, _free_id(course.bank, "my-beam")))
    text = without_schema_line(open_template(course, copy_of).text)
    return Edit(text=with_id(text, _free_id(course.bank, f"{copy_of[:_LONGEST_STEM]}-copy")), origin=copy_of)


def _free_id(bank: Bank, stem: str) -> str:
    taken = {name.casefold() for name in (*bank.shipped, *bank.own, *bank.faults)}
    name = stem
    number = 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem}-{number}"
    return name
