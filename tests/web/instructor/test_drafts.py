import re
from pathlib import Path

import pytest

from exgen.course.assignments import drafts
from exgen.course.course import Course
from tests.courses import FIXED, TEMPLATE, column, pdf_text, stored_answers, write

PAGE = "/instructor/drafts/hw1"


@pytest.fixture
def instructor(site):
    """With a draft of two problems, worth 4 and 2."""
    write("problems/fixed.yaml", FIXED)
    write("problems/own.yaml", TEMPLATE)
    visitor = site().as_instructor()
    assert visitor.post("/instructor/drafts", draft="", problem=["fixed", "own"]).url.path == PAGE
    return visitor


def press(visitor, action, **fields):
    listed = re.search(r'name="listed" value="(\w+)"', visitor.get(PAGE).text)[1]
    return visitor.post(PAGE, **{"action": action, "listed": listed, "name": "hw1", **fields})


def stored():
    return drafts.draft_named(Course.open(), "hw1")


def test_moving_a_problem_saves_all_that_was_typed_and_keeps_the_keyboards_place(instructor):
    reply = press(instructor, "down-1", title="Beams <1>", points_1="10", wrong_sign="50", tutor="on")
    draft = stored()
    assert [(problem.id, problem.points) for problem in draft.problems] == [("own", None), ("fixed", 10)]
    assert (draft.title, draft.entries["credit"], draft.settings["tutor"]) == (
        "Beams <1>",
        {"wrong_sign": "50%"},
        "true",
    )
    assert re.search(r'value="up-2"[^>]* autofocus', reply.text)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"time_limit": "soon"}, "Time limit: "),
        ({"points_2": "lots"}, "Points are a number"),
        ({"points_2": "nan"}, "Points: "),
        ({"name": "hw"}, "The name hw is taken"),
        ({"name": "../x"}, "Short name: "),
        ({"opens": "2099-02-01T09:00", "due": "2099-01-01T09:00"}, "It must open before"),
        ({"listed": "of another list"}, "The problems have changed"),
    ],
)
def test_a_refused_form_comes_back_as_typed_and_changes_nothing(instructor, fields, cause):
    before = stored()
    reply = press(instructor, "remove-1", title="My typing", **fields)
    assert (reply.status_code, cause in reply.text, 'value="My typing"' in reply.text) == (400, True, True)
    assert stored() == before


def test_no_form_names_a_path(instructor):
    for path in ("own.yaml", "own.yaml ", "problems/own.yaml", str(Path("own.yaml").resolve())):
        reply = instructor.post("/instructor/drafts", draft="hw1", problem=path)
        assert (reply.status_code, "is not in the bank" in reply.text) == (400, True)


def test_a_draft_is_tried_as_a_student_and_nothing_is_stored(instructor):
    press(instructor, "save", points_1="10", online="false", feedback="after-due", due="2020-01-01T12:00")
    reply = instructor.post(f"{PAGE}/view/1", p0="20", p2="80")
    assert "7.5 / 10" in reply.text
    assert '"/student' not in reply.text
    assert instructor.post(f"{PAGE}/view/1/echo", p0="5/2").json()["p0"]["text"] == "Read as 2.5 kN (up)"
    assert (stored_answers(), column("SELECT name FROM assignments")) == ([], ["hw"])


def test_the_sample_sheet_has_the_points_and_the_solutions_have_the_key(instructor):
    assert "Fixed numbers" in press(instructor, "preview", points_1="10").text
    for document, expected in (("sheets", r"2\.5\spoints"), ("solutions", r"80\skN")):
        Path("sample.pdf").write_bytes(instructor.get(f"{PAGE}/preview/{document}.pdf").content)
        assert re.search(expected, pdf_text("sample.pdf"))


def test_issuing_gives_what_was_previewed_and_saves_a_file_that_changes_nothing(instructor, course):
    press(instructor, "draw", topic="trusses", difficulty="easy")
    preview = instructor.get(f"{PAGE}/preview").text
    reply = press(instructor, "issue", points_1="10", points_3="3", weight="2.5", attempts="2")
    assert "Issued to 3 students." in instructor.finished(reply).text
    assert [row["out_of"] for row in course("grade hw1 --json")] == [15] * 3
    assert (column("SELECT weight FROM assignments"), column("SELECT name FROM drafts")) == ([None, 2.5], [])
    again = course("assign hw1.yaml --json")
    assert (again["issued"], len(course("history hw1 --json"))) == ([], 1)
    assert Course.open().bank.by_id(again["problems"][2]["template"]).spec.title in preview


def test_a_file_that_has_the_name_is_left_alone(instructor):
    write("hw1.yaml", "mine")
    assert "left as it is" in instructor.finished(press(instructor, "issue")).text
    assert Path("hw1.yaml").read_text() == "mine"


def test_a_problem_that_has_left_the_bank_can_be_removed(instructor):
    Path("problems/own.yaml").unlink()
    assert press(instructor, "issue").status_code == 400
    press(instructor, "remove-2")
    assert stored().template_ids == ["fixed"]


def test_a_due_date_in_the_past_stops_the_issue_until_it_has_been_seen(site, instructor):
    stopped = press(instructor, "issue", due="2020-01-01T12:00")
    assert ("is in the past" in stopped.text, column("SELECT name FROM assignments")) == (True, ["hw"])
    assert 'name="warned"' in stopped.text
    instructor.finished(press(instructor, "issue", due="2020-01-01T12:00", warned="yes"))
    assert instructor.get(PAGE).url.path == "/instructor/assignments/hw1"
    assert "It was due Wednesday 1 January 2020" in " ".join(site().as_student("00").get("/student").text.split())
