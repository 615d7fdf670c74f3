"""Pages say what a newcomer needs to know, and nothing that contradicts it."""

import html
import re
from io import BytesIO

import openpyxl

from tests.courses import FIXED, column, scores, write
from tests.web.visitors import bearer, code_of

HW = "/instructor/assignments/hw"


def words(reply):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", reply.text)).split())


def upload(visitor, name, data):
    return visitor.client.post(f"{HW}/answers", data={"token": visitor.token()}, files={"file": (name, data)})


def test_the_blank_table_is_filled_in_and_its_unreadable_cell_is_named(site, course):
    assistant = site().as_assistant()
    link = re.search(r'href="([^"]+)">Download a blank table', assistant.get(f"{HW}/answers").text)[1]
    book = openpyxl.load_workbook(BytesIO(assistant.get(link).content))
    book.active["C2"] = 20
    book.active["C3"] = "see back"
    filled = BytesIO()
    book.save(filled)
    said = words(upload(assistant, "filled.xlsx", filled.getvalue()))
    assert "1 answer could not be read, and will earn nothing: 01 (1.By)." in said
    assert scores(course) == [1, 0, 0]
    assert "could not be read" not in words(upload(assistant, "mended.csv", "Student ID,1a\n01,20"))
    assert scores(course) == [1, 1, 0]


def test_a_mark_set_by_hand_shows_its_reason_and_no_verdict_or_hint(site):
    student = site().as_student("00")
    assert "but the sign is not" in words(student.post("/student/hw/1", p0="-20"))
    student.post("/student/hw/1/queries", part="By", question="I took down as positive.")
    site().as_instructor().post("/instructor/queries/1", reply="So you did.", points="1")
    assert "Marked 1 / 1 Marked by the instructor:" in words(student.get("/student/hw/1"))
    for path in ("/student/hw/1", "/student/hw/1/queries", "/student/hw/1/attempts"):
        assert not re.search("Wrong sign|but the sign is not", words(student.get(path)))
    part = student.get("/api/assignments/hw/marks", headers=bearer("00")).json()[0]["parts"][0]
    assert part["verdict"] == "wrong_sign"
    assert "but the sign is not" in part["feedback"]


def test_a_new_students_page_has_their_link(site):
    shown = site().as_instructor().post("/instructor/roster/new", number="77", name="Invented Newcomer")
    link = re.search(r"<code>http\S+/#(\S+)</code>", shown.text)
    assert link[1].replace("-", "") == code_of("77")


def test_a_restore_names_a_revoked_student_and_not_an_erased_one(site, course):
    instructor = site().as_instructor()
    course("backup")
    (backup,) = course("backups --json")
    course("revoke 01")
    instructor.post("/instructor/roster/3/erase", confirmation="02")
    path = f"/instructor/settings/backups/{backup['name']}/restore"
    before = words(instructor.get(path))
    assert re.search(r"brings back 1 revoked code, of Invented [^.]*\(01\)\.", before)
    assert "brings back 1 erased student." in before
    after = words(instructor.post(path))
    assert "brought back 1 erased student." in after
    assert not re.search("brings|undoes", after)


def test_both_sides_are_told_what_is_kept_of_a_replaced_problem(site, course):
    student = site().as_student("00")
    student.post("/student/hw/1", p0="20")
    twin = write("twin.yaml", FIXED.replace("id: fixed", "id: twin"))
    course(f"edit hw --replace 1={twin} --never-lower --apply")
    assert words(site().as_instructor().get(HW)).count("keeps at least 25 % of problem 1") == 1
    stale = words(student.post("/student/hw/1", p0="20", generation="0"))
    assert "has been replaced" in stale
    assert "You keep 1 point for this problem from before it was changed, unless you earn more." in stale
    assert "You keep" not in words(student.post("/student/hw/1", p2="80"))


def test_the_history_has_one_line_for_a_run_of_changes_to_a_draft(site):
    instructor = site().as_instructor()
    path = instructor.post("/instructor/new-draft").url.path
    listed = re.search(r'name="listed" value="(\w+)"', instructor.get(path).text)[1]

    def lines_after_saving(**fields):
        saved = instructor.post(path, action="save", listed=listed, name="hw1", online="on", **fields)
        assert "The draft is saved" in saved.text
        return column("SELECT text FROM history").count("Changed the draft hw1.")

    assert lines_after_saving(marking="strict", count="last") == 0
    assert lines_after_saving(weight="2") == 1
    assert lines_after_saving(weight="3") == 1
    site().as_assistant()
    assert lines_after_saving(weight="4") == 2
