"""Killed commands, a full disk, backups, erasure and a cluster that loses a worker."""

import json
import os
import signal
import time
import zipfile
from pathlib import Path

import pikepdf
import pytest
from sqlalchemy import event

from exgen.course.course import Course
from exgen.course.submissions.submitting import Options, submit
from exgen.errors import ExgenError
from exgen.exchange.tables import Source
from tests.course.admin.dying import killed_at_each_write, run_on_a_full_disk, run_until_write, start_with_output
from tests.courses import column, issue_fixed, roster, scores, stored_answers, write
from tests.forking import fork_server, start_command


def test_a_killed_assign_leaves_nothing_and_a_rerun_finishes(each_database, course):
    for _ in killed_at_each_write("assign hw.yaml"):
        assert column("SELECT id FROM assignments UNION SELECT id FROM variants") == []
    assert len(course("key hw --json")) == 3


def test_a_killed_submit_leaves_nothing_and_a_rerun_finishes(each_database, course, key):
    write("a.csv", "student,1.By\n00,1\n01,2\n")
    for _ in killed_at_each_write("submit hw a.csv"):
        assert column("SELECT id FROM attempts") == []
    assert stored_answers() == ["1", "2"]


def test_killed_printing_leaves_no_half_written_pdf(course, key):
    for _ in killed_at_each_write("sheets hw --workers 1"):
        for path in Path().glob("sheets/hw/*.pdf"):
            with pikepdf.open(path) as document:
                assert len(document.pages) == 1
    assert sorted(path.name for path in Path("sheets/hw").iterdir()) == ["00.pdf", "01.pdf", "02.pdf"]


def test_grading_writes_nothing_so_a_kill_can_harm_nothing(course, key):
    before = Path("course.db").read_bytes()
    assert run_until_write(1, "grade hw") == 0
    assert Path("course.db").read_bytes() == before


def test_workers_end_with_a_killed_parent(course):
    course(f"roster import {roster(40)}")
    course("assign hw.yaml")
    process, output = start_with_output("sheets hw --workers 2")
    while not list(Path().glob("sheets/hw/*.pdf")) and process.is_alive():
        time.sleep(0.02)
    process.kill()
    # The pipe closes only when every process that holds it has gone.
    assert output.poll(timeout=60)
    assert os.read(output.fileno(), 1) == b""
    process.join()
    assert process.exitcode == -signal.SIGKILL


@pytest.mark.parametrize("line", ["sheets hw", "submit hw a.csv", "backup"])
def test_when_no_file_can_grow_the_error_is_clear_and_nothing_is_lost(course, key, line):
    write("a.csv", "student,1.By\n00,1\n")
    exit_code, error = run_on_a_full_disk(line)
    assert (exit_code, error[:6], error.count("\n")) == (1, "Error:", 1)
    assert [path for path in Path().rglob("*") if path.suffix in (".pdf", ".part", ".zip")] == []
    assert (course("key hw --json"), stored_answers()) == (key, [])
    assert course(line)


def test_a_full_database_takes_none_of_a_table(course, key):
    opened = Course.open()
    event.listen(
        opened.database.engine, "checkout", lambda connection, *_: connection.execute("PRAGMA max_page_count = 1")
    )
    rows = "student,1.By\n" + "".join(f"0{k % 3},{k}\n" for k in range(1200))
    with pytest.raises(ExgenError, match=r"disk is full\. Nothing was changed"):
        submit(opened, "hw", Source("a.csv", rows.encode()), Options())
    assert stored_answers() == []


def test_a_restore_brings_back_the_backup_and_keeps_what_it_replaced(each_database, course):
    issue_fixed(course)
    course(f"submit hw {write('a.csv', 'student,1.By', '00,20')}")
    course("backup --out first.zip")
    course(f"submit hw {write('b.csv', 'student,1.M', '01,80')}")
    replaced = course("restore first.zip").split()[-1].rstrip(".")
    assert scores(course) == [1, 0, 0]
    course(f"submit hw {write('c.csv', 'student,1.Ay', '02,40')}")
    assert scores(course) == [1, 0, 1]
    course(f"restore {replaced}")
    assert scores(course) == [1, 2, 0]


def test_a_backup_rebuilds_the_course_in_an_empty_folder(each_database, course, key, monkeypatch):
    course("backup --out saved.zip")
    monkeypatch.delenv("EXGEN_DATABASE_URL", raising=False)
    Path("elsewhere").mkdir()
    monkeypatch.chdir("elsewhere")
    course("restore ../saved.zip")
    assert (course("key hw --json"), Path("own.yaml").is_file()) == (key, True)


