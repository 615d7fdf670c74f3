"""Letters, tables of values and open questions on the pages and in the JSON API."""

import re

import pytest
from fastapi.testclient import TestClient

from exgen.course.admin.staff import set_password
from exgen.course.course import Course
from exgen.web.app import create_app
from tests.courses import scores, stored_answers
from tests.trusses import OPEN_QUESTIONS, TRUSS, issue_truss
from tests.web.visitors import ATTEMPTS, FAR_OFF, PASSWORD, Visitor, bearer

PROBLEM = "/student/hw/1"
THEIR_PAGE = "/instructor/assignments/hw/students/1"
AWAITING = "/instructor/assignments/hw/awaiting"


@pytest.fixture
def visit(course, prepare):
    def steps():
        issue_truss(course, FAR_OFF + "tutor: true\n")
        set_password(Course.open(), PASSWORD)

    prepare("truss site", steps)
    app = create_app()
    return lambda: Visitor(TestClient(app))


def words_on(response):
    return " ".join(re.sub(r"<[^>]*>", " ", response.text).split())


def test_a_student_sees_letters_and_never_a_name_or_the_model_answer(visit):
    student = visit().as_student("00")
    page = student.post(PROBLEM, p0="30", p1="40 T", p5="0", p6="For <b>stiffness</b>\r\n\r\nand looks")
    words = words_on(page)
    assert re.findall(r"\([a-z]\)", words) == ["(a)", "(b)", "(c)", "(d)"]
    assert "For the table: 2 / 5" in words
    assert "This score is unfinished, with 3 points awaiting marking." in words
    assert not re.search("forces_|unbraced|<b>stiffness", page.text)
    assert page.text.count("<textarea") == 1
    assert "stiffness&lt;/b&gt;\n\nand looks</textarea>" in page.text
    assert "awaiting marking" in student.get("/student").text
    assert student.get(f"{PROBLEM}/tutor").status_code == 200


def test_an_answer_that_is_not_stored_comes_back_whole(course, visit):
    student = visit().as_student("00")
    essay = "word " * 1000 + "end"
    page = student.post(PROBLEM, p6=essay)
    assert (page.status_code, essay in page.text, "5000 characters at most" in page.text) == (422, True, True)
    course("release hw")
    assert "Too late to send" in student.post(PROBLEM, p6="Too late to send").text
    assert stored_answers() == []


def test_an_instructor_marks_only_the_answer_that_they_read(course, visit):
    student = visit().as_student("00")
    instructor = visit().as_instructor()
    student.post(PROBLEM, p6="For stiffness")
    assert AWAITING in instructor.get("/instructor/assignments/hw").text
    assert "1(c) why" in instructor.get(AWAITING).text

    def digest_on_page():
        return re.search(r'name="seen" value="(\w+)"', instructor.get(THEIR_PAGE).text)[1]

    seen = digest_on_page()
    student.post(PROBLEM, p6="For looks")
    refusal = instructor.post(f"{THEIR_PAGE}/override", part="1.why", points="2", seen=seen)
    assert ("has changed since you opened" in refusal.text, scores(course)[0]) == (True, 0)
    instructor.post(f"{THEIR_PAGE}/override", part="1.why", points="0.5", seen=digest_on_page(), reason="Say more")
    assert "Marked 0.5 / 2 Marked by the instructor: Say more" in words_on(student.get(PROBLEM))
    assert "1(c) why" not in instructor.get(AWAITING).text


def test_the_api_gives_letters_and_symbols_and_takes_nothing_for_paper(visit):
    client = visit().client
    problem = client.get("/api/assignments/hw/problems/1", headers=bearer("00"))
    row = problem.json()["parts"][1]
    assert (row["part"], row["letter"], row["symbol"]) == ("forces_AB", "b", "N_{AB}")
    assert "unbraced" not in problem.text
    assert client.post(ATTEMPTS, json={"answers": {"sketch": "Done"}}, headers=bearer("00")).status_code == 422


def test_a_similar_example_keeps_back_the_model_answer(course):
    varied = TRUSS.replace("-60", "-P") + OPEN_QUESTIONS + "parameters: {P: {from: 10, to: 900, step: 10}}\n"
    # Any example would tell that BD carries nothing, so that row is left out.
    issue_truss(course, "similar_example: true\n", varied.replace("N(row)", "N(row), rows: [AB, AD]"))
    student = Visitor(TestClient(create_app())).as_student("00")
    example = student.get(f"{PROBLEM}/example")
    assert (example.status_code, "unbraced" in example.text) == (200, False)
    course("release hw")
    assert "unbraced" in student.get(f"{PROBLEM}/solution").text
