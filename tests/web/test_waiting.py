"""The service while the database is locked, and what it says of a failure after a commit."""

import re
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from exgen.errors import ExgenError
from exgen.store.outcome import ALREADY_STORED
from exgen.web.instructor import jobs
from exgen.web.turns import Turns
from tests.courses import column, stored_answers, write
from tests.store.locks import browser, stuck_writer
from tests.web.visitors import ATTEMPTS, PASSWORD, bearer


@pytest.fixture
def database(site, monkeypatch):
    """The service's own, with its waits cut short."""
    monkeypatch.setattr("exgen.course.admin.tries._SECONDS_TO_WAIT", 0.05)
    found = site().client.app.state.course.database
    found.wait = 0.2
    return found


def fail(*given, **named):
    raise ExgenError("a later step failed.")


def test_a_blocked_answer_comes_back_and_can_be_sent_again(each_database, site, database):
    me = site().as_student("00")
    with stuck_writer():
        page = me.post("/student/hw/1", p0="20 kN", generation="0")
        api = me.client.post(ATTEMPTS, json={"answers": {"By": "20"}}, headers=bearer("01"))
    for reply in (page, api):
        assert (reply.status_code, reply.headers["Retry-After"]) == (503, "5")
        assert "not stored" in reply.text
    assert 'value="20 kN"' in page.text
    assert "2 of 2 attempts" in page.text
    assert api.json()["stored"] is False
    assert api.json()["ticket"]
    assert stored_answers() == []
    assert "Your answers are stored" in me.post("/student/hw/1", p0="20 kN", generation="0").text


def test_an_answer_blocked_at_the_deadline_keeps_its_time(site, database, monkeypatch):
    def set_clock(time):
        for module in ("web.arrival", "course.submissions.answering"):
            monkeypatch.setattr(f"exgen.{module}.utc_now", lambda: datetime.fromisoformat(time))

    me = site().as_student("00")
    # Noon in New York is 17:00.
    set_clock("2099-01-01 16:59")
    with stuck_writer():
        ticket = re.search(r'name="ticket" value="([^"]+)"', me.post("/student/hw/1", p0="20").text)[1]
    set_clock("2099-01-01 17:05")
    assert me.post("/student/hw/1", p0="21", ticket=ticket).status_code == 409
    assert me.post("/student/hw/1", p0="20", ticket=ticket.replace("16:59", "16:00")).status_code == 409
    assert site().as_student("01").post("/student/hw/1", p0="20", ticket=ticket).status_code == 409
    with stuck_writer():
        assert 'name="ticket"' not in me.post("/student/hw/1", p0="21").text
    assert "Your answers are stored" in me.post("/student/hw/1", p0="20", ticket=ticket).text
    assert column("SELECT at FROM attempts") == ["2099-01-01 16:59:00.000000"]


def test_a_service_at_rest_leaves_its_answers_in_one_file(site):
    site().as_student("00").post("/student/hw/1", p0="20.0625")
    give_up_at = time.monotonic() + 30
    while Path("course.db-wal").exists() and time.monotonic() < give_up_at:
        time.sleep(0.05)
    assert sorted(path.name for path in Path().glob("course.db*")) == ["course.db"]
    assert b"20.0625" in Path("course.db").read_bytes()


def test_a_blocked_answer_to_old_numbers_stays_one(site, database, course):
    course(f"assign {write('two.yaml', 'name: two', 'problems: [own.yaml]')}")
    course("redraw two 00")
    me = site().as_student("00")
    with stuck_writer():
        assert 'name="generation" value="0"' in me.post("/student/two/1", p0="5", generation="0").text


def test_typing_is_kept_when_even_reading_fails(site, database):
    me = site().as_student("00")
    token = me.token()
    with browser("PRAGMA locking_mode = EXCLUSIVE", "BEGIN EXCLUSIVE"):
        reply = me.client.post("/student/hw/1", data={"token": token, "p0": "20", "p1": "<b>"})
        after_a_change = me.get("/student/hw/1?sent=1")
    assert (reply.status_code, "<b>" in reply.text) == (503, False)
    assert "Your answers are stored" in after_a_change.text
    assert "not stored" not in after_a_change.text
    kept = dict(re.findall(r'type="hidden" name="(token|p0)" value="(\w+)"', reply.text))
    me.client.post("/student/hw/1", data=kept)
    assert stored_answers() == ["20"]


