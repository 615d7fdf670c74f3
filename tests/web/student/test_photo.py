"""A student's photograph, with the reading of the image played by the test. The keys are By = 20, Ay = 40, M = 80."""

import html
import re
from datetime import datetime

import pytest

from exgen.course.course import Course
from exgen.course.scans.own import uploading
from exgen.course.scans.printed import boxes_of, record_pages
from exgen.scanning.readings import BoxReading, PageKind, PageReading
from exgen.store.database import DatabaseBusy
from exgen.store.loading import student_assignment_of
from exgen.store.scan_tables import BoxState, ScannedBox
from exgen.store.scanned_answers import note_override, rewrite_attempts
from exgen.web import photographs
from exgen.web.student.photo_form import box_field
from tests.courses import FIXED, column, stored_answers, write
from tests.web.visitors import FAR_OFF, bearer

API = "/api/assignments/two/photo"
PAGE = "/student/two/photo"
RIGHT = {"1:By": "20", "1:Ay": "40", "1:M": "80", "2:By": "20"}
SECOND = FIXED.replace("id: fixed", "id: second").partition("  Ay:")[0] + "  why: {ask: 'Why?', kind: open}\n"


class Camera:
    """Makes the next upload show a page with these readings. One that ends in ? is doubtful."""

    def __init__(self):
        self.readings = []
        self.shots = 0

    def sees(self, written, student="00", name="two", **page_fields):
        course = Course.open()
        with course.database.transaction() as session:
            (printed,) = record_pages(course, session, student_assignment_of(session, name, student))
        boxes = []
        for box in boxes_of(printed):
            text = written.get(box.field_name, "")
            doubt = "Smudged." if text.endswith("?") else ""
            boxes.append(BoxReading(bool(text), text.rstrip("?"), doubt, crop=box.field_name.encode()))
        self.shots += 1
        fields = {"code": printed.code, "image": b"image", "boxes": boxes, **page_fields}
        self.readings = [PageReading(f"shot {self.shots}", PageKind.ANSWERS, **fields)]


@pytest.fixture
def camera(site, course, monkeypatch):
    write("second.yaml", SECOND)
    course(f"assign {write('two.yaml', 'name: two', 'problems: [fixed.yaml, second.yaml]', FAR_OFF)}")
    camera = Camera()
    monkeypatch.setattr(photographs, "_read_aside", lambda work: camera.readings)
    for module in ("course.scans.own.uploading", "web.student.home"):
        monkeypatch.setattr(f"exgen.{module}.can_scan", lambda: True)
    return camera


@pytest.fixture
def me(site, camera):
    return site().as_student("00")


def upload(visitor, name="two"):
    files = {"file": ("Invented Name.jpg", b"jpeg")}
    return visitor.client.post(f"/student/{name}/photo/upload", data={"token": visitor.token()}, files=files)


def form_on(reply, **edits):
    """The fields that a browser would send. An edit to None takes a tick away."""
    fields = {"replaces": []}
    for tag in re.findall(r"<input [^>]*>", reply.text):
        attributes = dict(re.findall(r'(\w+)="([^"]*)"', tag))
        name, value = attributes["name"], html.unescape(attributes.get("value", ""))
        if name == "replaces":
            fields[name].append(value)
        elif attributes["type"] in ("text", "hidden") or " checked" in tag:
            fields[name] = value
    return {name: value for name, value in (fields | edits).items() if value is not None}


def submit(visitor, form):
    return visitor.client.post(f"{PAGE}/submit", data=form)


def words(reply):
    return " ".join(re.sub(r"<[^>]*>", "", reply.text).split())


def state_of(visitor, number):
    return visitor.get(f"/api/assignments/two/problems/{number}", headers=bearer("00")).json()["state"]


BY, AY, SECOND_BY = box_field(1, "By"), box_field(1, "Ay"), box_field(2, "By")
DRAWN = {box_field(2, "why") + "_drawn": "on"}


