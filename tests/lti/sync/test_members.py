"""The roster follows the platform's members."""

import httpx
import pytest

from exgen.course.course import Course
from exgen.course.lti.keys import signing_key
from exgen.course.lti.syncing import sync_now
from exgen.lti.calls import MOST_PAGES, Calls, Refusal
from exgen.lti.claims import GRADES_CLAIM, MEMBERS_CLAIM
from exgen.lti.client import Services
from exgen.lti.members import read_members
from exgen.lti.platforms import Platform
from exgen.lti.scores import Score, post_score
from exgen.store.tables import utc_now
from tests.courses import column, scores
from tests.lti.platform import INSTRUCTOR, LEARNER, LTI, Answer, user
from tests.lti.services import TEST_USER, CourseServices
from tests.web.visitors import ATTEMPTS, bearer

SITE = "https://lms.example"


def enrolled():
    return column("SELECT identifier FROM students WHERE left_at IS NULL ORDER BY identifier")


def test_learners_on_every_page_are_added_and_get_their_problems(each_database, course, tied):
    tied.lms.enrol("teacher", "90", ["Instructor"])
    tied.lms.enrol("preview", "91", [LEARNER, TEST_USER])
    tied.lms.enrol("suspended", "92", status="Inactive")
    tied.lms.enrol("u3", "03", [LEARNER], name="Invented &amp; Sons")
    assert course("lti sync --json")["added"] == 1
    assert enrolled() == ["00", "01", "02", "03"]
    assert column("SELECT name FROM students WHERE identifier = '03'") == ["Invented & Sons"]
    assert column("SELECT count(*) FROM staff") == [1]
    tied.answer("03", By="20")
    assert tied.work() == {(1, "u3"): 25}
    events = column("SELECT count(*) FROM history")
    tied.work(hours=1)
    assert column("SELECT count(*) FROM history") == events


@pytest.mark.parametrize("status", [None, "Inactive", "Deleted"])
def test_a_student_who_leaves_comes_back_whole(course, tied, status):
    tied.work()
    tied.answer("00", By="20")
    tied.lms.unenrol("u0")
    if status:
        tied.lms.enrol("u0", "00", status=status)
    assert tied.work(hours=1) == {}
    assert enrolled() == ["01", "02"]
    tied.lms.unenrol("u0")
    tied.lms.enrol("u0", "00")
    assert tied.work(hours=1) == {(1, "u0"): 25}
    assert enrolled() == ["00", "01", "02"]
    assert scores(course) == [1, 0, 0]
    said = column("SELECT text FROM history WHERE actor = 'the platform' AND student_id = 1 ORDER BY id")
    assert [text.partition(",")[0] for text in said[-2:]] == ["Marked as having left", "Back in the course"]


def test_a_student_who_comes_back_gets_again_the_grades_that_moodle_dropped(tied):
    tied.answer("00", By="20")
    assert tied.work() == {(1, "u0"): 25}
    tied.lms.unenrol("u0")
    tied.lms.grades.clear()
    assert tied.work(hours=1) == {}
    tied.lms.enrol("u0", "00")
    assert tied.work(hours=1) == {(1, "u0"): 25}


def test_a_student_who_was_never_on_the_platform_stays(tied):
    tied.lms.unenrol("u2")
    tied.work()
    assert enrolled() == ["00", "01", "02"]
    assert tied.row("02").reason == "No platform has named this student yet."


@pytest.mark.parametrize(
    "second_page", [Answer("", 500), Answer("<html>Sign in</html>"), Answer({}), Answer({"members": [{"name": "X"}]})]
)
def test_a_list_that_fails_half_way_changes_nothing(course, tied, second_page):
    tied.work()
    tied.lms.members[0]["user_id"] = "new"
    pages = iter([None, second_page])
    tied.lms.before = lambda kind: next(pages) if kind == "members" else None
    course("lti sync")
    assert "could not be read" in course.err
    assert enrolled() == ["00", "01", "02"]
    assert course("lti status --json")["contexts"][0]["faults"]


def test_an_empty_list_marks_nobody_as_having_left(course, tied):
    tied.work()
    tied.lms.members = []
    course("lti sync")
    assert "lists nobody" in course.err
    assert enrolled() == ["00", "01", "02"]


def test_an_instructors_corrections_stand(course, tied):
    tied.work()
    tied.lms.unenrol("u0")
    tied.work(hours=1)
    course("roster edit 00 --back")
    course("roster edit 01 --left")
    tied.work(hours=1)
    assert enrolled() == ["00", "02"]
    tied.lms.unenrol("u1")
    tied.work(hours=1)
    tied.lms.enrol("u1", "01")
    tied.work(hours=1)
    assert enrolled() == ["00", "02"]


def calls_to(tied, link):
    """To a platform that exists only as a transport. Each of its pages has `link(count)` as its Link header."""
    called = []

    def answer(request):
        if request.url.path == "/token":
            return httpx.Response(200, json={"access_token": "t"})
        called.append(str(request.url))
        return httpx.Response(200, json={"members": []}, headers={"Link": link(len(called))})

    platform = Platform(SITE, "c", "d", SITE, f"{SITE}/token", SITE, further_origins=("https://files.lms.example",))
    services = Services(platform, signing_key(tied.course), httpx.MockTransport(answer))
    return Calls(services, utc_now, lambda: False), called


@pytest.mark.parametrize(
    ("link", "pages"),
    [
        (lambda count: '<https://other.example/members>; rel="next"', 1),
        (lambda count: '<https://files.lms.example/members>; rel="next"', 1),
        (lambda count: "</members>; rel=next", 1),
        (lambda count: f'<{SITE}/x?a=1,2>; rel="last", <?page={count}>; type="a"; rel="next"', MOST_PAGES),
    ],
)
def test_paging_stays_at_one_site_and_ends(tied, link, pages):
    calls, called = calls_to(tied, link)
    with pytest.raises(Refusal):
        read_members(calls, f"{SITE}/members")
    assert len(called) == pages


def test_no_score_goes_to_another_site(tied):
    calls, called = calls_to(tied, lambda count: "")
    with pytest.raises(Refusal, match="not one of the platform's sites"):
        post_score(calls, "https://other.example/lineitem", Score("u0", None, utc_now(), is_new_work=False))
    assert called == []


def test_a_launch_leads_to_the_roster_and_to_marks_in_its_column(platform, site):
    lms = CourseServices(platform)
    for subject, number in (("u0", "00"), ("u9", "09"), ("tutor", "")):
        lms.enrol(subject, number)
    services = {
        MEMBERS_CLAIM: {"context_memberships_url": lms.members_url},
        GRADES_CLAIM: {"lineitem": lms.add_column(1, tag="")},
        f"{LTI}custom": {"assignment": "hw"},
    }
    platform.launch(site().client, user("teacher", INSTRUCTOR) | services)
    assert sync_now(Course.open()).added == 2
    # Moodle's non-editing teacher is listed as a learner, and launches as an instructor.
    platform.launch(site().client, user("tutor", INSTRUCTOR) | services)
    site().client.post(ATTEMPTS, json={"answers": {"M": "80"}}, headers=bearer("09"))
    assert sync_now(Course.open()).sent == 1
    assert lms.grades == {(1, "u9"): 50}
    assert enrolled() == ["00", "01", "02", "09"]
