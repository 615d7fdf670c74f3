"""The write-ahead log, locks that are never let go, and what a command says of a failure after its commit."""

import io
import os
import shutil
import sqlite3
import sys
import zipfile
from pathlib import Path

import pytest
from sqlalchemy import text

from exgen.cli.main import main
from exgen.course.course import Course
from exgen.store.database import CommitInDoubt, DatabaseBusy, DatabaseFailure
from exgen.store.outcome import ALREADY_STORED, watch_outcome
from tests.courses import column, issue_fixed, roster, send, stored_answers, write
from tests.store.locks import browser, stuck_writer

only_postgresql = pytest.mark.parametrize("each_database", ["postgresql"], indirect=True)


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr("exgen.store.database.COMMAND_WAIT", 0.2)


def database_files():
    return sorted(path.name for path in Path().glob("course.db*"))


def test_the_log_is_on_and_every_commit_is_synced(course):
    assert column("PRAGMA journal_mode") == ["wal"]
    # SQLite's manual gives 2 for FULL and 3 for EXTRA.
    assert column("PRAGMA synchronous")[0] >= 2
    assert database_files() == ["course.db"]


def test_a_command_names_the_lock_and_readers_go_on(each_database, course, impatient):
    with stuck_writer():
        with pytest.raises(SystemExit, match=r"still locked after 0\.2 seconds.*Nothing was changed\.$"):
            course(f"roster import {roster(5)}")
        assert len(course("roster list --json")) == 3
        course("backup --out during.zip")
        with pytest.raises(SystemExit, match=r"still locked(?!.*damaged)"):
            course("restore during.zip")
    course("roster import roster.csv")
    assert len(course("roster list --json")) == 5


def test_the_file_alone_is_whole_after_a_command_although_it_is_open_elsewhere(course, monkeypatch):
    issue_fixed(course)
    Path("copy").mkdir()
    with browser():
        send(course, "00,,20,,")
        assert "course.db-wal" in database_files()
        for name in ("course.db", "course.yaml"):
            shutil.copy(name, "copy")
    monkeypatch.chdir("copy")
    assert stored_answers() == ["20"]


def test_a_backup_has_what_is_only_in_the_log(course, monkeypatch):
    with browser("UPDATE students SET name = 'Invented Lately'"):
        assert Path("course.db-wal").stat().st_size > 0
        course("backup --out saved.zip")
    assert [name for name in zipfile.ZipFile("saved.zip").namelist() if ".db" in name] == ["course.db"]
    Path("elsewhere").mkdir()
    monkeypatch.chdir("elsewhere")
    course("restore ../saved.zip")
    assert set(column("SELECT name FROM students")) == {"Invented Lately"}


def test_a_restore_sets_aside_the_log_of_a_database_that_is_gone(course):
    course("backup --out saved.zip")
    with browser("UPDATE students SET name = 'Invented Lately'"):
        left = {name: Path(name).read_bytes() for name in ("course.db-wal", "course.db-shm")}
    Path("course.db").unlink()
    for name, data in left.items():
        Path(name).write_bytes(data)
    course("restore saved.zip")
    assert "course.db-wal was left" in course.err
    assert [path.read_bytes() for path in Path("backups").iterdir()] == [left["course.db-wal"]]
    assert "Invented Lately" not in column("SELECT name FROM students")


@pytest.mark.parametrize("name", ["course.db-wal", "course.db-SHM", "course.db-journal", "course.db-wal/links.csv"])
def test_no_output_takes_the_name_of_the_log(course, name):
    with pytest.raises(SystemExit, match="Choose another name"):
        course(f"links --out {name}")
    assert database_files() == ["course.db"]


def files_that_hold(word):
    return [name for name in database_files() if word in Path(name).read_bytes()]


def test_erasing_leaves_nothing_in_a_log_that_stays_open(course):
    with browser("UPDATE students SET name = 'Unforgettable' WHERE identifier = '00'"):
        course("roster erase 00 --yes")
        assert "course.db-wal" in database_files()
        assert files_that_hold(b"Unforgettable") == []