def test_an_upload_counts_for_nothing_until_it_is_submitted(each_database, me, camera):
    camera.sees(RIGHT | {"1:Ay": "46?"})
    checking = upload(me)
    assert words(checking).count("Hard to read") == 1
    assert words(checking).count("This uses one of the 2 attempts") == 2
    assert stored_answers() == []
    assert not any(mark["in_review"] for mark in state_of(me, 1)["marks"])
    assert words(me.get("/student")).count("Photograph not submitted") == 2
    assert "counts for nothing" in words(me.get("/student/two/1"))

    form = form_on(checking, **{AY: "40"})
    assert "Problem 1 is submitted. Problem 2 is submitted." in words(submit(me, form))
    assert "No further attempt was used" in words(submit(me, form))
    assert (state_of(me, 1)["score"], state_of(me, 1)["attempts_used"]) == (4, 1)
    kept = column("SELECT state || ' ' || reading || ' ' || answer FROM scanned_boxes ORDER BY id")
    assert kept == ["sent 20 20", "sent 46 40", "sent 80 80", "sent 20 20"]
    assert column("SELECT state FROM scanned_pages") == ["sent"]
    assert set(column("SELECT submitted_at FROM scans")) == set(column("SELECT at FROM attempts"))
    assert "not submitted" not in words(me.get("/student"))


def test_the_page_is_the_same_for_a_right_reading_and_a_wrong_one(me, camera):
    pages = []
    for reading in ("20", "37"):
        camera.sees({"1:By": reading})
        text = upload(me).text
        assert column("SELECT state FROM scanned_boxes WHERE reading != ''") == ["review"]
        pages.append(re.sub(r"\b(20|37)\b|\b[0-9a-f]{16}\b|\d+\.png", "", text))
    assert pages[0] == pages[1]
    assert column("SELECT count(*) FROM scanned_pages") == column("SELECT count(*) FROM scans") == [1]


@pytest.mark.parametrize(
    ("seen", "advice"),
    [
        ({"student": "01"}, "not one of your answer pages"),
        ({"name": "hw"}, "not one of your answer pages"),
        ({"code": ""}, "four corner marks"),
        ({"boxes": [BoxReading(True, "", "Not straight.", b"")] * 5, "trouble": "No corners."}, "read clearly"),
        ({"boxes": [BoxReading(False, "", "", b"")] * 5}, "No answer could be seen"),
    ],
)
def test_a_page_that_cannot_be_used_is_not_kept(me, camera, seen, advice):
    camera.sees(RIGHT, **seen)
    reply = upload(me)
    assert (reply.status_code, advice in words(reply), "&gt;1" in reply.text) == (400, True, False)
    assert column("SELECT count(*) FROM scans") == column("SELECT count(*) FROM scanned_pages") == [0]


def test_a_page_for_old_numbers_is_neither_taken_nor_submitted(me, camera, course):
    course(f"assign {write('drawn.yaml', 'name: drawn', 'problems: [own.yaml]', FAR_OFF)}")
    camera.sees({"1:By": "5"}, name="drawn")
    form = form_on(upload(me, "drawn"))
    course("redraw drawn 00")
    assert "printed before your problems were changed" in words(upload(me, "drawn"))
    reply = me.client.post("/student/drawn/photo/submit", data=form)
    assert (reply.status_code, "You had: By = 5" in words(reply), stored_answers()) == (409, True, [])


def test_a_refused_problem_keeps_its_edits_and_the_others_go(me, camera):
    camera.sees(RIGHT)
    reply = submit(me, form_on(upload(me), **{BY: "2o?", AY: "41"}))
    assert reply.status_code == 409
    assert "Problem 1 was not submitted. An answer could not be read" in words(reply)
    assert "Problem 2 is submitted" in words(reply)
    assert (stored_answers(), form_on(reply)[AY], SECOND_BY in form_on(reply)) == (["20"], "41", False)
    assert submit(me, form_on(reply, **{BY: "20"})).status_code == 200
    assert (state_of(me, 1)["attempts_used"], state_of(me, 1)["answers"]["Ay"]) == (1, "41")


