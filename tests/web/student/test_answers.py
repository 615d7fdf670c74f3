"""What a student's form stores, and what it then shows."""

import threading
from concurrent.futures import ThreadPoolExecutor

from exgen.course.assignments.printing import Printed
from exgen.web.student import home
from tests.courses import FIXED, stored_answers, write
from tests.web.visitors import ATTEMPTS, MORE_PARTS, bearer

SHEAR = {"p3_0_first": "40", "p3_0_last": "40", "p3_1_first": "-20", "p3_1_last": "-20"}
SHAPES = {"p3_0_shape": "constant", "p3_1_shape": "constant"}


def test_an_answer_left_as_shown_costs_no_attempt_and_does_not_become_late(site, course):
    write("more.yaml", FIXED + MORE_PARTS)
    rules = ("name: two", "problems: [more.yaml]", "due: 2020-01-01 12:00", "late_penalty: 0.001%", "attempts: 3")
    course(f"assign {write('two.yaml', *rules)}")
    table = write("a.csv", "student,1.V,1.ok", "00,40.0 40.0 flat | -40/2 -20 flat,Y")
    course(f"submit two {table}")
    me, shown = site().as_student("00"), {**SHEAR, **SHAPES, "p4": "yes"}
    assert "2 of 3 attempts left" in me.post("/student/two/1", **shown).text
    me.post("/student/two/1", p0="20", **shown)
    parts = course("grade two --json")[0]["parts"]
    assert [part["part"] for part in parts if part["days_late"]] == ["By"]


def test_a_refused_answer_is_not_shown_as_if_it_stood(site):
    me = site().as_student("00")
    *_, refused = (me.post("/student/hw/1", p0=text) for text in ("11", "12", "20"))
    assert (refused.status_code, 'value="12"' in refused.text, 'value="20"' in refused.text) == (409, True, False)


def test_downloads_of_sheets_do_not_hold_up_an_answer(site, monkeypatch):
    me, printing, may_finish = site().as_student("00"), threading.Event(), threading.Event()

    def print_slowly(course, *_):
        printing.set()
        may_finish.wait(30)
        return Printed([course.folder / "hw.yaml"], 1, [])

    monkeypatch.setattr(home, "print_to_cache", print_slowly)
    # One event loop, and more downloads than it has threads.
    with me.client, ThreadPoolExecutor(50) as pool:
        downloads = [pool.submit(me.get, "/student/hw/sheet.pdf") for _ in range(50)]
        printing.wait(30)
        me.post("/student/hw/1", p0="20")
        finished = sum(each.done() for each in downloads)
        may_finish.set()
    assert (stored_answers(), finished, {each.result().status_code for each in downloads}) == (["20"], 0, {200})


def test_a_refusal_can_quote_half_a_character(site):
    headers = bearer("00") | {"Content-Type": "application/json"}
    assert site().client.post(ATTEMPTS, content=rb'{"answers": {"\ud800": "1"}}', headers=headers).status_code == 404
