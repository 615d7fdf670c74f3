"""Saving, renaming and deleting a course's own templates.

Each change is made inside a transaction, since writers take turns there, whichever process they are in.
"""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from exgen.acting import advice
from exgen.course.bank.browsing import Uses, require_known, uses_by_template
from exgen.course.bank.edits import Edit, open_template, placed, revision_of
from exgen.course.bank.faults import without_paths
from exgen.course.course import Course
from exgen.errors import ExgenError, cause_of
from exgen.files import safe_file_names, write_atomically
from exgen.problems.bank import OWN_FOLDER, Bank, with_id
from exgen.resources import SETTINGS_FILE
from exgen.sentences import listed
from exgen.store import queries

_DECLARED_ID = re.compile(r"""^id *: *["']?([\w-]+)""", re.MULTILINE)


class EditedMeanwhile(ExgenError):
    """Somebody else has saved the template. `current` is how it stands."""

    def __init__(self, current: Edit) -> None:
        super().__init__(f"somebody else has changed {current.origin} since you opened it, so nothing was saved.")
        self.current = current


class Gone(ExgenError):
    """The template is no longer there. The text can still be saved as a new one."""


class IdChanged(ExgenError):
    """Its author may mean to rename the template, or to keep it and make another."""

    def __init__(self, old_id: str, new_id: str) -> None:
        super().__init__(f"the id has changed from {old_id} to {new_id}, so nothing was saved yet.")
        self.new_id = new_id


@dataclass(frozen=True)
class Saved:
    """The next edit of it must name this `revision`."""

    id: str
    revision: str
    message: str


def save_template(course: Course, edit: Edit, *, may_rename: bool = False) -> Saved:
    """Text that cannot be read is refused, so the bank never gains a faulty file."""
    text = placed(course, edit)
    new_id = text.read().id
    uses = uses_by_template(course)[edit.origin] if edit.revision else Uses()
    with course.database.transaction() as session:
        bank = course.bank
        standing = bank.own.get(new_id)
        is_repeated = standing is not None and standing.text == text.text and new_id not in bank.faults
        leaves_nothing_behind = not edit.revision or edit.origin == new_id or bank.file_of(edit.origin) is None
        if is_repeated and leaves_nothing_behind:
            return Saved(new_id, revision_of(text.text), f"The template {new_id} is saved, and has not changed.")
        if edit.revision:
            former = _as_opened(course, bank, edit)
            message = _replace(course, bank, former, text.text, new_id, may_rename, uses)
            queries.record(session, None, message, template_text=former.text)
        else:
            _require_free(bank, new_id)
            write_own_file(course, _free_path(text.folder, new_id), text.text.encode())
            message = f"Added the template {new_id}."
            queries.record(session, None, message)
    return Saved(new_id, revision_of(text.text), f"{message} {issued_note(uses)}".strip())


def rename_template(course: Course, name: str, new_id: str) -> Saved:
    own_file(course, course.bank, name)
    opened = open_template(course, name)
    edit = Edit(with_id(opened.text, new_id), origin=name, revision=opened.revision)
    if placed(course, edit).read().id != new_id:
        raise ExgenError(f"{name} cannot be given the id '{new_id[:80]}'. Change the id in its text.")
    return save_template(course, edit, may_rename=True)


def delete_template(course: Course, name: str, revision: str = "") -> str:
    """With a `revision`, it is refused if the template has changed since. The history keeps its text."""
    uses = uses_by_template(course)[name]
    with course.database.transaction() as session:
        bank = course.bank
        path = own_file(course, bank, name)
        current = open_template(course, name)
        if revision and revision != current.revision:
            raise ExgenError(f"somebody else has changed {name} since you opened it, so it was not deleted.")
        if reason := why_needed(bank, name, uses):
            raise ExgenError(reason)
        _remove(path)
        message = f"Deleted the template {name}."
        queries.record(session, None, message, template_text=current.text)
    return f"{message} {issued_note(uses)}".strip()


