"""Another program that has the course's database open."""

import os
import sqlite3
from contextlib import closing, contextmanager

from exgen.course.course import Course


@contextmanager
def stuck_writer():
    """It has begun a change, and never ends it. Without the log, SQLite's lock would keep readers out too."""
    if os.environ.get("EXGEN_DATABASE_URL"):
        with Course.open().database.transaction() as session:
            yield
            session.rollback()
    else:
        with browser("BEGIN EXCLUSIVE"):
            yield


@contextmanager
def browser(*statements):
    with closing(sqlite3.connect("course.db", isolation_level=None)) as connection:
        for statement in (*statements, "SELECT * FROM students"):
            connection.execute(statement).fetchall()
        yield connection
