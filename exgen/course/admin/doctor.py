"""Checking that this machine can run a course."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import text

from exgen.course.admin.roster import list_students
from exgen.course.course import Course, folder_warnings
from exgen.errors import ExgenError
from exgen.problems.bank import Bank
from exgen.resources import SETTINGS_FILE
from exgen.scanning.extra import can_scan
from exgen.sheets.pdf import install_command, missing_glyphs, render_pdf, require_weasyprint

_PRINTED_SIGNS = "−×·°²³⁴₀θΔΣψη∫∂√⟨⟩′"
_MOST_LETTERS_NAMED = 20


class Finding(NamedTuple):
    """`state` is ok, warning or failed."""

    subject: str
    state: str
    detail: str


class _Outcome(NamedTuple):
    state: str
    detail: str


def examine(folder: Path) -> Iterator[Finding]:
    checks: dict[str, Callable[[Path], _Outcome]] = {
        "PDF libraries": _libraries,
        "Fonts": _fonts,
        "Scanning": _scanning,
        "Bank": _bank,
        "Folder": _folder,
        "Database": _database,
    }
    for subject, check in checks.items():
        try:
            outcome = check(folder)
        except ExgenError as error:
            outcome = _Outcome("failed", " ".join(str(error).split()))
        yield Finding(subject=subject, state=outcome.state, detail=outcome.detail)


def _libraries(folder: Path) -> _Outcome:
    weasyprint = require_weasyprint()
    if weasyprint.text.ffi.harfbuzz_subset is None:
        command = install_command().partition("\n")[0]
        return _Outcome("warning", f"Without HarfBuzz's subsetter, printing is several times slower. {command}")
    return _Outcome("ok", f"WeasyPrint {weasyprint.__version__}")


def _fonts(folder: Path) -> _Outcome:
    people = list_students(Course.open(folder)) if (folder / SETTINGS_FILE).is_file() else []
    needed = set(_PRINTED_SIGNS)
    for person in people:
        needed.update(person.name)
    with missing_glyphs() as missing:
        render_pdf("print/page.html", "A4", title=" ".join(sorted(needed)))
    if missing:
        letters = " ".join(sorted(missing)[:_MOST_LETTERS_NAMED])
        return _Outcome("warning", f"No font has {letters}. Install the DejaVu and Noto fonts.")
    if people:
        return _Outcome("ok", f"Every symbol and all {len(people)} names can be printed.")
    return _Outcome("ok", "Every symbol can be printed.")


def _scanning(folder: Path) -> _Outcome:
    if can_scan():
        return _Outcome("ok", "The extra exgen[scan] is installed.")
    return _Outcome("ok", "The extra exgen[scan] is not installed. Only reading scans and photographs needs it.")


def _bank(folder: Path) -> _Outcome:
    bank = Bank(folder)
    # Reading the templates is what finds their faults.
    count = len(bank.templates())
    if bank.faults:
        return _Outcome("failed", " ".join(bank.faults.values()))
    return _Outcome("ok", f"{count} templates")


def _folder(folder: Path) -> _Outcome:
    warnings = folder_warnings(folder)
    if warnings:
        return _Outcome("warning", " ".join(warning[0].upper() + warning[1:] for warning in warnings))
    return _Outcome("ok", "No database lies in a folder that is known to be synced or on a network.")


def _database(folder: Path) -> _Outcome:
    if not (folder / SETTINGS_FILE).is_file():
        return _Outcome("ok", "There is no course here, so none was checked.")
    database = Course.open(folder).database
    summary = f"{database.engine.dialect.name}, schema {database.revision()}"
    if database.file is None:
        return _Outcome("ok", summary)
    with database.reading() as session:
        fault = session.scalar(text("PRAGMA integrity_check"))
        journal = session.scalar(text("PRAGMA journal_mode"))
    if fault != "ok":
        return _Outcome("failed", f"It is damaged ({fault}). Restore a backup.")
    if not database.file.is_writable():
        return _Outcome("failed", "It cannot be written to.")
    if not database.empty_log():
        return _Outcome("warning", "Another program is using it, so its latest changes are still in the log beside it.")
    if journal == "wal":
        return _Outcome("ok", f"{summary}, with a write-ahead log")
    return _Outcome("ok", f"{summary}, without a write-ahead log")