def test_a_problem_that_is_left_out_stays_a_draft(me, camera):
    camera.sees(RIGHT)
    reply = submit(me, form_on(upload(me), p1_send=None))
    assert "Problem 1 was not submitted, since you left it out" in words(reply)
    assert stored_answers() == ["20"]
    assert not any(mark["in_review"] for mark in state_of(me, 1)["marks"])
    me.post(f"{PAGE}/discard")
    assert column("SELECT state FROM scanned_pages") == column("SELECT state FROM scanned_boxes") == ["sent"]


def test_an_old_tab_and_an_empty_box_undo_nothing(me, camera):
    camera.sees({"1:By": "21"})
    old_tab = form_on(upload(me))
    me.post("/student/two/1", p0="20", p1="40")
    reply = submit(me, old_tab)
    assert (reply.status_code, stored_answers()) == (409, ["20", "40"])
    assert "This replaces the answer that you submitted before: 20" in words(reply)
    assert "The answer that you submitted before stays: 40" in words(reply)
    assert "This uses your last attempt" in words(reply)
    submit(me, form_on(reply))
    assert state_of(me, 1)["answers"] == {"By": "21", "Ay": "40"}


def test_a_picture_goes_to_staff_by_choice_and_a_later_one_supersedes_it(each_database, me, camera):
    def in_review():
        return [mark["part"] for mark in state_of(me, 2)["marks"] if mark["in_review"]]

    camera.sees({"2:By": "20", "2:why": "scrawl"})
    submit(me, form_on(upload(me)))
    assert (in_review(), stored_answers()) == ([], ["20"])
    for _ in range(2):
        camera.sees({"2:why": "scrawl"})
        form = form_on(upload(me), **DRAWN)
        assert "Staff will mark" in words(submit(me, form))
        assert "submitted already" in words(submit(me, form))
    assert in_review() == ["why"]
    newest = "SELECT digest FROM scanned_pages JOIN scanned_boxes b ON page_id = scanned_pages.id WHERE part = 'why'"
    assert column(newest) == ["shot 3"]


def test_what_staff_read_in_a_picture_pushes_no_later_attempt_out(me, camera):
    camera.sees({"2:By": "21", "2:why": "scrawl"})
    submit(me, form_on(upload(me), **DRAWN))
    camera.sees({"2:why": "scrawl"})
    upload(me)
    me.post("/student/two/2", p0="20")
    with Course.open().database.transaction() as session:
        box = session.get_one(ScannedBox, min(column("SELECT id FROM scanned_boxes WHERE part = 'why'")))
        box.state, box.answer = BoxState.CONFIRMED, "By moments."
        rewrite_attempts(session, [box.variant_id])
    state = state_of(me, 2)
    assert (state["answers"], state["attempts_used"]) == ({"By": "20", "why": "By moments."}, 2)
    _, second = me.get(API, headers=bearer("00")).json()["problems"]
    answers = [{"problem": 2, "revision": second["revision"], "drawn": ["why"]}]
    (outcome,) = me.client.post(f"{API}/attempts", json={"answers": answers}, headers=bearer("00")).json()
    assert "used all your attempts" in outcome["reason"]


def test_a_picture_is_marked_no_more_often_than_there_are_attempts(me, camera):
    replies = []
    for _ in range(3):
        camera.sees({"2:why": "scrawl"})
        replies.append(submit(me, form_on(upload(me), **DRAWN)).status_code)
        with Course.open().database.transaction() as session:
            for variant_id in column("SELECT id FROM variants"):
                note_override(session, variant_id, "why", settles_review=True)
    assert replies == [200, 200, 409]


