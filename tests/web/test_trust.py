import re
from pathlib import Path

import pytest

from exgen.course.admin.staff import set_password
from exgen.course.course import Course
from tests.courses import stored_answers, write
from tests.web.visitors import ATTEMPTS, FAR_OFF, PASSWORD, bearer, code_of


def rules(course, text):
    write("hw.yaml", f"name: hw\nproblems: [fixed.yaml]\n{text}")
    course("assign hw.yaml")


def test_no_key_reaches_a_student_early(site, course):
    write("secret.yaml", Path("fixed.yaml").read_text().replace("-60", "-71.13"))
    course(f"assign {write('two.yaml', 'name: two', 'problems: [secret.yaml]', 'feedback: after-due')}")
    me = site().as_student("00")
    replies = [me.post("/student/two/1", p0="1", p1="47.4"), me.post("/student/two/1/echo", p0="5")]
    replies += map(me.get, ("/student", "/student/two/1/solution"))
    replies += [me.get(f"/api/assignments/two/{end}", headers=bearer("00")) for end in ("marks", "problems/1")]
    for reply in replies:
        assert not re.search(r"23\.7|94\.8|0\.237|verdict correct|\"correct\"", re.sub(r'd=\\?"[^"]*"', "", reply.text))
    course("release two")
    assert "verdict correct" in me.get("/student/two/1").text
    assert "94.84" in me.get("/student/two/1/solution").text


def test_solutions_and_practice_wait_for_a_students_own_extension(site, course):
    write("late.yaml", "name: late\nproblems: [cantilever]\ndue: 2020-01-01 12:00\nsolutions: after-due")
    course("assign late.yaml")
    course("extend late 01 2099-01-01")
    for _ in range(2):
        for who, status, closed in (("00", 200, 409), ("01", 404, 200)):
            me = site().as_student(who)
            assert [me.get(path).status_code for path in ("/student/late/1/solution", "/practice/cantilever/1")] == [
                status
            ] * 2
            assert me.post("/student/late/1", p0="1").status_code == closed
        course("release late")


def test_practice_is_marked_and_does_not_count(site):
    me = site().as_student("00")
    path = me.get("/practice/slanting-beams").url.path
    key = re.search(r"Answers</h3>.*?&#160;([\d.]+) kN", me.get(f"{path}/solution").text, re.DOTALL)[1]
    assert "verdict correct" in me.post(path, p0=key).text
    assert stored_answers() == []


def test_unreadable_and_repeated_answers_cost_no_attempt(site):
    me = site().as_student("00")
    refused = me.post("/student/hw/1", p0="<script>", p1="40")
    assert (refused.status_code, 'value="&lt;script&gt;"' in refused.text, "2 of 2 attempts" in refused.text) == (
        422,
        True,
        True,
    )
    assert [me.post("/student/hw/1", p0=text).status_code for text in ("1", "1", "2", "2", "20")] == [200] * 4 + [409]
    assert stored_answers() == ["1", "2"]


def test_an_answer_to_a_redrawn_problem_is_refused(site, course):
    course(f"assign {write('two.yaml', 'name: two', 'problems: [own.yaml]')}")
    course("redraw two 00")
    assert site().as_student("00").post("/student/two/1", p0="5", generation="0").status_code == 409


def test_a_late_answer_is_taken_while_it_can_earn_something(site, course):
    me = site().as_student("00")
    rules(course, "due: 2020-01-01 12:00\nlate_penalty: 0.001%")
    assert "days late" in me.post("/student/hw/1", p0="20").text
    rules(course, "due: 2020-01-01 12:00")
    assert me.post("/student/hw/1", p1="40").status_code == 409


