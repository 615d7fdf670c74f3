"""Windows and macOS, as far as Linux can emulate them."""

import io
import json
import mimetypes
import os
import shutil
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest
from fastapi.testclient import TestClient

from exgen import errors, files, workers
from exgen.cli.console import prepare_streams
from exgen.cli.main import app, main
from exgen.sheets import pdf
from exgen.web.app import create_app
from exgen.web.responses import download
from tests.courses import needs, roster, write

OPEN_FILES = Path("/proc/self/fd")


def pretend(monkeypatch, platform, *modules):
    for module in modules:
        monkeypatch.setattr(module, "sys", SimpleNamespace(platform=platform))


@pytest.fixture
def refused(monkeypatch):
    """As on Windows, a file that is open cannot be replaced, renamed or deleted. Lists those that were tried."""
    needs(OPEN_FILES.is_dir(), "this system does not list open files")
    tried = []

    def guarded(function):
        def call(*paths, **named):
            held = {os.path.realpath(link) for link in OPEN_FILES.iterdir()}
            folder = OPEN_FILES / str(named["dir_fd"]) if named.get("dir_fd") else Path()
            for path in paths:
                if os.path.realpath(folder / path) in held:
                    tried.append(Path(path).name)
                    raise PermissionError(13, "Access is denied", str(path))
            return function(*paths, **named)

        return call

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
    pretend(monkeypatch, "win32", errors, files)
    monkeypatch.setattr(files, "_PAUSES", (0,))
    return tried


def test_nothing_replaces_or_deletes_a_file_that_it_has_open(exgen, refused):
    write("course.yaml", "title: Kept")
    shutil.copy(Path(__file__).parent / "fixtures" / "schema-0001.db", "course.db")
    exgen("backup --out saved.zip")
    exgen("backup --out saved.zip")
    exgen("restore saved.zip")
    exgen("sheets hw --merged --student 007")
    exgen("due hw 2099-01-01")
    exgen("sheets hw --merged --student 007")
    exgen("roster erase 007 --yes")
    Path("course.db").rename("moved.db")
    assert refused == []


def test_a_file_that_is_open_in_excel_is_named_and_kept(course, refused):
    with Path(write("links.csv", "old")).open(), pytest.raises(SystemExit, match=r"links\.csv: .*Excel.*Close it"):
        course("links --out links.csv")
    assert Path("links.csv").read_text() == "old"
    assert list(Path().glob(".*.part")) == []


def test_erasing_says_when_a_viewer_keeps_a_sheet(course, refused):
    with Path(write(".cache/00.pdf", "A sheet")).open(), pytest.raises(SystemExit, match="could not be deleted"):
        course("roster erase 00 --yes")


def test_types_do_not_come_from_the_registry(course, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *given, **named: ("text/plain", None))
    monkeypatch.setattr("starlette.responses.guess_type", mimetypes.guess_type)
    client = TestClient(create_app())
    expected = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
    for path in (pdf.TEMPLATES / "static").iterdir():
        assert client.get(f"/static/{path.name}").headers["content-type"].startswith(expected[path.suffix])
    assert download(b"", "hw.pdf").headers["content-type"] == "application/pdf"


@pytest.fixture(params=["cp1252", "cp437", "ascii"])
def console(request, monkeypatch):
    """Runs a command whose two streams have an old code page. Gives what they show."""

    def run(*arguments):
        shown = io.BytesIO()
        stream = io.TextIOWrapper(shown, request.param, write_through=True)
        with monkeypatch.context() as patch, pytest.raises(SystemExit) as ended:
            patch.setattr(sys, "argv", ["exgen", *arguments])
            patch.setattr(sys, "stdout", stream)
            patch.setattr(sys, "stderr", stream)
            main()
        assert ended.value.code == 0
        return shown.getvalue().decode(request.param)

    return run


def test_an_old_code_page_takes_all_output(course, console):
    name = "Łucja 张 Invented"
    console("roster", "import", write("r.csv", "Student ID,Name", f"09,{name}"))
    assert "\\u5f20 Invented" in console("roster", "list")
    assert json.loads(console("roster", "list", "--json"))[-1]["name"] == name
    assert "Usage" in console("--help")
    for command in app.registered_commands:
        assert "Usage" in console(command.name or command.callback.__name__.replace("_", "-"), "--help")


def test_signs_and_powers_keep_their_meaning(monkeypatch):
    shown = io.BytesIO()
    monkeypatch.setattr(sys, "stderr", io.TextIOWrapper(shown, "ascii", write_through=True))
    prepare_streams()
    sys.stderr.write("θ = −1.5×10⁻¹² wL⁴/EI₀, Δ Zoë")
    assert shown.getvalue() == b"theta = -1.5x10^-12 wL^4/EI0, Delta Zoe"


def test_spawned_workers_give_the_keys_that_one_process_gives(course, monkeypatch):
    course(f"roster import {roster(50)}")
    course("assign hw.yaml --workers 1")
    alone = course("key hw --json")
    course("withdraw hw")
    pretend(monkeypatch, "darwin", workers)
    # The other tests' pools fork their workers, which is quicker.
    monkeypatch.setattr(workers, "ProcessPoolExecutor", ProcessPoolExecutor)
    course("assign hw.yaml --workers 2")
    assert course("key hw --json") == alone


def test_a_mac_finds_homebrews_libraries(monkeypatch):
    from ctypes.macholib.dyld import dyld_default_search

    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "/mine")
    pretend(monkeypatch, "darwin", pdf)
    pdf.require_weasyprint()
    searched = list(dyld_default_search("libpango-1.0.dylib"))
    assert searched[1:3] == ["/mine/libpango-1.0.dylib", "/opt/homebrew/lib/libpango-1.0.dylib"]
    assert "DYLD_FALLBACK_LIBRARY_PATH" in pdf.install_command()
