import html
import re

import pytest

from exgen.api import open_course
from exgen.course.admin.personal_data import export_student
from exgen.course.course import Course
from exgen.errors import ExgenError
from tests.courses import column, write
from tests.lti.platform import ASSISTANT, INSTRUCTOR, LTI, ROLES, user
from tests.web.visitors import PASSWORD

TEACHER = user("teacher", INSTRUCTOR)
NEXT_TERM = {f"{LTI}context": {"id": "context-2", "title": "Next term"}}
HOMEWORK = {f"{LTI}custom": {"assignment": "hw"}}


@pytest.fixture
def launch(site, platform, course):
    """The context is tied, and the students 00 and 01 have emails."""
    for number in ("00", "01"):
        course(f"roster edit {number} --number {number} --email s{number}@example.edu")
    platform.launch(site().client, TEACHER)
    return lambda claims, visitor=None: platform.launch((visitor or site()).client, claims)


def person(subject):
    (found,) = [each for each in open_course().lti.people() if each.name == f"Invented {subject}"]
    return found


def test_only_an_unambiguous_student_is_matched(launch, course):
    course("roster edit 02 --left")
    cases = [
        ({"number": "00", "email": "s01@example.edu"}, "different students"),
        ({"number": "77", "email": "s01@example.edu"}, "another number"),
        ({"number": "1"}, "leading zeros"),
        ({"number": "02"}, "having left"),
        ({"email": "S01@example.edu"}, ""),
        ({"number": "01", "email": "s01@example.edu"}, "another user"),
    ]
    for index, (details, reason) in enumerate(cases):
        launch(user(f"u{index}", **details))
        found = person(f"u{index}")
        assert (reason in found.held, found.student) == (True, None if reason else "01")


def test_editing_ones_details_takes_nobodys_work(launch, site):
    site().as_student("00").post("/student/hw/1", p0="20")
    launch(user("u1", number="01"))
    launch(user("u1", number="00", email="s00@example.edu"))
    launch(user("u2", number="00", email="own@example.edu"))
    launch(user("u2", number="00", email="s00@example.edu"))
    launch(user("u3", email="s00@example.edu", name="Somebody Else"))
    assert column("SELECT student_id FROM lti_users WHERE role = 'student' ORDER BY id") == [2, None, None]


def test_a_newcomer_is_added_with_variants(launch):
    assert launch(user("new", number="77") | HOMEWORK).url.path == "/student/hw/1"
    assert person("new").student == "77"


@pytest.mark.parametrize(
    ("rules", "path"),
    [("opens: 2098-01-01 12:00", "/student"), ("online: false", "/student"), ("time_limit: 30", "/student/quiz/start")],
)
def test_a_launch_keeps_an_assignments_rules(launch, course, rules, path):
    write("quiz.yaml", "name: quiz", "title: Surprise", "problems: [fixed.yaml]", rules)
    course("assign quiz.yaml")
    reply = launch(user("u0", number="00") | {f"{LTI}custom": {"assignment": "quiz"}})
    assert (reply.url.path, "Surprise" in reply.text) == (path, "opens" not in rules)


def test_correcting_a_match_shuts_the_wrong_person_out(launch, site, course):
    wrong = site()
    launch(user("wrong", number="00"), wrong)
    launch(user("right", number="00"))
    assert "1 student to confirm" in launch(TEACHER).text
    instructor = site().as_instructor()
    assert "matched to another user" in instructor.get("/instructor/platform-people").text
    instructor.post(f"/instructor/platform-people/{person('right').id}/match", student="00")
    assert wrong.get("/student").status_code == 401
    assert (person("right").student, person("wrong").student) == ("00", None)
    course(f"lti match {person('wrong').id} --new")
    assert course("lti people --json")[-1]["student"].startswith("platform-")


def test_rights_follow_the_course_role(launch, site):
    helper = site()
    launch(user("ta", INSTRUCTOR, ASSISTANT), helper)
    assert [helper.get(path).status_code for path in ("/instructor", "/instructor/settings")] == [200, 403]
    launch(user("ta", INSTRUCTOR))
    assert helper.get("/instructor/settings").status_code == 200
    assert "Waiting" in launch(user("ta")).text
    assert helper.get("/instructor").status_code == 401
    for role in ("institution/person#Instructor", "system/person#Administrator", "membership#Mentor"):
        assert launch(user("other", ROLES + role)).status_code == 403
    assert site().post("/instructor-sign-in", username="invented-teacher@platform", password="").status_code == 401


def test_an_instructors_correction_outlasts_launches(launch, course):
    course(f"lti role {person('teacher').id} assistant")
    launch(TEACHER)
    assert column("SELECT role FROM staff ORDER BY id") == ["instructor", "assistant"]
    course("staff remove invented-teacher@platform")
    assert launch(TEACHER).status_code == 403
    course(f"lti role {person('teacher').id} platform")
    assert launch(TEACHER).url.path == "/instructor"
    with pytest.raises(ExgenError, match="no user"):
        open_course().lti.role(10**12, "student")


def test_export_and_erasure_cover_the_platforms_details(launch, course):
    launch(user("u0", number="00"))
    launch(user("twin", email="s00@example.edu"))
    assert [row["subject"] for row in export_student(Course.open(), "00")["lti_users"]] == ["u0"]
    course("roster erase 00 --yes")
    assert column("SELECT subject FROM lti_users") == ["teacher"]


def tie(visitor, offer, **fields):
    hidden = {name: re.search(f'name="{name}" value="(.*?)"', offer.text)[1] for name in ("token", "pending")}
    return visitor.client.post("/lti/tie", data={name: html.unescape(text) for name, text in hidden.items()} | fields)


def test_a_copied_context_reaches_only_its_own_course(launch, site):
    teacher = site()
    offer = launch(TEACHER | NEXT_TERM, teacher)
    assert "Not set up yet" in launch(user("u0", number="00") | NEXT_TERM | HOMEWORK).text
    assert tie(site(), offer, how="own", source="").status_code == 403
    assert tie(teacher, offer, how="copy", source="", name="next", title="Next").url.path == "/c/next/instructor"
    assert tie(teacher, offer, how="own", source="").status_code == 409
    assert launch(user("u0", number="00") | NEXT_TERM | HOMEWORK).url.path == "/c/next/student"
    assert [member.name for member in open_course("courses/next").staff.list()] == ["Invented teacher"]
    assert column("SELECT subject FROM lti_users") == ["teacher"]


def test_a_stranger_needs_a_password_or_starts_afresh(launch, site, course):
    stranger = site()
    offer = launch(user("stranger", INSTRUCTOR) | NEXT_TERM, stranger)
    for fields in ({"how": "own"}, {"how": "copy", "name": "next"}, {"how": "sign-in", "password": "a wrong one"}):
        assert tie(stranger, offer, **fields).status_code == 400
    assert tie(stranger, offer, how="sign-in", password=PASSWORD).url.path == "/instructor"
    course(f"lti untie {course('lti contexts --json')[1]['id']}")
    offer = launch(user("stranger", INSTRUCTOR) | NEXT_TERM, stranger)
    assert tie(stranger, offer, how="empty", name="fresh").url.path == "/c/fresh/instructor"
    assert [member.name for member in open_course("courses/fresh").staff.list()] == ["Invented stranger"]
