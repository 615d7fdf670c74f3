"""What students are told when the service is behind. The due time is noon in New York, which is 17:00."""

import re
from contextlib import contextmanager
from datetime import datetime

import pytest

from exgen.web import warming
from exgen.web.turns import Lane, Turns
from tests.courses import column, stored_answers
from tests.web.visitors import ATTEMPTS, bearer

FIRST_SENT = ["2099-01-01 16:59:00.000000"]


@pytest.fixture
def set_clock(monkeypatch):
    def to(time):
        monkeypatch.setattr("exgen.web.arrival.utc_now", lambda: datetime.fromisoformat(f"2099-01-{time}"))

    to("01 16:59")
    return to


@contextmanager
def no_room_in(full_lane):
    take = Turns.take

    async def take_if_open(turns, lane, patience):
        return None if lane is full_lane else await take(turns, lane, patience)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Turns, "take", take_if_open)
        yield


@contextmanager
def behind():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Turns, "is_behind", True)
        yield


def send(visitor, answer, student="00", **more):
    return visitor.client.post(ATTEMPTS, json={"answers": {"By": answer}, **more}, headers=bearer(student))


def ticket_from_the_api(visitor, answer, **more):
    with no_room_in(Lane.ANSWERS):
        reply = send(visitor, answer, **more)
    assert (reply.status_code, reply.json()["stored"], reply.headers["Retry-After"]) == (503, False, "5")
    return reply.json()["ticket"]


def test_a_ticket_keeps_the_first_time_for_those_answers_alone(site, set_clock):
    me = site()
    ticket = ticket_from_the_api(me, "20")
    set_clock("01 17:05")
    ticket = ticket_from_the_api(me, "20", ticket=ticket)
    assert send(me, "20").status_code == 409
    assert send(me, "21", ticket=ticket).status_code == 409
    assert send(me, "20", "01", ticket=ticket).status_code == 409
    assert send(me, "20", ticket=ticket.replace("16:59", "16:00")).status_code == 409
    assert send(me, "20", ticket=ticket).status_code == 200
    assert column("SELECT at FROM attempts") == FIRST_SENT


def test_a_ticket_lasts_a_day(site, set_clock):
    ticket = ticket_from_the_api(site(), "20")
    set_clock("02 17:00")
    assert send(site(), "20", ticket=ticket).status_code == 409


def test_a_ticket_cannot_go_behind_a_later_attempt(site, set_clock):
    me = site()
    ticket = ticket_from_the_api(me, "20")
    set_clock("01 17:00")
    assert send(me, "5").status_code == 200
    set_clock("01 17:05")
    assert send(me, "20", ticket=ticket).status_code == 409


def test_a_form_that_is_turned_away_comes_back_with_its_time(site, set_clock):
    me = site().as_student("00")
    with no_room_in(Lane.ANSWERS):
        refusal = me.post("/student/hw/1", p0="20", generation="0")
    assert (refusal.status_code, stored_answers()) == (503, [])
    set_clock("01 17:05")
    kept = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', refusal.text))
    assert "Your answers are stored" in me.client.post("/student/hw/1", data=kept).text
    assert column("SELECT at FROM attempts") == FIRST_SENT


def test_a_form_is_stored_first_and_marked_later(site):
    me = site().as_student("00")
    with behind():
        receipt = me.post("/student/hw/1", p0="20")
    assert stored_answers() == ["20"]
    assert "Your answers are stored" in receipt.text
    assert "verdict correct" not in receipt.text
    assert "verdict correct" in me.get(receipt.headers["Refresh"].partition("url=")[2]).text


def test_the_api_stores_first_and_says_that_verdicts_follow(site, monkeypatch):
    monkeypatch.setattr(Turns, "has_queue", True)
    me = site()
    with no_room_in(Lane.OTHERS):
        reply = send(me, "20")
    state = reply.json()
    assert (reply.status_code, state["marks"], state["verdicts_follow"], state["attempts_left"]) == (200, None, True, 1)
    later = me.get(ATTEMPTS.removesuffix("/attempts"), headers=bearer("00")).json()["state"]
    assert (later["marks"][0]["verdict"], later["verdicts_follow"]) == ("correct", False)


def test_with_no_queue_a_prepared_problem_is_marked_in_the_turn_that_stores_it(site, monkeypatch):
    monkeypatch.setattr("exgen.web.api.answering.is_prepared", lambda problem: True)
    me = site()
    with no_room_in(Lane.OTHERS):
        state = send(me, "20").json()
    assert (state["marks"][0]["verdict"], state["verdicts_follow"], stored_answers()) == ("correct", False, ["20"])


def test_echoes_and_routine_saves_give_way_but_an_urgent_save_does_not(site):
    me = site().as_student("00")
    fields = {"token": me.token(), "p0": "20"}
    fields["replaces"] = re.search(r'name="replaces" value="([^"]*)"', me.get("/student/hw/1").text)[1]
    with behind():
        assert me.client.post("/student/hw/1/echo", data=fields).status_code == 503
        assert me.client.post("/student/hw/1/echo?urgent", data=fields).status_code == 503
        assert me.client.post("/student/hw/1/autosave", data=fields).status_code == 503
        with no_room_in(Lane.OTHERS):
            assert me.client.post("/student/hw/1/autosave?urgent", data=fields).status_code == 200


def test_opening_a_problem_prepares_its_marking_if_there_is_time(site, monkeypatch):
    prepared = []
    monkeypatch.setattr("exgen.course.submissions.showing.is_prepared", lambda problem: False)
    monkeypatch.setattr("exgen.web.student.problems.prepare", prepared.append)
    me = site().as_student("00")
    me.get("/student/hw/1")
    with no_room_in(Lane.SPARE_TIME):
        me.get("/student/hw/1")
    assert [problem.number for problem in prepared] == [1]


def test_a_problem_that_is_all_right_is_not_prepared(site, monkeypatch):
    prepared = []
    monkeypatch.setattr("exgen.course.submissions.showing.is_prepared", lambda problem: False)
    me = site().as_student("00")
    me.get("/student/hw/1")
    token = me.token()
    monkeypatch.setattr("exgen.web.student.problems.prepare", prepared.append)
    page = me.client.post("/student/hw/1", data={"token": token, "p0": "20", "p1": "40", "p2": "80"})
    assert (stored_answers(), prepared) == (["20", "40", "80"], [])
    assert "verdict correct" in page.text


def test_warming_up_prepares_one_students_problem(site, monkeypatch):
    prepared = []
    monkeypatch.setattr("exgen.course.submissions.showing.is_prepared", lambda problem: False)
    monkeypatch.setattr(warming, "prepare", prepared.append)
    warming.warm_up(site().client.app.state.course)
    assert [problem.number for problem in prepared] == [1]


def test_a_browser_may_keep_a_pages_styles_and_scripts_but_not_the_page(site):
    me = site().as_student("00")
    page = me.get("/student/hw/1")
    files = re.findall(r'(?:href|src)="(/static/[^"]+)"', page.text)
    assert page.headers["Cache-Control"] == "no-store"
    assert {me.get(file).headers["Cache-Control"] for file in files} == {"max-age=31536000, immutable"}
    assert me.get(files[0] + ".missing").headers["Cache-Control"] == "no-cache"
