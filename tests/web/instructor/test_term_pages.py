import json
import re

import pytest

from exgen.web.instructor import scoring
from tests.courses import column, scores, send

TERM = "/instructor/term"
ROSTER = "/instructor/roster"


@pytest.fixture
def api(site, course):
    client = site().client
    client.headers["Authorization"] = f"Bearer {course('token script').strip()}"
    return client


def test_weights_are_edited_in_the_term_view(site, course):
    send(course, "00,,20,,")
    me = site().as_instructor()
    assert re.search(r'students/1">\s*25\.0', me.get(TERM).text)
    refused = me.post(f"{TERM}/weights", **{"weight:hw": "5000"})
    assert (refused.status_code, 'value="5000"' in refused.text) == (400, True)
    assert "hw has the weight 2.5" in me.post(f"{TERM}/weights", **{"weight:hw": "2,5"}).text
    assert me.get(f"{TERM}?search=INVENTED+01").text.count("hw/students/") == 1


def test_an_assistant_is_shown_no_control_that_would_refuse_them(site):
    helper = site().as_assistant()
    for path in (TERM, "/instructor/assignments/hw/students/1"):
        content = helper.get(path).text.partition("<main")[2]
        assert "Invented" in content
        assert not re.search("/weights|/roster|/extend|/redraw|term.csv", content)
    assert helper.post(f"{TERM}/weights", **{"weight:hw": "2"}).status_code == 403


def test_much_marking_is_left_to_a_job(site, course, monkeypatch):
    monkeypatch.setattr(scoring, "_MARKED_WHILE_WAITING", 0)
    send(course, "00,,20.000,,")
    me = site().as_instructor()
    assert "The marks are ready" in me.finished(me.get(TERM)).text
    assert "Class mean" in me.get(TERM).text
    done = me.finished(me.post("/instructor/settings", decimal_mark="comma"))
    link = re.search(r'href="([^"]*settings/check[^"]*)"', done.text)[1].replace("&amp;", "&")
    assert "1 mark would change" in me.get(link).text
    assert scores(course) == [1, 0, 0]


def test_a_student_is_added_edited_and_erased(site):
    me = site().as_instructor()
    refused = me.post(f"{ROSTER}/new", name="Émile Invented", number="00")
    assert (refused.status_code, 'value="Émile Invented"' in refused.text) == (400, True)
    theirs = me.post(f"{ROSTER}/new", name="Émile Invented", number="CE/7", extra_time="25").url.path
    found = me.get(f"{ROSTER}?search=emile").text
    assert ("no sheet for hw" in found, "25 % extra time" in found, "&gt;0" in found) == (True, True, False)
    assert "section (none) → B" in me.post(theirs, section="B").text
    assert "has left the course" in me.post(f"{theirs}/left").text
    assert "back in the course" in me.post(f"{theirs}/left", undo="").text
    assert me.get(f"{theirs}/data.json").json()["students"][0]["extra_time"] == 0.25
    assert me.post(f"{theirs}/erase", confirmation="").status_code == 400
    assert "Backups made before now" in me.post(f"{theirs}/erase", confirmation="CE/7").text
    assert me.get(theirs).status_code == 404


def test_the_roster_by_the_api(api):
    assert api.post("/api/roster/import?file=r.csv", content="Student ID,Name\nCE/7,Ann\n").json()["added"] == 1
    assert api.post("/api/roster", json={"name": "Ben", "number": 8}).json()["student"]["id"] == "8"
    ann = {"student": "CE/7"}
    api.patch("/api/roster/student", params=ann, json={"extra_time": 50})
    assert api.get("/api/roster").json()[-1]["extra_time"] == 50
    code = api.post("/api/roster/student/revoke", params=ann).json()["code"]
    assert api.get("/api/roster/links").json()[-1]["code"] == code
    assert api.get("/api/roster/student", params=ann).json()["students"][0]["name"] == "Ann"
    assert api.delete("/api/roster/student", params=ann | {"confirm": "8"}).status_code == 400
    api.delete("/api/roster/student", params=ann | {"confirm": "CE/7"})
    assert column("SELECT identifier FROM students ORDER BY id") == ["00", "01", "02", "8"]


def test_marks_by_the_api(api, course):
    send(course, "00,,20,,")
    hw = "/api/assignments/hw"
    assert [row["value"] for row in api.get(f"{hw}/key?student=00").json()] == [20, 40, 80]
    assert api.post(f"{hw}/override", json={"student": "00", "part": "1.M"}).status_code == 400
    api.post(f"{hw}/override", json={"student": "00", "part": "1.M", "points": 2, "reason": "Seen"})
    assert api.get(f"{hw}/attempts?student=00").json()["score"] == 3
    api.patch("/api/term/weights", json={"weights": {"hw": 20}})
    whole = api.get("/api/term").json()
    assert (whole["assignments"][0]["weight"], whole["students"][0]["total"]) == (20, 75)
    book = api.get("/api/gradebook")
    assert (book.text.splitlines()[1].split(",")[-1], json.loads(book.headers["exgen-warnings"])) == ("75", [])
    assert "drew the same values" in api.post(f"{hw}/redraw", json={"student": "00"}).json()["detail"]
