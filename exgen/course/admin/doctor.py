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
from exgen.sheets.pdf import install_command, missing_glyphs, render_pdf, require_weasyprint

_PRINTED_SIGNS = "−×·°²³⁴₀θΔΣψη∫∂√⟨⟩′"


class Finding(NamedTuple):
    """`state` is ok, warning or failed."""

    subject: str
    state: str
    detail: str


def examine(folder: Path) -> Iterator[Finding]:
    checks: dict[str, Callable[[Path], tuple[str, str]]] = {
        "PDF libraries": _libraries,
        "Fonts": _fonts,
        "Bank": _bank,
        "Folder": _folder,
        "Database": _database,
    }
    for subject, check in checks.items():
        try:
            yield Finding(subject, *check(folder))
        except ExgenError as error:
            yield Finding(subject, "failed", " ".join(str(error).split()))


def _libraries(folder: Path) -> tuple[str, str]:
    weasyprint = require_weasyprint()
    if weasyprint.text.ffi.harfbuzz_subset is None:
        command = install_command().partition("\n")[0]
        return "warning", f"Without HarfBuzz's subsetter, printing is several times slower. {command}"
    return "ok", f"WeasyPrint {weasyprint.__version__}"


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


def _folder(folder: Path) -> tuple[str, str]:
    warnings = folder_warnings(folder)
    if warnings:
        return "warning", " ".join(warning[0].upper() + warning[1:] for warning in warnings)
    return "ok", "No database lies in a folder that is known to be synced or on a network."


def _database(folder: Path) -> tuple[str, str]:
    if not (folder / SETTINGS_FILE).is_file():
        return "ok", "There is no course here, so none was checked."
    database = Course.open(folder).database
    summary = f"{database.engine.dialect.name}, schema {database.revision()}"
    if database.file is None:
        return "ok", summary
    with database.reading() as session:
        fault = session.scalar(text("PRAGMA integrity_check"))
        journal = session.scalar(text("PRAGMA journal_mode"))
    if fault != "ok":
        return "failed", f"It is damaged ({fault}). Restore a backup."
    if not database.file.is_writable():
        return "failed", "It cannot be written to."
    if not database.empty_log():
        return "warning", "Another program is using it, so its latest changes are still in the log beside it."
    if journal == "wal":
        return "ok", f"{summary}, with a write-ahead log"
    return "ok", f"{summary}, without a write-ahead log"