def test_a_damaged_backup_changes_nothing(course, key):
    course("backup --out saved.zip")
    Path("saved.zip").write_bytes(Path("saved.zip").read_bytes()[:-200])
    with pytest.raises(SystemExit, match="damaged"):
        course("restore saved.zip")
    assert course("key hw --json") == key


def test_one_student_is_exported_then_erased(each_database, course):
    issue_fixed(course)
    write("a.csv", "student,1.By\n00,20 kN upwards\n01,20\n")
    for line in (
        "submit hw a.csv",
        "override hw 00 1.M 1 --reason Measles",
        "extend hw 00 2027-04-01",
        "sheets hw --merged",
    ):
        course(line)
    course("roster export 00 --out me.json")
    data = json.loads(Path("me.json").read_text())
    assert ([row["text"] for row in data["submissions"]], data["marks"]["hw"]["score"]) == (["20 kN upwards"], 2)
    course("roster erase 00 --yes")
    assert (scores(course), list(Path().glob(".cache/**/*.pdf"))) == ([1, 0], [])
    if each_database == "sqlite":
        assert [word for word in (b"Measles", b"upwards", b"<b>0") if word in Path("course.db").read_bytes()] == []


def test_a_cluster_that_loses_a_worker_finishes_the_job(course):
    import dask
    from distributed import LocalCluster

    course(f"roster import {roster(24)}")
    options = {
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": None,
        "worker_dashboard_address": None,
    }
    settings = {
        "distributed.worker.multiprocessing-method": fork_server().get_start_method(),
        "distributed.worker.profile.enabled": False,
    }
    with dask.config.set(settings), LocalCluster(n_workers=2, silence_logs=50, **options) as cluster:
        course(f"assign hw.yaml --scheduler {cluster.scheduler_address}")
        process = start_command(f"sheets hw --scheduler {cluster.scheduler_address}")
        while not list(Path().glob("sheets/hw/*.pdf")) and process.is_alive():
            time.sleep(0.02)
        os.kill(next(iter(cluster.workers.values())).pid, signal.SIGKILL)
        assert len(list(Path().glob("sheets/hw/*.pdf"))) < 24
        process.join(timeout=180)
        assert process.exitcode == 0
    assert "Wrote 0 file(s) to sheets/hw; 24 had not changed" in course("sheets hw")


@pytest.mark.parametrize("line", ["gradebook hw --out course.db", "backup --out course.db", "links --out course.yaml"])
def test_no_output_replaces_the_course(course, key, line):
    with pytest.raises(SystemExit, match="Choose another name"):
        course(line)
    assert course("key hw --json") == key


def test_a_backup_is_private_and_has_the_files_of_every_folder(course):
    write("week2/mine.yaml", "id: mine")
    write(".hidden/other.yaml", "id: other")
    course("backup --out saved.zip")
    assert set(zipfile.ZipFile("saved.zip").namelist()) == {
        *("course.db", "course.yaml", "hw.yaml", "own.yaml", "week2/mine.yaml")
    }
    assert Path("saved.zip").stat().st_mode & 0o077 == 0


def test_a_restore_says_what_it_undoes(each_database, course, key):
    course("backup --out saved.zip")
    course(f"submit hw {write('a.csv', 'student,1.By', '00,1', '01,2')}")
    course("revoke 02")
    write("course.yaml", "title: [")
    course("restore saved.zip")
    for said in ("undid 2 attempts", "brought back 1 revoked code", "course.yaml differs"):
        assert said in course.err


def test_a_restore_does_not_take_a_repeated_import_for_lost_attempts(course, key):
    course(f"submit hw {write('a.csv', 'student,1.By', '00,1')}")
    course("backup --out saved.zip")
    course("submit hw a.csv")
    course("restore saved.zip")
    assert "undid 1 row imported again" in course.err
    assert "attempt" not in course.err


def test_restoring_another_courses_backup_is_said(course, monkeypatch):
    course("backup --out saved.zip")
    course("init other")
    monkeypatch.chdir("other")
    course("restore ../saved.zip")
    assert "of another course" in course.err


def test_a_students_export_shows_no_verdict_early(course):
    issue_fixed(course, "due: 2099-01-01\nfeedback: after-due")
    course(f"submit hw {write('a.csv', 'student,1.By', '00,20')}")
    course("roster export 00 --out me.json")
    assert json.loads(Path("me.json").read_text())["marks"] == {"hw": None}
