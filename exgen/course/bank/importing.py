"""Saving a template from a file that lies elsewhere."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from exgen.course.bank.edits import Edit, Unreadable, open_template, placed
from exgen.course.bank.pictures import with_picture
from exgen.course.bank.saving import Saved, save_template
from exgen.course.course import Course
from exgen.problems.bank import read_template


def import_template(course: Course, path: Path, *, may_replace: bool) -> Saved:
    """Its picture comes with it."""
    template = read_template(path, str(path))
    edit = Edit(template.text)
    if may_replace and course.bank.file_of(template.id):
        edit = replace(open_template(course, template.id), text=template.text)
    picture = template.original.picture
    if picture and not _finds(course, edit, picture):
        edit = with_picture(course, edit, picture, description="")
    return save_template(course, edit)


def _finds(course: Course, edit: Edit, picture: bytes) -> bool:
    with suppress(Unreadable):
        return placed(course, edit).read().original.picture == picture
    return False
