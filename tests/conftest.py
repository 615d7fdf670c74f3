import gc
import hashlib
import json
import os
import shlex
import shutil
import uuid
from functools import cache
from pathlib import Path

import pytest
import typer.main
from sqlalchemy import create_engine, make_url

from exgen.cli.main import main
from exgen.workers import tune_process
from tests.courses import ASSIGNMENT, TEMPLATE, needs, roster, write


def pytest_collection_finish():
    # The collected tests live to the end, so looking among them for garbage is wasted.
    gc.freeze()
    tune_process()


@pytest.fixture(scope="session", autouse=True)
def _slow_functions_remembered():
    """Typer builds every command afresh for each command line, and a password's hash is slow by design."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("typer.main.get_command", cache(typer.main.get_command))
        patch.setattr("hashlib.scrypt", cache(hashlib.scrypt))
        yield


@pytest.fixture(autouse=True)
def _own_database(monkeypatch):
    monkeypatch.delenv("EXGEN_DATABASE_URL", raising=False)


@pytest.fixture
def exgen(tmp_path, monkeypatch, capsys):
    """Runs a command line in an empty folder. Gives its output, or raises SystemExit with its error."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        capsys.readouterr()
        monkeypatch.setattr("sys.argv", ["exgen", *shlex.split(line)])
        with pytest.raises(SystemExit) as ended:
            main()
        run.out, run.err = capsys.readouterr()
        if ended.value.code:
            raise ended.value
        return json.loads(run.out) if "--json" in line else run.out

    return run


@pytest.fixture(params=["sqlite", "postgresql"])
def each_database(request, monkeypatch, _own_database):
    """List it first, so that the course is made in it."""
    if request.param == "sqlite":
        yield request.param
        return
    needs(os.environ.get("EXGEN_TEST_POSTGRES"), "EXGEN_TEST_POSTGRES names no PostgreSQL server")
    server, name = (
        make_url(os.environ["EXGEN_TEST_POSTGRES"]).set(drivername="postgresql+psycopg"),
        f"t{uuid.uuid4().hex}",
    )
    with create_engine(server, isolation_level="AUTOCOMMIT").connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
        monkeypatch.setenv("EXGEN_DATABASE_URL", server.set(database=name).render_as_string(hide_password=False))
        yield request.param
        connection.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="session")
def _saved_folders(tmp_path_factory):
    return tmp_path_factory.mktemp("saved")


@pytest.fixture
def prepare(exgen, _saved_folders):
    """Fills the test's folder by the steps given. On SQLite they run once, and later tests get a copy."""

    def from_steps(name, steps):
        saved = _saved_folders / name
        if "EXGEN_DATABASE_URL" in os.environ:
            steps()
        elif saved.is_dir():
            shutil.copytree(saved, Path(), dirs_exist_ok=True)
        else:
            steps()
            shutil.copytree(Path(), saved)

    return from_steps


@pytest.fixture
def course(exgen, prepare):
    """Three students, 00 to 02, and hw.yaml."""

    def steps():
        exgen("init . --time-zone America/New_York --paper letter")
        exgen(f"roster import {roster(3)}")
        write("own.yaml", TEMPLATE)
        write("hw.yaml", ASSIGNMENT)

    prepare("course", steps)
    return exgen


@pytest.fixture
def key(course):
    course("assign hw.yaml")
    return course("key hw --json")