def test_erasing_says_when_a_reader_keeps_traces_alive(course, impatient):
    with browser("BEGIN") as reader:
        with pytest.raises(SystemExit, match="00 is erased, but traces are left"):
            course("roster erase 00 --yes")
        reader.execute("COMMIT")
        course("doctor")
        assert files_that_hold(b"<b>0") == []


def test_a_course_on_read_only_media_can_be_read(course, monkeypatch):
    monkeypatch.setattr(os, "access", lambda path, mode: mode != os.W_OK)
    with Course.open().database.reading() as session:
        assert session.scalar(text("SELECT count(*) FROM students")) == 3
        assert database_files() == ["course.db"]
    with pytest.raises(SystemExit, match=r"readonly database\. Nothing was changed"):
        course("revoke 00")


def test_a_file_system_without_shared_memory_does_without_the_log(course, monkeypatch):
    class Unmapped(sqlite3.Connection):
        def execute(self, statement):
            result = super().execute(statement).fetchall()
            is_shared = super().execute("PRAGMA locking_mode").fetchone() == ("normal",)
            if is_shared and result == [("wal",)]:
                error = sqlite3.OperationalError("disk I/O error")
                error.sqlite_errorname = "SQLITE_IOERR_SHMMAP"
                raise error
            return super().execute(statement)

    connect = sqlite3.connect
    with monkeypatch.context() as patch:
        patch.setattr(sqlite3, "connect", lambda *given, **named: connect(*given, **named, factory=Unmapped))
        course(f"roster import {roster(4)}")
    with browser() as connection:
        assert connection.execute("PRAGMA journal_mode").fetchone() == ("delete",)
        assert connection.execute("SELECT count(*) FROM students").fetchone() == (4,)


@only_postgresql
def test_postgresql_ends_an_idle_holder_and_keeps_none_of_its_change(each_database, course, monkeypatch):
    def fall_asleep():
        with Course.open().database.transaction() as session:
            session.execute(text("UPDATE students SET name = 'Asleep'"))
            monkeypatch.setattr("exgen.store.database.IDLE_LIMIT", 60)
            course("revoke 00")
            session.execute(text("SELECT 1"))

    codes_before = column("SELECT code FROM students ORDER BY id")
    monkeypatch.setattr("exgen.store.database.IDLE_LIMIT", 2)
    with pytest.raises(DatabaseFailure, match="Nothing was changed"):
        fall_asleep()
    assert column("SELECT code FROM students ORDER BY id")[0] != codes_before[0]
    assert "Asleep" not in column("SELECT name FROM students")


@only_postgresql
def test_a_connection_lost_at_the_commit_is_not_called_unstored(each_database, course):
    def lose_the_connection():
        with Course.open().database.transaction() as session:
            backend = session.scalar(text("SELECT pg_backend_pid()"))
            column(f"SELECT pg_terminate_backend({backend}, 5000)")

    with pytest.raises(CommitInDoubt, match="Check whether the change is there"):
        lose_the_connection()


def test_a_second_change_that_fails_does_not_deny_the_first(course, impatient):
    database = Course.open().database
    with watch_outcome():
        with database.transaction() as session:
            session.execute(text("UPDATE students SET name = 'Invented'"))
        with stuck_writer(), pytest.raises(DatabaseBusy) as raised, database.transaction():
            pass
    assert "Nothing was changed" not in str(raised.value)


class FullDisk(io.StringIO):
    def flush(self):
        raise OSError(28, "No space left on device")


@pytest.mark.parametrize(("options", "students"), [([], 5), (["--dry-run"], 3)])
def test_output_that_fails_says_whether_the_change_is_stored(course, monkeypatch, options, students):
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match="no space left") as ended:
        patch.setattr(sys, "argv", ["exgen", "roster", "import", roster(5), *options])
        patch.setattr(sys, "stdout", FullDisk())
        main()
    assert (ALREADY_STORED in ended.value.code) == (students == 5)
    assert len(course("roster list --json")) == students


def test_a_file_that_cannot_be_put_back_does_not_hide_a_restore(course):
    write("week2/mine.yaml", "id: mine")
    course("backup --out saved.zip")
    shutil.rmtree("week2")
    write("week2", "Now a file.")
    assert "What it replaced is in" in course("restore saved.zip")
    assert "week2 is a file, not a folder" in course.err
