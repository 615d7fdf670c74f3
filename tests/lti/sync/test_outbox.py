"""A platform that refuses, is down or is slow, and a server that is killed or is one of several."""

from contextlib import suppress
from datetime import timedelta

import pytest

from exgen.course.course import Course
from exgen.course.lti import filling
from exgen.course.lti.sending import HOLD, MOST_TRIES
from exgen.course.lti.syncing import step
from exgen.lti.client import CallFailed, Client
from tests.lti.platform import Answer
from tests.lti.services import refusal

MARK = {(1, "u0"): 25}


class Killed(BaseException):
    pass


@pytest.fixture
def due(tied):
    """Student 00 has a mark that is still to be sent."""
    tied.work()
    tied.answer("00", By="20")
    return tied


def scores_get(tied, answer):
    tied.lms.before = lambda kind: answer if kind == "scores" else None


def other_process_works():
    course = Course.open()
    while step(course, course, lambda: False):
        continue


@pytest.mark.parametrize(
    ("answer", "reason", "calls"),
    [
        (refusal(400, 'Incorrect score received{"userId": "u0"}'), "400: Incorrect score received", 1),
        (Answer("<html>Gone</html>", 404), "404.", 1),
        (refusal(409, "Earlier\ntimestamp"), "409: Earlier timestamp", 2),
        (Answer({"errors": {"message": "Still unpublished"}}, 422), "422: Still unpublished", 1),
    ],
)
def test_a_refusal_keeps_its_reason_and_waits_for_the_instructor(course, due, answer, reason, calls):
    scores_get(due, answer)
    due.work()
    due.lms.before = None
    assert due.work(days=2) == {}
    assert due.lms.calls.count("scores") == calls
    assert (due.row("00").state, due.row("00").reason) == ("refused", f"The platform answered {reason}")
    assert "1 mark will be sent" in course("lti resend")
    assert due.work() == MARK


@pytest.mark.parametrize(
    "answer", [Answer("", 500), Answer("", 503), Answer("", 401), Answer("403 Forbidden (Rate Limit Exceeded)", 403)]
)
def test_a_passing_failure_is_tried_again_after_a_wait(due, answer):
    scores_get(due, answer)
    due.work()
    due.lms.before = None
    assert due.work(seconds=4) == {}
    assert due.row("00").state == "waiting"
    assert due.work(seconds=1) == MARK


def test_a_wait_that_is_asked_for_holds_every_score(due):
    due.answer("01", By="20")
    scores_get(due, Answer("", 429, {"Retry-After": "120"}))
    due.work()
    due.lms.before = None
    assert due.work(seconds=119) == {}
    assert len(due.work(seconds=1)) == 2


def test_a_refused_token_is_renewed(due, platform):
    due.work()
    platform.tokens.clear()
    due.answer("00", By="20", Ay="40")
    assert due.work() == {(1, "u0"): 50}


def test_a_platform_that_is_down_for_a_day_gets_the_mark_when_it_is_back(due):
    due.lms.before = lambda kind: Answer("", 502)
    for _ in range(24):
        due.work(hours=1)
    assert due.lms.calls.count("scores") == MOST_TRIES
    assert due.row("00").state == "failed"
    due.lms.before = None
    assert due.work(minutes=5) == MARK


def test_a_score_that_always_fails_holds_up_no_other(due):
    scores_get(due, Answer("", 500))
    due.work()
    due.lms.before = None
    due.answer("01", M="80")
    assert due.work() == {(1, "u1"): 50}


def test_a_mark_that_changes_while_it_waits_is_sent_once(due):
    scores_get(due, Answer("", 503))
    due.work()
    due.answer("00", By="20", Ay="40")
    due.lms.before = None
    due.work(minutes=1)
    assert [score["scoreGiven"] for score in due.lms.scores] == [2]


@pytest.mark.parametrize("has_arrived", [False, True])
@pytest.mark.parametrize("ending", [Killed(), CallFailed("it did not answer in time.")])
def test_a_call_that_is_cut_short_loses_nothing(due, monkeypatch, has_arrived, ending):
    call = Client.call

    def cut_short(self, method, url, **rest):
        if "/scores" not in url:
            return call(self, method, url, **rest)
        if has_arrived:
            call(self, method, url, **rest)
        raise ending

    with monkeypatch.context() as patch, suppress(Killed):
        patch.setattr(Client, "call", cut_short)
        due.work()
    assert due.row("00").state == "waiting"
    assert due.work(seconds=HOLD.total_seconds()) == MARK
    assert due.row("00").state == "sent"


def test_a_second_process_neither_repeats_nor_overtakes_a_call_and_answers_are_taken_meanwhile(due):
    def meanwhile(kind):
        due.lms.before = None
        due.answer("00", By="20", Ay="40")
        other_process_works()
        calls_meanwhile.extend(due.lms.scores)

    calls_meanwhile = []
    due.lms.before = meanwhile
    due.work()
    assert calls_meanwhile == []
    assert [score["scoreGiven"] for score in due.lms.scores] == [1, 2]


def test_a_mark_that_another_process_has_outdated_is_dropped(due, monkeypatch):
    find = filling.finding_for

    def slowly(*given):
        monkeypatch.setattr(filling, "finding_for", find)
        due.answer("00", By="20", Ay="40")
        other_process_works()
        return find(*given)

    monkeypatch.setattr(filling, "finding_for", slowly)
    assert due.work() == {(1, "u0"): 50}


def test_a_platform_whose_clock_is_ahead_takes_each_score(due):
    due.lms.clock_lead = timedelta(minutes=3)
    due.work()
    due.answer("00", By="20", Ay="40")
    assert due.work() == {(1, "u0"): 50}
    assert due.lms.calls.count("scores") == 2


def test_a_deleted_column_is_forgotten(due):
    due.link(due.lms.add_column(2))
    del due.lms.columns[2]
    due.work()
    assert due.work(minutes=10) == MARK
    assert due.row("00").state == "sent"


def test_the_pages_and_the_api_show_a_refusal_as_text_and_send_it_again(course, due, site):
    scores_get(due, refusal(400, "No <script>such</script> user"))
    teacher = site().as_instructor()
    assert "1 refused" in teacher.finished(teacher.post("/instructor/sent-marks/sync")).text
    assert "/instructor/sent-marks/of/hw" in teacher.get("/instructor/assignments/hw").text
    overview = teacher.get("/instructor/sent-marks").text
    assert "Refused: 1" in overview
    assert "Statics &lt;i&gt;one" in overview
    assert "No &lt;script&gt;such" in teacher.get("/instructor/sent-marks/of/hw").text
    assert "No <script>such" in course("lti status")
    token = {"Authorization": f"Bearer {course('token sync').strip()}"}
    listed = teacher.get("/api/lti/status?student=00", headers=token).json()
    assert listed["marks"] == course("lti status --student 00 --json")["marks"]
    assert [(row["state"], row["points"]) for row in listed["marks"]] == [("refused", 1)]

    due.lms.before = None
    assert "1 mark will be sent" in teacher.post("/instructor/sent-marks/again", assignment="hw").text
    assert "1 sent" in teacher.client.post("/api/lti/sync", headers=token).json()["message"]
    assert teacher.client.post("/api/lti/resend", json={"everything": True}, headers=token).is_success
    assert course("lti sync --json")["sent"] == 1
    assert len(due.lms.scores) == 2


def test_a_course_with_no_platform_has_nothing_to_sync(course, site):
    with pytest.raises(SystemExit, match="no platform's course is tied"):
        course("lti sync")
    assert "sent-marks" not in site().as_instructor().get("/instructor/assignments/hw").text
