"""Starting and copying a course in the browser and by the API."""

from pathlib import Path

from exgen.api import open_course
from tests.courses import write
from tests.web.visitors import PASSWORD

COURSES = "/instructor/courses"


def test_a_copy_shows_its_dates_and_then_leads_its_instructor_in(site):
    me = site().as_instructor()
    asked = {"title": "Next term", "name": "next", "contents": "copy", "weeks": "1"}
    refused = me.post(COURSES, **asked | {"name": "Next Term"})
    assert refused.status_code == 400
    assert 'value="Next term"' in refused.text
    assert "8 Jan 2099, 12:00" in me.post(COURSES, **asked).text
    assert not Path("courses/next").exists()

    arrived = me.post(COURSES, **asked, apply="")
    assert arrived.url.path == "/c/next/instructor"
    assert "Next term is ready, with 1 draft." in arrived.text
    assert 'href="/c/next/instructor"' in me.get(COURSES).text
    assert 'href="/instructor"' in me.get(f"/c/next{COURSES}").text

    elsewhere = site()
    elsewhere.home = "/c/next/"
    assert elsewhere.post("/c/next/instructor-sign-in", password=PASSWORD).status_code == 200
    assert elsewhere.get("/instructor").status_code == 401


def test_the_api_starts_a_course_in_which_its_token_is_worthless(site):
    client = site().client
    client.headers["Authorization"] = f"Bearer {open_course('.').token('script', staff='instructor')}"
    assert client.post("/api/courses", json={"name": "empty"}).json()["path"] == "/c/empty"
    preview = client.post("/api/courses/copy", json={"name": "next", "start": "2099-07-02"}).json()
    assert (preview["course"], preview["dates"][0]["after"]) == (None, "2099-07-02T12:00:00-04:00")
    assert [each["name"] for each in client.get("/api/courses").json()] == ["", "empty"]
    assert client.get("/c/empty/api/courses").status_code == 401


def test_a_new_prefix_is_confirmed_and_further_courses_follow_it(site, course):
    me = site().as_instructor()
    me.post(COURSES, name="next", contents="empty")
    moved = {"base_url": "https://example.edu/statics"}
    assert "Every page moves" in me.post("/instructor/settings", **moved).text
    assert me.post("/instructor/settings", **moved, apply="").url.path == "/statics/instructor/settings"
    write("courses/next/course.yaml", "base_url: https://elsewhere.example")
    assert course("course list --json")[1]["address"] == "https://example.edu/statics/c/next"
