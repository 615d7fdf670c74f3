"""Typing that is saved on the server and not submitted, and the list of earlier attempts."""

import re

from exgen.course.course import Course
from tests.courses import FIXED, column, stored_answers, write
from tests.web.visitors import ATTEMPTS, MORE_PARTS, bearer

PAGE = "/student/hw/1"
SAVED = "/api/assignments/hw/problems/1/saved"


def revision_on(visitor, page=PAGE):
    return re.search(r'name="replaces" value="([^"]*)"', visitor.get(page).text)[1]


def autosave(visitor, replaces, revision, page=PAGE, **fields):
    return visitor.post(f"{page}/autosave", replaces=replaces, revision=revision, **fields)


def saved(visitor, path=SAVED):
    return visitor.get(path, headers=bearer("00")).json()


def rules(course, *lines):
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [fixed.yaml]', *lines)}")


def test_typing_follows_a_student_and_is_no_attempt(each_database, site, course):
    laptop, phone = site().as_student("00"), site().as_student("00")
    laptop.post(f"{PAGE}/save", replaces=revision_on(laptop), p0="20 kN", p1="forty <b>\x1b[2J")
    page = phone.get(PAGE).text
    assert 'value="20 kN"' in page
    assert 'value="forty &lt;b&gt;' in page
    assert "Saved, not submitted." in page
    assert "Problem 1, not submitted" in page
    assert "2 of 2 attempts left" in page
    assert "Saved, not submitted" in phone.get("/student").text
    assert saved(phone)["answers"] == {"By": "20 kN"}
    assert [(row["student"], row["answer"]) for row in course("saved hw --json")] == [("00", "20 kN")]
    assert "20 kN" not in site().as_student("01").get(PAGE).text
    assert stored_answers() == []


def test_a_verdict_is_not_shown_beside_other_text(site):
    me = site().as_student("00")
    me.post(PAGE, p0="20", p1="40")
    page = me.post(f"{PAGE}/save", replaces=revision_on(me), p0="21", p1="40").text
    assert re.search(r'id="p0-verdict">Not sent yet.</p>', page)
    assert re.search(r'id="p1-verdict">\s*<span class="verdict correct"', page)
    page = me.post(f"{PAGE}/save", replaces=revision_on(me), p0="20", p1="40").text
    assert "not submitted" not in page
    assert saved(me)["answers"] == {}


def test_an_old_tab_must_say_that_it_replaces_newer_typing(site):
    me = site().as_student("00")
    start = revision_on(me)
    autosave(me, start, "phone", p0="20")
    assert autosave(me, start, "same", p0="20").json() == {"revision": "phone"}
    refused = autosave(me, start, "tab", p0="5")
    assert (refused.status_code, saved(me)["typed"]) == (409, {"By": "20"})
    form = me.post(f"{PAGE}/save", replaces=start, p0="5")
    assert (form.status_code, 'value="5"' in form.text, 'name="replaces" value="phone"' in form.text) == (
        409,
        True,
        True,
    )
    autosave(me, refused.json()["revision"], "tab", p0="5")
    assert saved(me)["typed"] == {"By": "5"}


def test_saves_that_overtake_each_other_leave_the_later_typing(site):
    me = site().as_student("00")
    start = revision_on(me)
    assert autosave(me, f"{start} first", "second", p0="20").status_code == 200
    assert autosave(me, start, "first", p0="2").status_code == 409
    assert saved(me)["answers"] == {"By": "20"}


def test_a_submission_supersedes_typing_that_arrives_before_or_after_it(each_database, site, course):
    me = site().as_student("00")
    autosave(me, revision_on(me), "first", p0="1")
    me.post(PAGE, p0="20")
    assert autosave(me, "first", "delayed", p0="2").status_code == 409
    assert (saved(me)["typed"], course("saved hw --json")) == ({}, [])
    assert 'value="20"' in me.get(PAGE).text


def test_submitting_the_standing_answers_again_clears_what_was_saved(site):
    me = site().as_student("00")
    me.post(PAGE, p0="20")
    autosave(me, revision_on(me), "doubt", p0="30")
    me.post(PAGE, p0="20")
    assert autosave(me, "attempt-1 doubt", "delayed", p0="31").status_code == 409
    assert saved(me)["answers"] == {}


def test_saving_is_refused_for_old_numbers_and_once_it_is_closed(site, course):
    me = site().as_student("00")
    course(f"assign {write('two.yaml', 'name: two', 'problems: [own.yaml]')}")
    autosave(me, "attempt-0", "old", "/student/two/1", p0="123.45", generation="0")
    course("redraw two 00")
    assert "123.45" not in me.get("/student/two/1").text
    assert autosave(me, "attempt-0", "new", "/student/two/1", p0="1", generation="0").status_code == 409

    autosave(me, revision_on(me), "in-time", p0="77.7")
    course("release hw")
    assert "solutions are out" in autosave(me, "in-time", "late", p0="20").json()["detail"]
    page = me.get(PAGE).text
    assert ('value="77.7"' in page, "did not submit" in page, ">77.7<" in page) == (False, True, True)


def test_a_diagram_is_saved_as_typed_and_counts_only_once_it_can_be_read(site, course):
    write("more.yaml", FIXED + MORE_PARTS)
    course(f"assign {write('two.yaml', 'name: two', 'problems: [more.yaml]')}")
    me, path = site().as_student("00"), SAVED.replace("hw", "two")
    half = {"p3_0_first": "80/2", "p3_0_last": "40", "p3_0_shape": "constant"}
    autosave(me, "attempt-0", "half", "/student/two/1", **half)
    assert ('value="80/2"' in me.get("/student/two/1").text, saved(me, path)["answers"]) == (True, {})
    autosave(me, "half", "whole", "/student/two/1", **half, p3_1_first="-20", p3_1_last="-20", p3_1_shape="constant")
    assert saved(me, path)["answers"] == {"V": "80/2; 40; constant | -20; -20; constant"}


def test_a_routine_save_gives_way_to_another_writer(site):
    me = site().as_student("00")
    with Course.open().database.transaction():
        reply = autosave(me, "attempt-0", "first", p0="20")
    assert (reply.status_code, "Retry-After" in reply.headers) == (503, True)
    assert column("SELECT id FROM saved_answers") == []


def test_saving_through_the_api(site):
    me = site().as_student("00")
    start = saved(me)["revision"]
    statuses = [
        me.client.put(SAVED, json={"answers": {"by": text}, "replaces": start}, headers=bearer("00")).status_code
        for text in ("20", "5")
    ]
    assert statuses == [200, 409]
    assert 'value="20"' in me.get(PAGE).text


def test_earlier_attempts_show_only_what_the_rules_do(site, course):
    rules(course, "due: 2099-01-01 12:00", "feedback: after-due", "count: best")
    me = site().as_student("00")
    me.post(PAGE, p0="20")
    me.post(PAGE, p0="999", p2="1")
    hidden = me.get(ATTEMPTS, headers=bearer("00")).json()
    assert [each["answers"] for each in hidden] == [{"By": "20"}, {"By": "999", "M": "1"}]
    assert {(each["counts"], each["score"], each["verdicts"]) for each in hidden} == {(None, None, None)}
    assert not re.search("verdict |This one counts|score", me.get(f"{PAGE}/attempts").text)
    course("release hw")
    shown = me.get(ATTEMPTS, headers=bearer("00")).json()
    assert [(each["counts"], each["score"], each["verdicts"]["By"]) for each in shown] == [
        (True, 1, "correct"),
        (False, 0, "wrong"),
    ]
    assert me.get(f"{PAGE}/attempts").text.count("This one counts") == 1