def issued_note(uses: Uses) -> str:
    """It is empty if no issued assignment holds the template."""
    issued = uses.assignments
    if not issued:
        return ""
    if len(issued) == 1:
        return f"The assignment {issued[0]} keeps its own copy, as it was issued."
    return f"The assignments {listed(issued)} keep their own copies, as they were issued."


def why_needed(bank: Bank, name: str, uses: Uses) -> str:
    """Why the template cannot be renamed or deleted, or else nothing. A draft has no copy of its own."""
    drafts = uses.drafts
    if not drafts or name in bank.shipped:
        return ""
    users = f"the draft {drafts[0]} uses" if len(drafts) == 1 else f"the drafts {listed(drafts)} use"
    return f"{users} {name}, so it cannot be renamed or deleted. Take it out there first."


def _as_opened(course: Course, bank: Bank, edit: Edit) -> Edit:
    """The template that the edit replaces, which must still be as its editor saw it."""
    if bank.file_of(edit.origin) is None:
        raise Gone(f"{edit.origin} has been renamed or deleted since you opened it, so nothing was saved.")
    current = open_template(course, edit.origin)
    if current.revision != edit.revision:
        raise EditedMeanwhile(current)
    return current


def _replace(course: Course, bank: Bank, former: Edit, text: str, new_id: str, may_rename: bool, uses: Uses) -> str:
    """Says what was done. A faulty file had no id that anything could use, so it may take any that is free."""
    name = former.origin
    path = own_file(course, bank, name)
    if name in bank.faults or new_id == name:
        declared = _DECLARED_ID.search(former.text)
        _require_free(bank, new_id, path, may_replace_shipped=new_id in (name, declared and declared[1]))
        write_own_file(course, path, text.encode())
        return f"Saved the template {new_id}."
    _require_free(bank, new_id, path)
    if not may_rename:
        raise IdChanged(name, new_id)
    if reason := why_needed(bank, name, uses):
        raise ExgenError(reason)
    # Written in place and then moved, so that at no moment do two files have one id.
    write_own_file(course, path, text.encode())
    if path.stem == name:
        with suppress(OSError):
            path.rename(_free_path(path.parent, new_id))
    return f"Renamed the template {name} to {new_id}."


def _require_free(bank: Bank, new_id: str, path: Path | None = None, *, may_replace_shipped: bool = False) -> None:
    """Of any file but `path`. Ids that differ only in case would be mistaken for each other."""
    others = [name for name, template in bank.own.items() if Path(template.source) != path]
    others += [name for name in bank.faults if bank.file_of(name) != path]
    if new_id.casefold() in map(str.casefold, others):
        how = advice(command="Choose another, or use `exgen bank save FILE --replace`.", page="Choose another.")
        raise ExgenError(f"the course has a template with the id {new_id} already. {how}")
    if new_id.casefold() in bank.shipped and not may_replace_shipped:
        raise ExgenError(f"a template that comes with exgen has the id {new_id}. Choose another.")


def own_file(course: Course, bank: Bank, name: str) -> Path:
    require_known(bank, name)
    path = bank.file_of(name)
    if path is None:
        raise ExgenError(f"{name} comes with exgen, and cannot be changed. Make a copy of it.")
    if not path.resolve().is_relative_to((course.folder / OWN_FOLDER).resolve()):
        raise ExgenError(f"{name} is a link to a file outside the course, and cannot be changed. Make a copy of it.")
    return path


def _free_path(folder: Path, template_id: str) -> Path:
    stem = safe_file_names([template_id])[template_id]
    path = folder / f"{stem}.yaml"
    number = 1
    while path.exists() or path.is_symlink() or path.name.lower() == SETTINGS_FILE:
        number += 1
        path = folder / f"{stem}.{number}.yaml"
    return path


def write_own_file(course: Course, path: Path, data: bytes) -> None:
    try:
        write_atomically(path, data)
    except ExgenError as error:
        raise ExgenError(without_paths(str(error), course.folder)) from None


def _remove(path: Path) -> None:
    try:
        path.unlink()
    except OSError as error:
        raise ExgenError(f"{path.name} cannot be deleted: {cause_of(error)}.") from None