def test_the_api(each_database, site, course):
    client, token = site().client, {"Authorization": f"Bearer {course('token gradebook').strip()}"}
    assert [
        part["part"] for part in client.get("/api/assignments/hw/problems/1", headers=bearer("00")).json()["parts"]
    ] == ["By", "Ay", "M"]
    assert client.post(ATTEMPTS, json={"answers": {"By": "2\0"}}, headers=bearer("00")).json()["unreadable"].keys() == {
        "By"
    }
    state = client.post(ATTEMPTS, json={"answers": {"By": 25, "Ay": "35"}}, headers=bearer("00")).json()
    assert ([mark["verdict"] for mark in state["marks"]], state["attempts_left"]) == (["wrong", "carried", "blank"], 1)
    client.post(ATTEMPTS, params={"student": "02"}, json={"answers": {"M": "80"}}, headers=token)
    assert [row["score"] for row in client.get("/api/assignments/hw/marks", headers=token).json()] == [1, 0, 2]
    assert client.get("/api/assignments/h%00w/marks", headers=token).status_code == 404
    assert ATTEMPTS.replace("hw", "{name}").replace("1", "{number}") in client.get("/openapi.json").json()["paths"]
    course("token gradebook --undo")
    assert client.get("/api/assignments/hw/marks", headers=token).status_code == 401


def test_revoking_a_link_or_changing_the_password_ends_the_session(site, course):
    me, instructor, old = site().as_student("00"), site().as_instructor(), code_of("00")
    course("revoke 00")
    set_password(Course.open(), "another password")
    replies = me.get("/student"), site().post("/sign-in", code=old), instructor.get("/instructor")
    assert [reply.status_code for reply in replies] == [401] * 3
    assert b"another password" not in Path("course.db").read_bytes()


def test_wrong_codes_are_limited_without_shutting_out_the_hall(each_database, site):
    guesser = site()
    assert [guesser.post("/sign-in", code=f"UUUU{k:012}").status_code for k in range(22)] == [401] * 20 + [429] * 2
    site().as_student("00")
    for k in range(10):
        guesser.post("/sign-in", code=f"{code_of('01')[:4]}{k:012}")
    assert guesser.post("/sign-in", code=code_of("01")).status_code == 429
    site("home").as_student("01")


def test_wrong_passwords_are_limited_without_shutting_out_the_instructor(site):
    instructor, guesser = site().as_instructor(), site()
    tries = [guesser.post("/instructor-sign-in", password=text).status_code for text in (*"abcdef", PASSWORD)]
    assert tries == [401] * 5 + [429] * 2
    instructor.post("/instructor/sign-out")
    instructor.home = "/"
    instructor.as_instructor()


@pytest.mark.parametrize("is_streamed", [False, True])
def test_a_large_body_is_refused_clearly(site, is_streamed):
    body = b'{"answers": {"By": "' + b"1" * 520_000 + b'"}}'
    headers = bearer("00") | {"Content-Type": "application/json"}
    reply = site().client.post(ATTEMPTS, content=iter([body]) if is_streamed else body, headers=headers)
    assert (reply.status_code, "512,000 bytes" in reply.json()["detail"]) == (413, True)


def test_pages_are_confined_and_names_stay_text(site, course):
    rules(course, FAR_OFF)
    course(f"submit hw {write('a.csv', 'student,1.By', '00,<img src=x>')}")
    instructor, paths = (
        site().as_instructor(),
        ("roster", "assignments/hw", "assignments/hw/students/1", "assignments/<img>"),
    )
    for reply in (
        site().as_student("00").get("/student/hw/1"),
        *(instructor.get(f"/instructor/{path}") for path in paths),
    ):
        assert "default-src 'none'" in reply.headers["content-security-policy"]
        assert (reply.headers["referrer-policy"], reply.headers["cache-control"]) == ("no-referrer", "no-store")
        assert not re.search("Invented <b>|<img src=x|<img>", reply.text)


def test_a_form_cannot_name_a_file_as_a_problem(site):
    reply = site().as_instructor().post("/instructor/assignments", name="x", problem="own.yaml")
    assert (reply.status_code, "is not in the bank" in reply.text) == (400, True)
    reply = site().as_instructor().post("/instructor/assignments", name="../{a}", problem="cantilever")
    assert (reply.status_code, "only letters" in reply.text) == (400, True)


def test_health_reports_a_broken_database(site):
    Path("course.db").write_bytes(b"not a database" * 100)
    assert site().get("/healthz").status_code == 503
