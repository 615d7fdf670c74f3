"""Named accounts, their rights, and the history of who did what."""

import re
import shutil
import sqlite3
from contextlib import closing
from hashlib import scrypt
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

from exgen.api import ExgenError, open_course
from exgen.web.app import create_app
from tests.courses import pdf_text, scores, write
from tests.web.visitors import PASSWORD, Visitor

OVERRIDE = "/instructor/assignments/hw/students/1/override"


def secret_in(reply):
    return re.search(r'class="secret">([^<]+)<', reply.text)[1]


def signed_in(site, username, password):
    visitor = site()
    assert visitor.post("/instructor-sign-in", username=username, password=password).status_code == 200
    visitor.home = "/instructor"
    return visitor


def token_of(course, arguments):
    return {"Authorization": f"Bearer {course(f'token {arguments}').strip()}"}


def test_an_assistant_marks_and_the_history_names_them(each_database, site, course):
    instructor = site().as_instructor()
    made = instructor.post("/instructor/staff", username="Sam", name="Sam <i>Invented", role="assistant")
    sam = signed_in(site, " SAM ", secret_in(made))
    sam.post(OVERRIDE, part="1.By", points="1", reason="Seen on paper")
    assert sam.post("/instructor/assignments/hw/release").status_code == 403
    instructor.post("/instructor/assignments/hw/release")
    course("due hw none")
    by_sam, by_instructor, by_command = [row["by"] for row in course("history hw --json")][-3:]
    assert (by_sam, by_instructor) == ("Sam <i>Invented", "Instructor")
    assert by_command.endswith("(command line)")
    found = instructor.get("/instructor/history", params={"search": "sam paper"}).text
    assert ("Sam &lt;i&gt;Invented" in found, "Seen on paper" in found, "released" in found) == (True, True, False)


def test_a_long_task_is_done_in_the_name_of_whoever_started_it(site, course):
    instructor = site().as_instructor()
    text = Path("fixed.yaml").read_text().replace("title: Fixed numbers", "title: Renamed")
    instructor.finished(instructor.post("/instructor/assignments/hw/regrade/1", template=text, action="apply"))
    assert course("history hw --json")[-1]["by"] == "Instructor"


def test_a_change_of_role_or_a_removal_holds_at_once(site, course):
    assistant = site().as_assistant()
    token = token_of(course, "script --staff helper")
    client = site().client

    def statuses():
        return assistant.get("/instructor/staff").status_code, client.get("/api/staff", headers=token).status_code

    assert statuses() == (403, 403)
    course("staff edit helper --role instructor")
    assert statuses() == (200, 200)
    course("staff remove helper")
    assert statuses() == (401, 401)


def test_the_last_instructor_stays(site):
    staff = open_course().staff
    staff.add("helper")
    for change in (lambda: staff.remove("instructor"), lambda: staff.edit("instructor", role="assistant")):
        with pytest.raises(ExgenError, match="is the only instructor"):
            change()
    assert [member.role for member in staff.list()] == ["instructor", "assistant"]


@pytest.mark.parametrize(
    ("username", "role", "reason"),
    [("a b", "assistant", "no space"), ("Instructor", "assistant", "is taken"), ("ok", "boss", "boss")],
)
def test_a_refused_account_comes_back_as_typed(site, username, role, reason):
    reply = site().as_instructor().post("/instructor/staff", username=username, name="Kept Name", role=role)
    assert (reply.status_code, reason in reply.text, 'value="Kept Name"' in reply.text) == (400, True, True)


def test_changing_ones_password_needs_the_old_one_and_ends_other_sessions(site):
    here, elsewhere = site().as_assistant(), site().as_assistant()
    new = {"new": "another long one", "again": "another long one"}
    assert here.post("/instructor/account", password="a wrong guess", **new).status_code == 400
    assert "is changed" in here.post("/instructor/account", password=PASSWORD, **new).text
    assert [each.get("/instructor").status_code for each in (here, elsewhere)] == [200, 401]
    signed_in(site, "helper", "another long one")


def test_signing_in_to_ones_own_account_buys_no_guesses_at_anothers(site):
    for _ in range(5):
        site().post("/instructor-sign-in", username="instructor", password="a guess")
    site().as_assistant()
    assert site().post("/instructor-sign-in", username="", password=PASSWORD).status_code == 429


def test_the_password_of_a_released_database_is_the_first_instructors(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("course.yaml", "title: Kept")
    shutil.copy(Path(__file__).parents[2] / "fixtures" / "schema-0002.db", "course.db")
    key = scrypt(PASSWORD.encode(), salt=b"salt", n=2**14, r=8, p=5, dklen=32)
    with closing(sqlite3.connect("course.db")) as database, database:
        database.execute("UPDATE course SET password_hash = ?", [f"scrypt$salt${key.hex()}"])
    visitor = Visitor(TestClient(create_app()))
    assert visitor.post("/instructor-sign-in", password=PASSWORD).url.path == "/instructor"
    assert visitor.get("/instructor/staff").status_code == 200


def test_accounts_by_the_api(site, course):
    client, token = site().client, token_of(course, "script")
    password = client.post("/api/staff", json={"username": "sam"}, headers=token).json()["password"]
    sam = signed_in(site, "sam", password)
    client.patch("/api/staff/sam", json={"name": "Sam Invented"}, headers=token)
    assert client.get("/api/staff", headers=token).json()[1] == {
        "username": "sam",
        "name": "Sam Invented",
        "role": "assistant",
    }
    client.post("/api/staff/sam/password", headers=token)
    assert sam.get("/instructor").status_code == 401
    client.delete("/api/staff/sam", headers=token)
    last = client.get("/api/history", headers=token).json()[-1]
    assert (last["event"], last["by"]) == ("Sam Invented (sam) leaves the staff.", "the token script")


def test_paper_by_the_api(site, course):
    client, token = site().client, token_of(course, "script")
    sheet = client.get("/api/assignments/hw/files/sheets.pdf", params={"student": "00"}, headers=token)
    Path("sheet.pdf").write_bytes(sheet.content)
    assert "Fixed numbers" in pdf_text("sheet.pdf")
    # It is larger than any other request may be.
    table = "student,Reaction\n00,20\n" + "\n" * 600_000
    query = {"file": "paper.csv", "map": "Reaction=1.By"}
    assert client.post("/api/assignments/hw/answers", params=query, content=table, headers=token).json()["stored"] == 1
    assert scores(course)[0] == 1
    client.delete("/api/assignments/hw/answers", params={"file": "paper.csv"}, headers=token)
    assert scores(course)[0] == 0
