import html
import re
from pathlib import Path

import pytest

from tests.courses import FIXED, TEMPLATE, column, roster, scores, write
from tests.web.visitors import bearer

PROBLEM = "/api/assignments/hw/problems/1"
HW = "/instructor/assignments/hw"


@pytest.fixture
def instructor(site):
    """The first student has 1 of 4."""
    write("problems/twin.yaml", FIXED.replace("id: fixed", "id: twin"))
    site().as_student("00").post("/student/hw/1", p0="20")
    return site().as_instructor()


@pytest.fixture
def api(site, course):
    client = site().client
    client.headers["Authorization"] = f"Bearer {course('token script').strip()}"
    return client


def press(visitor, preview, action):
    """Sends the preview's own form."""
    form = re.search(r'<form method="post" action="([^"]+)" class="row">(.*?)</form>', preview.text, re.DOTALL)
    fields = {
        name: html.unescape(value) for name, value in re.findall(r'"hidden" name="(\w+)" value="([^"]*)"', form[2])
    }
    return visitor.post(form[1], action=action, **fields)


def table(preview):
    """Before and after, for each student who moves."""
    return re.findall(r'<b class="points">([\d.]+)</b>', preview.text)


def test_a_replacement_is_previewed_then_kept_from_lowering_and_applied(site, instructor, course):
    student = site().as_student("00")
    student.post("/student/hw/1/save", p1="41.25", generation="0")
    preview = instructor.post(f"{HW}/edit-problems", points_1="", replace="1", replacement="twin", action="preview")
    assert (table(preview), "Falls" in preview.text) == (["1", "0"], True)
    assert '"twin" selected' in press(instructor, preview, "back").text
    preview = press(instructor, preview, "keep")
    assert table(preview) == []
    instructor.finished(press(instructor, preview, "apply"))
    assert (column("SELECT template_id FROM problems"), scores(course)[0]) == (["twin"], 1)
    assert student.post("/student/hw/1", p2="80", generation="0").status_code == 409
    assert "41.25" not in student.get("/student/hw/1").text


def test_every_page_outlasts_the_replacement_of_a_problem_that_was_worked_on(site, instructor, course, api):
    """The new problem has none of the old one's parts."""
    course("edit hw --set tutor=true --set similar_example=true --apply")
    student = site().as_student("00")
    student.post("/student/hw/1", p2="5")
    assert student.client.post(
        f"{PROBLEM}/queries", json={"part": "M", "question": "Why?"}, headers=bearer("00")
    ).is_success
    student.get("/student/hw/1/example")
    course(f"edit hw --replace 1={write('other.yaml', TEMPLATE.replace('By:', 'R:'))} --never-lower --apply")
    for path in ("", "/hw/1", "/hw/1/attempts", "/hw/1/queries", "/hw/1/tutor"):
        assert (path, student.get(f"/student{path}").status_code) == (path, 200)
    assert "kept from before" in student.get("/student").text
    for path in ("/instructor/queries", "/instructor/term", HW, f"{HW}/students/1"):
        assert (path, instructor.get(path).status_code) == (path, 200)
    assert api.post("/api/queries/1/reply", json={"reply": "It was replaced."}).is_success
    course("report hw --out report.html")
    course("roster export 00 --out data.json")
    assert "Why?" in Path("data.json").read_text()


def test_a_preview_that_is_out_of_date_is_shown_again_and_not_applied(site, instructor, course):
    preview = instructor.post(f"{HW}/edit-problems", points_1="8", action="preview")
    site().as_student("01").post("/student/hw/1", p2="80")
    again = press(instructor, preview, "apply")
    assert (again.status_code, table(again), scores(course)) == (409, ["1", "2", "2", "4"], [1, 2, 0])
    press(instructor, again, "apply")
    assert scores(course) == [2, 4, 0]


def test_an_edit_changes_only_what_differs_and_outdates_printed_files(instructor, course):
    job = instructor.finished(instructor.post(f"{HW}/print", document="sheets", packing="zip"))
    link = re.search(r'href="([^"]+zip)"', job.text)[1]
    form = {"title": "Beams", "due": "2099-01-01T12:00", "attempts": "2", "late_penalty": "100", "online": "true"}
    press(instructor, instructor.post(f"{HW}/edit", **form), "apply")
    _, event = course("history hw --json")
    assert (event["event"], event["by"]) == ("Title changed from “Homework” to “Beams”.", "Instructor")
    assert instructor.get(link).status_code == 404


