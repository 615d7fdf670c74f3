"""Checking that this machine can run a course."""

import ctypes.util
import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import text

from exgen.course.course import Course
from exgen.course.roster import list_students
from exgen.errors import ExgenError
from exgen.problems.bank import Bank
from exgen.resources import SETTINGS_FILE
from exgen.sheets.pdf import install_command, missing_glyphs, render_pdf, require_weasyprint

_PRINTED_SIGNS = "−×·°²³⁴₀θΔΣψη∫∂√⟨⟩′"


class Finding(NamedTuple):
    """`state` is ok, warning or failed."""

    subject: str
    state: str
    detail: str


def examine(folder: Path) -> Iterator[Finding]:
    checks: dict[str, Callable[[Path], tuple[str, str]]] = {"PDF libraries": _libraries, "Fonts": _fonts, "Bank": _bank}
    for subject, check in (checks | {"Database": _database}).items():
        try:
            yield Finding(subject, *check(folder))
        except ExgenError as error:
            yield Finding(subject, "failed", " ".join(str(error).split()))


def _libraries(folder: Path) -> tuple[str, str]:
    version = require_weasyprint().__version__
    if not ctypes.util.find_library("harfbuzz-subset"):
        return "warning", f"Without HarfBuzz's subsetter, printing is several times slower. {install_command()}"
    return "ok", f"WeasyPrint {version}"


def _fonts(folder: Path) -> tuple[str, str]:
    people = list_students(Course.open(folder)) if (folder / SETTINGS_FILE).is_file() else []
    needed = " ".join(sorted({*_PRINTED_SIGNS, *(letter for person in people for letter in person.name)}))
    with missing_glyphs() as missing:
        render_pdf("print/page.html", "A4", title=needed)
    if missing:
        return "warning", f"No font has {' '.join(sorted(missing)[:20])}. Install the DejaVu and Noto fonts."
    return "ok", f"Every symbol{f' and all {len(people)} names' * bool(people)} can be printed."


def _bank(folder: Path) -> tuple[str, str]:
    bank = Bank(folder)
    count = len(bank.templates())
    return ("failed", " ".join(bank.faults.values())) if bank.faults else ("ok", f"{count} templates")


def _database(folder: Path) -> tuple[str, str]:
    if not (folder / SETTINGS_FILE).is_file():
        return "ok", "There is no course here, so none was checked."
    database = Course.open(folder).database
    if database.is_sqlite:
        with database.reading() as session:
            if (fault := session.scalar(text("PRAGMA integrity_check"))) != "ok":
                return "failed", f"It is damaged ({fault}). Restore a backup."
        if not os.access(database.engine.url.database or "", os.W_OK):
            return "failed", "It cannot be written to."
    return "ok", f"{database.engine.dialect.name}, schema {database.revision()}"
