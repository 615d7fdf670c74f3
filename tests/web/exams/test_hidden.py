"""What a student cannot see before an assignment opens, on paper, or before their clock starts."""

import json
import re
from pathlib import Path

import pytest

from exgen.course.admin.personal_data import export_student
from exgen.course.assignments.examples import practice_example
from exgen.course.assignments.practice import practice_variant
from exgen.course.course import Course
from exgen.store import queries
from exgen.store.tables import IssuedVariant
from exgen.web import routes
from tests.courses import column, pdf_text, stored_answers, write
from tests.web.exams.sitting import QUIZ, Sitter, issue, marks

HELP = ("tutor: true", "similar_example: true")
STUDENT_ROUTES = [
    (method, route.path)
    for module in (*routes.API, *routes.PAGES)
    for route in module.router.routes
    for method in route.methods
    if "{name}" in route.path and not route.path.startswith("/instructor")
]


def replies(me, name, leaving_out=()):
    """To every route that names an assignment, including those that are added after this test."""
    token = me.visitor.token()
    found = {}
    for method, path in STUDENT_ROUTES:
        if path.endswith(leaving_out):
            continue
        url = re.sub(r"\{\w+\}", "1", path.replace("{name}", name))
        is_api = path.startswith("/api")
        body = {"json": {"answers": {"By": "20"}}} if is_api else {"data": {"token": token, "p0": "20"}}
        reply = me.visitor.client.request(method, url, headers=me.headers, **body)
        found[method, path] = (reply.status_code, reply.text)
    return found


def test_before_it_opens_it_is_answered_as_a_name_that_does_not_exist(site, course, clock):
    issue(course, "opens: 2099-01-05 09:00", *HELP)
    course("override quiz 00 1.By 1 --reason Early")
    clock.after_nine(0, seconds=-1)
    me = Sitter(site, "00")
    assert replies(me, "quiz") == replies(me, "nonesuch")
    exported = json.dumps(export_student(Course.open(), "00"), default=str)
    for text in (me.get("/student").text, me.api("").text, exported):
        assert not re.search("quiz|Midterm|Early", text)
    clock.after_nine(0)
    assert me.send(By="20").status_code == 200
    assert "Midterm" in me.get("/student").text


@pytest.mark.parametrize("rules", [QUIZ, ("online: false",)])
def test_no_route_serves_a_problem_on_paper_or_before_the_start(site, course, clock, rules):
    issue(course, *rules, *HELP)
    for route, (status, text) in replies(Sitter(site, "00"), "quiz", leaving_out=("/start",)).items():
        assert (route, re.findall("Fixed numbers|Solve it|Reaction at|%PDF", text), status < 500) == (route, [], True)
    assert stored_answers() == column("SELECT id FROM saved_answers") == []
    assert [row["assignment"] for row in export_student(Course.open(), "00")["problems"]] == ["hw"]


def test_marks_on_paper_wait_for_the_release(site, course, clock):
    issue(course, "online: false", "due: 2099-01-05 12:00", "solutions: after-due")
    course(f"submit quiz {write('a.csv', 'student,1.By,1.M', '00,20,75')}")
    assert marks(course) == [1, 0, 0]
    clock.after_nine(600)
    me = Sitter(site, "00")
    assert (me.api("/quiz/marks").json(), me.get("/student/quiz/marks").status_code) == ([], 404)
    assert "Marks are released" in course("release quiz")
    assert me.api("/quiz/marks").json()[0]["score"] == 1
    assert "1 / 4" in me.get("/student/quiz/marks").text
    for route, (_, text) in replies(me, "quiz").items():
        assert (route, re.findall("Fixed numbers|Solve it|Reaction at|%PDF", text)) == (route, [])
    course("release quiz --undo")
    assert me.api("/quiz/marks").json() == []


def test_a_paper_sheet_gives_the_students_own_time_and_no_code(site, course):
    issue(course, "online: false", "time_limit: 90 minutes")
    course("extend quiz 00 --extra-time 20%")
    course("sheets quiz --out printed --student 00")
    printed = pdf_text(next(Path("printed").glob("*.pdf")))
    assert "Time allowed: 1 hour 48 minutes" in printed
    assert not re.search("code|online", printed)


@pytest.mark.parametrize("rules", [("opens: 2099-01-06",), ("online: false",), QUIZ])
def test_a_hidden_assignment_takes_nothing_off_the_practice_list(site, course, clock, rules):
    me = Sitter(site, "00")
    before = me.get("/practice").text
    issue(course, *rules, problem="cantilever")
    assert me.get("/practice").text == before
    assert me.get("/practice/cantilever/1/solution").status_code == 200


def test_practice_is_held_back_from_the_start_until_the_solutions(site, course, clock):
    issue(course, *QUIZ, problem="cantilever")
    me = Sitter(site, "00")
    me.start()
    statuses = [me.get("/practice/cantilever/1").status_code]
    clock.after_nine(60)
    statuses.append(me.get("/practice/cantilever/1").status_code)
    course("release quiz")
    assert [*statuses, me.get("/practice/cantilever/1").status_code] == [404, 404, 200]


def test_practice_and_its_example_pass_over_the_students_hidden_numbers(site, course, clock):
    opened = Course.open()
    with opened.database.reading() as session:
        student = queries.student_named(session, "00")
    variant = practice_variant(opened, student, "cantilever", 1)
    example = practice_example(opened, student, variant)
    issue(course, "online: false", problem="cantilever, cantilever")
    with opened.database.transaction() as session:
        own = queries.variant_ids(session, queries.assignment_named(session, "quiz"))[student.id]
        session.get_one(IssuedVariant, own[1]).drawn = dict(variant.values)
        session.get_one(IssuedVariant, own[2]).drawn = dict(example.values)
    hidden = [variant.values, example.values]
    assert practice_variant(opened, student, "cantilever", 1).values not in hidden
    assert practice_example(opened, student, variant).values not in hidden