def test_the_time_is_that_of_submitting_and_a_ticket_keeps_it(me, camera, monkeypatch):
    """Noon in New York is 17:00."""

    def set_clock(time):
        monkeypatch.setattr("exgen.web.arrival.utc_now", lambda: datetime.fromisoformat(time))

    def fail(*given):
        raise DatabaseBusy("the database is locked.")

    camera.sees(RIGHT)
    form = form_on(upload(me), **DRAWN)
    set_clock("2099-01-01 16:59")
    with monkeypatch.context() as failing:
        failing.setattr("exgen.course.scans.own.sent_boxes.store", fail)
        refusal = submit(me, form)
    assert (refusal.status_code, stored_answers()) == (503, [])
    set_clock("2099-01-01 17:05")
    assert words(submit(me, form)).count("not submitted. The due time has passed") == 2
    assert submit(me, form_on(refusal, **{BY: "21"})).status_code == 409
    assert submit(me, form_on(refusal)).status_code == 200
    times = column("SELECT at FROM attempts") + column("SELECT submitted_at FROM scans")
    assert {str(time)[:16] for time in times} == {"2099-01-01 16:59"}


@pytest.mark.parametrize("rules", ["online: false", "time_limit: 30", "opens: 2098-01-01 12:00"])
def test_it_is_not_offered_where_problems_are_not_shown(me, course, rules):
    course(f"assign {write('exam.yaml', 'name: exam', 'problems: [fixed.yaml]', rules)}")
    assert "/exam/photo" not in me.get("/student").text
    for method, path in (("GET", ""), ("GET", "/pages.pdf"), ("POST", "")):
        reply = me.client.request(method, f"/api/assignments/exam/photo{path}", content=b"x", headers=bearer("00"))
        assert reply.status_code == (409 if "time_limit" in rules else 404)


def test_it_is_not_offered_without_the_extra(me, monkeypatch):
    assert PAGE in me.get("/student").text
    for module in ("course.scans.own.uploading", "web.student.home"):
        monkeypatch.setattr(f"exgen.{module}.can_scan", lambda: False)
    assert PAGE not in me.get("/student").text
    assert me.get(PAGE).status_code == upload(me).status_code == 404


def test_uploads_are_bounded(me, camera, monkeypatch):
    def send(size=1):
        return me.client.post(API, content=b"x" * size, headers=bearer("00")).status_code

    camera.sees(RIGHT)
    assert (send(0), send(5_000_000), send(21_000_000)) == (400, 200, 413)
    with monkeypatch.context() as busy:
        busy.setattr(photographs, "MOST_WAITING", 0)
        assert (send(), "or type your answers" in words(upload(me))) == (503, True)
    with monkeypatch.context() as reading:
        meanwhile = []
        reading.setattr(photographs, "_read_aside", lambda work: meanwhile.append(send()) or camera.readings)
        assert (send(), meanwhile) == (200, [503])
    monkeypatch.setattr(uploading, "MAX_UPLOADS", 3)
    assert (send(), send()) == (200, 429)
    submit(me, form_on(me.get(PAGE)))
    monkeypatch.setattr(uploading, "MAX_KEPT_PAGES", 1)
    assert "no more can be kept" in words(upload(me))


def test_the_api_does_the_same_and_serves_crops_to_their_owner_alone(me, camera):
    camera.sees(RIGHT)
    first, second = me.client.post(API, content=b"jpeg", headers=bearer("00")).json()["problems"]
    crop = f"{API}/crops/{first['boxes'][0]['box_id']}.png"
    assert me.get(crop, headers=bearer("00")).content == b"1:By"
    assert me.get(crop, headers=bearer("01")).status_code == 404
    answers = [
        {"problem": 1, "revision": first["revision"], "typed": {box["part"]: box["text"] for box in first["boxes"]}},
        {"problem": 2, "revision": second["revision"], "drawn": ["By"]},
    ]
    outcomes = me.client.post(f"{API}/attempts", json={"answers": answers}, headers=bearer("00")).json()
    assert [outcome["result"] for outcome in outcomes] == ["submitted", "refused"]
    assert stored_answers() == ["20", "40", "80"]
    assert [problem["number"] for problem in me.get(API, headers=bearer("00")).json()["problems"]] == [2]
