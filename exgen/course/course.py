"""A course: its folder, settings and database."""

import json
import os
import secrets
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import field_validator
from sqlalchemy import URL, select

from exgen.errors import ExgenError, suggest
from exgen.files import write_atomically
from exgen.problems.fields import Strict
from exgen.problems.yaml_file import load_model, read_text
from exgen.store.database import Database
from exgen.store.tables import CourseRow

SETTINGS_FILE = "course.yaml"
DATABASE_FILE = "course.db"

# Called with how much of a long job is done, and how much there is.
Progress = Callable[[int, int], None]


class Settings(Strict):
    title: str = "Structural analysis"
    time_zone: str = "UTC"
    paper: Literal["A4", "Letter"] = "A4"

    @field_validator("paper", mode="before")
    @classmethod
    def _in_any_case(cls, paper: object) -> object:
        return paper.capitalize() if isinstance(paper, str) else paper

    @field_validator("time_zone")
    @classmethod
    def _is_known(cls, name: str) -> str:
        try:
            ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            raise ValueError(f"'{name}' is not a time zone. {suggest(name, sorted(available_timezones()))}") from None
        return name


@dataclass(frozen=True)
class Course:
    folder: Path
    settings: Settings
    database: Database
    secret: str

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.settings.time_zone)

    @classmethod
    def create(
        cls, folder: Path, title: str = "Structural analysis", time_zone: str = "UTC", paper: str = "A4"
    ) -> "Course":
        path = folder / SETTINGS_FILE
        if path.exists():
            raise ExgenError(f"{folder} already holds a course.")
        given = {"title": title, "time_zone": time_zone, "paper": paper}
        text = "".join(f"{name}: {json.dumps(value, ensure_ascii=False)}\n" for name, value in given.items())
        load_model(text, SETTINGS_FILE, Settings)
        folder.mkdir(parents=True, exist_ok=True)
        database = _database(folder)
        with database.transaction() as session:
            if session.scalar(select(CourseRow)) is not None:
                raise ExgenError(f"the database {database.engine.url.database} already holds a course.")
            session.add(CourseRow(secret=secrets.token_hex(32)))
        write_atomically(path, text.encode())
        return cls.open(folder)

    @classmethod
    def open(cls, folder: Path) -> "Course":
        path = folder / SETTINGS_FILE
        if not path.is_file():
            raise ExgenError(
                f"there is no {SETTINGS_FILE} here. Go to the course's folder, or make one with `exgen init DIR`."
            )
        settings = load_model(read_text(path), str(path), Settings)
        if not os.environ.get("EXGEN_DATABASE_URL") and not (folder / DATABASE_FILE).is_file():
            raise ExgenError(f"{folder / DATABASE_FILE} is missing. Put it back, or set EXGEN_DATABASE_URL.")
        database = _database(folder)
        with database.transaction() as session:
            secret = session.scalar(select(CourseRow.secret))
        if secret is None:
            raise ExgenError(f"the database {database.engine.url.database} holds no course.")
        return cls(folder, settings, database, secret)


def _database(folder: Path) -> Database:
    own = URL.create("sqlite", database=str((folder / DATABASE_FILE).resolve()))
    database = Database(os.environ.get("EXGEN_DATABASE_URL") or own)
    database.migrate()
    return database