def test_a_regrade_is_previewed_in_the_same_table_and_held_to_it(site, instructor, course):
    def continued(job):
        return instructor.get(re.search(r'href="([^"]+previewed=\w+)"', instructor.finished(job).text)[1])

    text = FIXED.replace("Ry(B), unit: kN", "Ry(B), unit: kN, points: 5")
    preview = continued(instructor.post(f"{HW}/regrade/1", template=text, action="preview"))
    assert (table(preview), scores(course)[0]) == (["1", "5"], 1)
    assert continued(press(instructor, preview, "apply")).url.path == HW
    assert scores(course)[0] == 5


def test_staff_see_a_students_page_and_can_send_nothing(site, instructor):
    shown = site().as_assistant().get(f"{HW}/view", params={"student_id": 1}).text
    assert ('value="20"' in shown, "verdict correct" in shown) == (True, True)
    assert ('"/student' in shown, "Submit answers" in shown) == (False, False)


def test_an_assistant_is_offered_nothing_that_would_refuse_them(site, instructor, course):
    course("draft new secret")
    course(f"roster import {roster(4)}")
    assistant = site().as_assistant()
    for path in ("/instructor", HW):
        main = assistant.get(path).text.partition("<main")[2]
        assert ("joined late" in main, "secret" in main) == (True, False)
        for link in re.findall(r'href="(/[^"]*)"', main):
            assert (link, assistant.get(html.unescape(link)).status_code) == (link, 200)
        assert set(re.findall(r'action="([^"]+)"', main)) <= {f"{HW}/print", f"{HW}/report"}


def test_latecomers_get_everything_in_one_click(instructor, course):
    course(f"assign {write('two.yaml', 'name: two', 'problems: [own.yaml]', 'due: 2020-01-01')}")
    course(f"roster import {roster(5)}")
    assert "2 students joined late" in instructor.get("/instructor").text
    done = instructor.finished(instructor.post("/instructor/latecomers")).text
    assert ("Issued two to 2 more students" in done, "may need an extension" in done) == (True, True)
    assert (course("latecomers --json"), len(column("SELECT id FROM variants"))) == ([], 10)


def test_an_assignment_is_withdrawn_and_brought_back(site, instructor, course):
    assert "Bring back" in instructor.post(f"{HW}/withdraw").text
    assert site().get("/api/assignments", headers=bearer("00")).json() == []
    instructor.post(f"{HW}/reinstate")
    assert (scores(course)[0], [row["event"] for row in course("history hw --json")]) == (
        1,
        ["Issued to 3 students.", "Withdrawn.", "Brought back."],
    )


@pytest.mark.parametrize(
    ("settings", "state"),
    [
        ({"opens": "2099-01-01"}, "upcoming"),
        ({"due": "2020-01-01"}, "closed"),
        ({"due": "2020-01-01", "late_penalty": 0}, "open"),
        ({"online": False, "credit": {"carried": 0.5}}, "paper"),
    ],
)
def test_the_api_issues_and_lists(api, settings, state):
    assert api.post(
        "/api/assignments", json={"name": "two", "settings": settings, "problems": ["cantilever"]}
    ).is_success
    assert [each["state"] for each in api.get("/api/course/assignments").json()] == ["open", state]


def test_the_api_takes_a_draft_through_issue_to_withdrawal(each_database, api):
    def out_of():
        return api.get("/api/assignments/two/marks").json()[0]["out_of"]

    write("problems/fixed.yaml", FIXED)
    api.post("/api/drafts", json={"name": "two", "problems": ["cantilever"]})
    api.patch("/api/drafts/two", json={"problems": [{"id": "fixed", "points": 8}], "settings": {"attempts": 1}})
    assert api.post("/api/drafts/two/issue").json()["issued"] == ["00", "01", "02"]
    assert api.post("/api/assignments/two/edit", json={"add": ["fixed"], "points": {2: 2}, "apply": True}).is_success
    assert out_of() == 10
    correction = {"problem": 1, "template": FIXED.replace("points: 2", "points: 6"), "apply": True}
    assert api.post("/api/assignments/two/regrade", json=correction).json()["applied"]
    api.post("/api/assignments/two/drop", json={"part": "1.M"})
    assert out_of() == 4
    api.post("/api/assignments/two/withdraw")
    assert api.get("/api/assignments/two/marks").status_code == 404


def test_no_body_names_a_path(api):
    for route, body in (
        ("drafts", {"problems": ["own.yaml"]}),
        ("assignments", {"name": "two", "problems": [{"id": "own.yaml"}]}),
        ("assignments/hw/edit", {"add": ["own.yaml"]}),
        ("assignments/hw/edit", {"replace": {1: "own.yaml"}}),
    ):
        assert "is not in the bank" in api.post(f"/api/{route}", json=body).json()["detail"]
    assert api.post("/api/drafts", json={"settings": {"problems": "own.yaml"}}).status_code == 400
