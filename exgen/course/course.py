"""A course: its folder, settings and database."""

import json
import os
import re
import secrets
import shutil
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import BeforeValidator, field_validator
from sqlalchemy import select

from exgen.course.admin.archive import write_archive
from exgen.course_folders import is_course_name, mark_as_service, path_in_service, service_folder
from exgen.errors import ExgenError, suggest
from exgen.figures.drawings import MomentSide
from exgen.files import write_atomically
from exgen.grading.numerals import DecimalMark
from exgen.problems.bank import Bank
from exgen.resources import CACHE_FOLDER, DATABASE_FILE, SETTINGS_FILE
from exgen.store.database import Database, revisions
from exgen.store.folders import shared_place
from exgen.store.tables import CourseRow, utc_now
from exgen.yaml_input.fields import Strict
from exgen.yaml_input.reading import load_model, read_text

_USUAL_SPELLINGS = {"a4": "A4", "letter": "Letter", ".": "point", "dot": "point", ",": "comma"}
_ADDRESS = re.compile(r"https?://[^\s/#?@]{1,200}(?P<path>(/[A-Za-z0-9_~-][A-Za-z0-9._~-]{0,49}){0,5})/?")
# How the service's own paths begin. Under such a prefix, it could not tell whether a proxy had taken the prefix off.
OWN_PATHS = (
    "api",
    "c",
    "healthz",
    "instructor",
    "instructor-sign-in",
    "lti",
    "openapi.json",
    "practice",
    "sign-in",
    "static",
    "student",
)


def _usual_spelling(word: object) -> object:
    if not isinstance(word, str):
        return word
    return _USUAL_SPELLINGS.get(word.lower(), word.lower())


_InAnyCase = BeforeValidator(_usual_spelling)


class Settings(Strict):
    """What the course's settings file holds. `base_url` is where students find the service."""

    title: str = "Structural analysis"
    time_zone: str = "UTC"
    paper: Annotated[Literal["A4", "Letter"], _InAnyCase] = "A4"
    units: Annotated[Literal["si", "us"], _InAnyCase] = "si"
    decimal_mark: Annotated[DecimalMark, _InAnyCase] = None
    moment_side: Annotated[MomentSide, _InAnyCase] = MomentSide.TENSION
    base_url: str | None = None

    @field_validator("time_zone")
    @classmethod
    def _is_known(cls, name: str) -> str:
        try:
            ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            raise ValueError(f"'{name}' is not a time zone. {suggest(name, sorted(available_timezones()))}") from None
        return name

    @field_validator("base_url")
    @classmethod
    def _is_a_site(cls, url: str | None) -> str | None:
        if not url:
            return None
        found = _ADDRESS.fullmatch(url)
        if not found:
            raise ValueError("it must be an address such as https://statics.example.edu or https://example.edu/statics")
        beginning = found["path"].removeprefix("/").partition("/")[0]
        if beginning in OWN_PATHS:
            raise ValueError(f"its path cannot begin with /{beginning}, which the service uses for its own pages")
        return url.rstrip("/")

    @property
    def prefix(self) -> str:
        """The path in `base_url`, such as /statics."""
        found = _ADDRESS.match(self.base_url or "")
        return found["path"] if found else ""


@dataclass(frozen=True)
class Course:
    """An open course, which every use case takes. Its students' seeds are made from the `secret`."""

    folder: Path
    settings: Settings
    database: Database
    secret: str

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.settings.time_zone)

    @property
    def bank(self) -> Bank:
        return Bank(self.folder)

    @property
    def cache(self) -> Path:
        """Whatever is here can be made again."""
        return self.folder / CACHE_FOLDER

    @classmethod
    def create(cls, folder: Path, **settings: str | None) -> "Course":
        path = folder / SETTINGS_FILE
        if path.exists():
            raise ExgenError(f"{folder} already holds a course.")
        text = settings_text(settings)
        folder.mkdir(parents=True, exist_ok=True)
        database = open_database(folder)
        with database.transaction() as session:
            if session.scalar(select(CourseRow)) is not None:
                raise ExgenError(f"the database {database.name} already holds a course.")
            session.add(CourseRow(secret=secrets.token_hex(32)))
        write_atomically(path, text.encode())
        return cls.open(folder)

    @classmethod
    def open(cls, folder: Path = Path()) -> "Course":
        settings = with_address(read_settings(folder), folder)
        if not _database_url(folder) and not (folder / DATABASE_FILE).is_file():
            raise ExgenError(f"{folder / DATABASE_FILE} is missing. Restore a backup, or set EXGEN_DATABASE_URL.")
        database = open_database(folder)
        return cls(folder=folder, settings=settings, database=database, secret=read_secret(database))


