"""Giving a template a picture."""

import hashlib
import json
import re
from dataclasses import replace

from exgen.course.bank.edits import Edit, folder_of
from exgen.course.bank.saving import write_own_file
from exgen.course.course import Course
from exgen.errors import ExgenError
from exgen.markup.pictures import MAX_PICTURE_BYTES, fit_to_print, picture_of
from exgen.store import queries
from exgen.yaml_input.reading import tidied

_DIGEST_LENGTH = 12
# The key, with the indented lines under it.
_PICTURE_ENTRY = re.compile(r"^picture *:.*\n?(?:[ \t].*\n?)*", re.MULTILINE)
_FILE_ENTRY = re.compile(r"""(?<![\w-])file *: *(?:"[^"\n]*"|'[^'\n]*'|[^,}\n]*)""")


def store_picture(course: Course, data: bytes, origin: str = "") -> str:
    """Gives its file's name, for the template `origin` or a new one. It is named by its content, so replaces none."""
    if len(data) > MAX_PICTURE_BYTES:
        raise ExgenError(f"a picture may have {MAX_PICTURE_BYTES:,} bytes at most.")
    try:
        stored = fit_to_print(data)
    except ExgenError as error:
        raise ExgenError(f"the picture cannot be used: {error}") from None
    ending = picture_of(stored, "", None).ending
    name = f"picture-{hashlib.sha256(stored).hexdigest()[:_DIGEST_LENGTH]}.{ending}"
    path = folder_of(course, origin) / name
    with course.database.transaction() as session:
        if not path.exists():
            write_own_file(course, path, stored)
            queries.record(session, None, f"Added {name} for a template.")
    return name


def with_picture(course: Course, edit: Edit, data: bytes, description: str) -> Edit:
    """The text names the picture, in place of any that it had. With no `description`, the former one stays."""
    text = tidied(edit.text)
    former = _PICTURE_ENTRY.search(text)
    keeps_the_rest = former is not None and not description and _FILE_ENTRY.search(former[0])
    if not description and not keeps_the_rest:
        raise ExgenError("say what the picture shows, for a student who cannot see it, and choose it again.")
    name = store_picture(course, data, edit.origin)
    # JSON is YAML, and its quoting keeps what was typed as text.
    entry = f"picture:\n  file: {name}\n  alt: {json.dumps(description, ensure_ascii=False)}\n"
    if former is None:
        return replace(edit, text=f"{text.rstrip()}\n{entry}")
    if keeps_the_rest:
        entry = _FILE_ENTRY.sub(f"file: {name}", former[0], count=1)
    return replace(edit, text=text[: former.start()] + entry + text[former.end() :])