def test_readers_are_served_while_more_writers_wait_than_there_are_threads(each_database, site, database, monkeypatch):
    writers = 60
    arrived = threading.Semaphore(0)
    take = Turns.take

    async def announced(*given, **named):
        arrived.release()
        return await take(*given, **named)

    monkeypatch.setattr(Turns, "take", announced)
    database.wait = 60
    headers = bearer("00")
    # Entered, the client has one event loop and so one pool of threads, as a server has.
    with site().client as client, ThreadPoolExecutor(writers) as pool:
        with stuck_writer():
            body = {"answers": {"By": "20"}}
            sent = [pool.submit(client.post, ATTEMPTS, json=body, headers=headers) for _ in range(writers)]
            assert all(arrived.acquire(timeout=30) for _ in range(writers))
            assert client.get("/healthz").status_code == 200
            assert client.get("/api/assignments/hw/problems/1", headers=headers).status_code == 200
            assert not any(each.done() for each in sent)
        assert {each.result().status_code for each in sent} == {200}
    assert stored_answers() == ["20"]


def test_signing_in_and_its_limits_outlast_a_lock(each_database, site, database):
    with stuck_writer():
        site().as_student("00")
        site().as_instructor()
        guesser = site("elsewhere")
        assert guesser.post("/sign-in", code="U" * 16).status_code == 401
        tries = [guesser.post("/instructor-sign-in", password=text).status_code for text in "abcdef"]
    assert tries == [401] * 5 + [429]
    assert guesser.post("/instructor-sign-in", password=PASSWORD).status_code == 429


def test_a_blocked_upload_is_not_blamed_on_the_file(site, database):
    instructor = site().as_instructor()
    files = {"file": ("r.csv", b"Student ID,Name\n09,Invented\n")}
    with stuck_writer():
        reply = instructor.client.post("/instructor/roster", data={"token": instructor.token()}, files=files)
    assert (reply.status_code, reply.headers["Retry-After"]) == (503, "5")


@pytest.mark.parametrize("error", [ExgenError("A later step failed."), ZeroDivisionError()])
def test_the_api_says_that_an_answer_is_stored_when_its_reply_fails(site, monkeypatch, error):
    def fail_to_mark(*given, **named):
        raise error

    monkeypatch.setattr("exgen.course.submissions.answering.problem_state", fail_to_mark)
    client = TestClient(site().client.app, raise_server_exceptions=False)
    reply = client.post(ATTEMPTS, json={"answers": {"By": "20"}}, headers=bearer("00"))
    assert (reply.status_code, reply.json()["stored"]) == (500, True)
    assert stored_answers() == ["20"]


def test_a_page_says_that_an_upload_is_stored_when_it_cannot_be_shown(site, monkeypatch):
    instructor = site().as_instructor()
    monkeypatch.setattr("exgen.web.instructor.answer_tables.last_imports", fail)
    files = {"file": ("a.csv", b"student,1.By\n00,20\n")}
    path = "/instructor/assignments/hw/answers"
    assert (
        "What you sent is stored" in instructor.client.post(path, data={"token": instructor.token()}, files=files).text
    )
    assert stored_answers() == ["20"]


def ending_of_the_task():
    while column("SELECT state FROM jobs") == ["running"]:
        time.sleep(0.05)
    return column("SELECT message FROM jobs")[0]


def test_a_task_that_fails_after_issuing_says_so(site, monkeypatch):
    monkeypatch.setattr("exgen.course.assignments.drafts.write_atomically", fail)
    site().as_instructor().post("/instructor/assignments", name="two", problem="cantilever")
    assert ending_of_the_task() == f"A later step failed. {ALREADY_STORED}"
    assert "two" in column("SELECT name FROM assignments")


def test_a_tasks_ending_outlasts_a_lock(site, database, monkeypatch):
    may_end = threading.Event()
    was_refused = threading.Event()
    save = jobs._save

    def watched(*given, **values):
        is_saved = save(*given, **values)
        if "state" in values and not is_saved:
            was_refused.set()
        return is_saved

    def task(workers, progress):
        may_end.wait()
        return "Finished."

    monkeypatch.setattr(jobs, "_save", watched)
    jobs.start_job(site().client.app.state.course, "A task", task, "/instructor")
    with stuck_writer():
        may_end.set()
        assert was_refused.wait(30)
    assert ending_of_the_task() == "Finished."