def read_secret(database: Database) -> str:
    with database.reading() as session:
        secret: str | None = session.scalar(select(CourseRow.secret))
    if secret is None:
        raise ExgenError(f"the database {database.name} holds no course.")
    return secret


def with_address(settings: Settings, folder: Path) -> Settings:
    address = address_from_service(folder)
    return settings.model_copy(update={"base_url": address}) if address else settings


def address_from_service(folder: Path) -> str | None:
    """A further course's address follows from its service's, if that has one."""
    service = service_folder(folder)
    path = path_in_service(folder)
    if service is None or not path:
        return None
    try:
        address = read_settings(service).base_url
    except ExgenError:
        return None
    return address + path if address else None


def announce_change(folder: Path) -> bool:
    """Has every server process read the course again. False if they cannot be told."""
    try:
        os.utime(folder / SETTINGS_FILE)
    except OSError:
        return False
    return True


def settings_text(given: dict[str, str | None]) -> str:
    """The file of a new course, with every setting written out. Bad settings are refused before anything is made."""
    settings = Settings().model_dump() | given
    if str(settings["units"]).lower() == "us" and not settings["decimal_mark"]:
        settings["decimal_mark"] = "point"
    text = "".join(f"{name}: {json.dumps(value, ensure_ascii=False)}\n" for name, value in settings.items())
    load_model(text, SETTINGS_FILE, Settings)
    return text


def read_settings(folder: Path) -> Settings:
    path = folder / SETTINGS_FILE
    if path.is_file():
        return load_model(read_text(path), str(path), Settings)
    if (folder / DATABASE_FILE).is_file():
        raise ExgenError(
            f"{path} is missing. "
            "Take it from a backup, or write one with the course's time zone, as in `time_zone: Europe/London`."
        )
    raise ExgenError(f"there is no {SETTINGS_FILE} here. Go to the course's folder, or make one with `exgen init DIR`.")


def backup_path(folder: Path, purpose: str = "") -> Path:
    """A free path, named for the time. A second backup within the same second gets a number."""
    stem = f"{utc_now():%Y%m%d-%H%M%S}{purpose}"
    path = folder / "backups" / f"{stem}.zip"
    number = 1
    while path.exists():
        number += 1
        path = path.with_name(f"{stem}-{number}.zip")
    return path


def database_of(folder: Path) -> Database:
    """Nothing is opened or made yet. On PostgreSQL, a further course has a schema that is named after its folder."""
    url = _database_url(folder)
    if not url:
        return Database(folder / DATABASE_FILE)
    if service_folder(folder) is None:
        return Database(url)
    name = folder.resolve().name
    if not is_course_name(name):
        raise ExgenError(f"{folder.resolve()}: name a further course's folder with small letters, digits and hyphens.")
    return Database(url, schema=f"exgen_course_{name.replace('-', '_')}")


def _database_url(folder: Path) -> str | None:
    """A URL that names a SQLite file is for the first course alone."""
    url = os.environ.get("EXGEN_DATABASE_URL")
    if url and url.startswith("sqlite") and service_folder(folder):
        return None
    return url


def open_database(folder: Path) -> Database:
    """A database of an older schema is backed up, then migrated."""
    database = database_of(folder)
    if database.file:
        database.file.choose_journal()
    elif service := service_folder(folder):
        with suppress(OSError):
            mark_as_service(service)
    revision = database.revision()
    if revision != revisions()[-1]:
        if revision is not None:
            write_archive(database, folder, backup_path(folder, f"-schema-{revision}"))
        database.migrate()
    return database


def folder_warnings(folder: Path) -> list[str]:
    """A warning, if the database lies where it can be damaged."""
    file = database_of(folder).file
    place = shared_place(file.path.parent) if file else None
    if place is None:
        return []
    return [
        f"the course's database is in {place}, where it can be damaged and lose answers. "
        "Move the course to a folder that is only on this computer, and keep backups here instead."
    ]


def clear_cache(folder: Path) -> bool:
    """False if some of it is left, as on Windows while a viewer has one of its files open."""
    cache = folder / CACHE_FOLDER
    shutil.rmtree(cache, ignore_errors=True)
    return not any(path.is_file() for path in cache.rglob("*"))
