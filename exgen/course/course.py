"""A course: its folder, settings and database."""

import json
import os
import re
import secrets
import shutil
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Annotated, Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import BeforeValidator, field_validator
from sqlalchemy import select

from exgen.course.admin.archive import write_archive
from exgen.errors import ExgenError, suggest
from exgen.files import write_atomically
from exgen.grading.numerals import DecimalMark
from exgen.problems.bank import Bank
from exgen.resources import CACHE_FOLDER, DATABASE_FILE, SETTINGS_FILE
from exgen.store.database import Database, revisions
from exgen.store.folders import shared_place
from exgen.store.tables import CourseRow, utc_now
from exgen.yaml_input.fields import Strict
from exgen.yaml_input.reading import load_model, read_text

_SAME_AS = {"a4": "A4", "letter": "Letter", ".": "point", "dot": "point", ",": "comma"}


def _usual_spelling(word: object) -> object:
    return _SAME_AS.get(word.lower(), word.lower()) if isinstance(word, str) else word


_InAnyCase = BeforeValidator(_usual_spelling)


class Settings(Strict):
    title: str = "Structural analysis"
    time_zone: str = "UTC"
    paper: Annotated[Literal["A4", "Letter"], _InAnyCase] = "A4"
    units: Annotated[Literal["si", "us"], _InAnyCase] = "si"
    decimal_mark: Annotated[DecimalMark, _InAnyCase] = None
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
        if url and not re.fullmatch(r"https?://[^\s/#?@]{1,200}/?", url):
            raise ValueError("it must be a site with no path, such as https://statics.example.edu")
        return url.rstrip("/") if url else None


@dataclass(frozen=True)
class Course:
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
        given = Settings().model_dump() | settings
        if str(given["units"]).lower() == "us":
            given["decimal_mark"] = given["decimal_mark"] or "point"
        text = "".join(f"{name}: {json.dumps(value, ensure_ascii=False)}\n" for name, value in given.items())
        load_model(text, SETTINGS_FILE, Settings)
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
        settings = read_settings(folder)
        if not os.environ.get("EXGEN_DATABASE_URL") and not (folder / DATABASE_FILE).is_file():
            raise ExgenError(f"{folder / DATABASE_FILE} is missing. Restore a backup, or set EXGEN_DATABASE_URL.")
        database = open_database(folder)
        with database.reading() as session:
            secret = session.scalar(select(CourseRow.secret))
        if secret is None:
            raise ExgenError(f"the database {database.name} holds no course.")
        return cls(folder, settings, database, secret)


def read_settings(folder: Path) -> Settings:
    path = folder / SETTINGS_FILE
    if not path.is_file() and (folder / DATABASE_FILE).is_file():
        how = "Take it from a backup, or write one with the course's time zone, as in `time_zone: Europe/London`."
        raise ExgenError(f"{path} is missing. {how}")
    if not path.is_file():
        raise ExgenError(
            f"there is no {SETTINGS_FILE} here. Go to the course's folder, or make one with `exgen init DIR`."
        )
    return load_model(read_text(path), str(path), Settings)


def backup_path(folder: Path, purpose: str = "") -> Path:
    names = (f"{utc_now():%Y%m%d-%H%M%S}{purpose}{f'-{k}' * (k > 1)}.zip" for k in count(1))
    return next(path for name in names if not (path := folder / "backups" / name).exists())


def database_of(folder: Path) -> Database:
    """Nothing is opened or made yet."""
    return Database(os.environ.get("EXGEN_DATABASE_URL") or folder / DATABASE_FILE)


def open_database(folder: Path) -> Database:
    """An older one is backed up, then migrated."""
    database = database_of(folder)
    if database.file:
        database.file.choose_journal()
    revision = database.revision()
    if revision != revisions()[-1]:
        if revision is not None:
            write_archive(database, folder, backup_path(folder, f"-schema-{revision}"))
        database.migrate()
    return database


def folder_warnings(folder: Path) -> list[str]:
    """Of a database that lies where it can be damaged."""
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
