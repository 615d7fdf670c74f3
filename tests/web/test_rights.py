"""Every route, tried by everybody who should not get through. A new route must be closed to them, or listed."""

import re
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import pytest

from exgen.api import open_course
from exgen.web import routes
from tests.courses import column, write
from tests.web.visitors import PASSWORD, bearer, code_of

SIGNED_BY_PLATFORM = {"POST /lti/login", "POST /lti/launch"}
OPEN = {
    "GET /",
    "POST /sign-in",
    "POST /instructor-sign-in",
    "GET /healthz",
    "GET /lti/keys",
    "GET /lti/login",
    "POST /lti/tie",
    *SIGNED_BY_PLATFORM,
    "GET /lti/register/{secret}",
}
STUDENTS_API = {
    "GET /api/assignments",
    "GET /api/assignments/{name}/marks",
    "GET /api/assignments/{name}/clock",
    "POST /api/assignments/{name}/start",
    "GET /api/assignments/{name}/problems/{number}",
    "GET /api/assignments/{name}/problems/{number}/attempts",
    "POST /api/assignments/{name}/problems/{number}/attempts",
    "GET /api/assignments/{name}/problems/{number}/saved",
    "PUT /api/assignments/{name}/problems/{number}/saved",
    "POST /api/assignments/{name}/problems/{number}/queries",
    "GET /api/assignments/{name}/photo",
    "POST /api/assignments/{name}/photo",
    "DELETE /api/assignments/{name}/photo",
    "GET /api/assignments/{name}/photo/pages.pdf",
    "GET /api/assignments/{name}/photo/crops/{box_id}.png",
    "POST /api/assignments/{name}/photo/attempts",
    "GET /api/queries",
}
OWN_WHOEVER_IS_NAMED = {"GET /api/assignments/{name}/marks", "GET /api/queries"}
ASSISTANTS = {
    "GET /instructor",
    "POST /instructor/sign-out",
    "GET /instructor/account",
    "POST /instructor/account",
    "GET /instructor/jobs/{job_id}",
    "GET /instructor/term",
    "GET /instructor/queries",
    "POST /instructor/queries/{query_id}",
    "GET /instructor/assignments/{name}",
    "GET /instructor/assignments/{name}/view",
    "GET /instructor/assignments/{name}/sittings",
    "GET /instructor/assignments/{name}/awaiting",
    "GET /instructor/assignments/{name}/answers",
    "POST /instructor/assignments/{name}/answers",
    "GET /instructor/assignments/{name}/answers/blank.xlsx",
    "POST /instructor/assignments/{name}/print",
    "GET /instructor/assignments/{name}/files/{document}.{ending}",
    "GET /instructor/assignments/{name}/scans",
    "POST /instructor/assignments/{name}/scans",
    "GET /instructor/assignments/{name}/scans/pages/{page_id}",
    "GET /instructor/assignments/{name}/scans/pages/{page_id}/picture.jpg",
    "POST /instructor/assignments/{name}/scans/pages/{page_id}/assign",
    "POST /instructor/assignments/{name}/scans/pages/{page_id}/use",
    "POST /instructor/assignments/{name}/scans/pages/{page_id}/count",
    "POST /instructor/assignments/{name}/scans/pages/{page_id}/discard",
    "POST /instructor/assignments/{name}/scans/pages/{page_id}/restore",
    "GET /instructor/assignments/{name}/review",
    "GET /instructor/assignments/{name}/review/boxes/{box_id}",
    "POST /instructor/assignments/{name}/review/boxes/{box_id}",
    "GET /instructor/assignments/{name}/review/boxes/{box_id}/echo",
    "POST /instructor/assignments/{name}/review/typed",
    "GET /instructor/assignments/{name}/review/crops/{box_id}.png",
    "GET /instructor/assignments/{name}/review/spot-check",
    "GET /instructor/assignments/{name}/report",
    "POST /instructor/assignments/{name}/report",
    "GET /instructor/assignments/{name}/students/{student_id}",
    "POST /instructor/assignments/{name}/students/{student_id}/override",
    "GET /api/course/assignments",
    "GET /api/latecomers",
    "GET /api/term",
    "GET /api/queries",
    "POST /api/queries/{query_id}/reply",
    "GET /api/assignments/{name}/marks",
    "GET /api/assignments/{name}/key",
    "GET /api/assignments/{name}/attempts",
    "GET /api/assignments/{name}/history",
    "GET /api/assignments/{name}/sittings",
    "GET /api/assignments/{name}/files/{document}.pdf",
    "POST /api/assignments/{name}/answers",
    "POST /api/assignments/{name}/override",
    "GET /api/assignments/{name}/scans",
    "POST /api/assignments/{name}/scans",
    "GET /api/assignments/{name}/scans/pages/{page_id}/picture.jpg",
    "POST /api/assignments/{name}/scans/pages/{page_id}/assign",
    "POST /api/assignments/{name}/scans/pages/{page_id}/use",
    "POST /api/assignments/{name}/scans/pages/{page_id}/count",
    "POST /api/assignments/{name}/scans/pages/{page_id}/discard",
    "POST /api/assignments/{name}/scans/pages/{page_id}/restore",
    "GET /api/assignments/{name}/review",
    "POST /api/assignments/{name}/review",
    "GET /api/assignments/{name}/review/crops/{box_id}.png",
}

# What fills each gap in a path. The rest get 1, which is the number of the first student, problem and query.
GAPS = {
    "name": "hw",
    "template": "cantilever",
    "choice": "beams",
    "document": "sheets",
    "ending": "pdf",
    "username": "instructor",
}
FIELDS = {"part": "1.By", "points": "1", "reason": "x", "due": "2100-01-01", "problem": "1", "student": "00"}
ANSWER, SAVED, QUESTION = "123.45", "678.91", "Why is this wrong"


class Route(NamedTuple):
    method: str
    pattern: str

    def __str__(self):
        return f"{self.method} {self.pattern}"

    @property
    def is_api(self):
        return self.pattern.startswith("/api/")

    @property
    def is_for_staff(self):
        return self.pattern.startswith("/instructor") or (self.is_api and str(self) not in STUDENTS_API)

    def try_as(self, visitor, token, headers=None, root=""):
        """`token` is that of the visitor's forms."""
        path = root + re.sub(r"\{(\w+)\}", lambda gap: GAPS.get(gap[1], "1"), self.pattern)
        body = {"json": {"answers": {"By": "1"}}} if self.is_api else {"data": {"token": token, **FIELDS}}
        return visitor.client.request(self.method, path, params={"student": "00"}, headers=headers, **body)


EVERY_ROUTE = [
    Route(method, route.path)
    for module in (*routes.API, *routes.PAGES)
    for route in module.router.routes
    for method in route.methods
]
GUARDED = [route for route in EVERY_ROUTE if str(route) not in OPEN]
# Signing out would make the routes after it pass for the wrong reason.
GUARDED.sort(key=lambda route: route.pattern.endswith("sign-out"))


@pytest.fixture
def used(site):
    """The first student has answered, typed some more and queried a mark."""
    student = site().as_student("00")
    student.post("/student/hw/1", p0=ANSWER)
    problem = "/api/assignments/hw/problems/1"
    student.client.put(f"{problem}/saved", json={"answers": {"Ay": SAVED}}, headers=bearer("00"))
    student.client.post(f"{problem}/queries", json={"part": "By", "question": QUESTION}, headers=bearer("00"))
    assert all(text in contents() for text in (ANSWER, SAVED, QUESTION))
    return site


def contents(folder="."):
    """All that a course has stored, but for its count of wrong tries, with the names of its files."""
    with closing(sqlite3.connect(Path(folder, "course.db"))) as database:
        rows = [line for line in database.iterdump() if "failed_sign_ins" not in line]
    files = [str(path) for path in sorted(Path(folder).rglob("*")) if path.suffix in (".yaml", ".zip")]
    return "\n".join([*rows, *files])


def secrets_in(reply):
    return [text for text in (ANSWER, SAVED, QUESTION, "Invented <b>0", "&gt;0", code_of("00")) if text in reply.text]


def token_of(folder, **options):
    return {"Authorization": f"Bearer {open_course(folder).token('script', **options)}"}


def test_the_lists_here_are_of_every_route():
    sources = "".join(path.read_text() for path in Path(routes.__file__).parent.rglob("*.py"))
    assert len(EVERY_ROUTE) == sources.count("@router.")
    assert set(map(str, EVERY_ROUTE)) >= OPEN | STUDENTS_API | ASSISTANTS


def test_a_stranger_gets_nothing(used):
    stranger, before = used(), contents()
    token = stranger.token()
    for route in GUARDED:
        reply = route.try_as(stranger, token)
        assert (str(route), reply.status_code, secrets_in(reply), "Homework" in reply.text) == (str(route), 401, [], 0)
    assert contents() == before


def test_the_wrong_student_gets_nothing_of_anothers(used):
    other, before = used().as_student("01"), contents()
    token, history = other.token(), column("SELECT text FROM history")
    for route in GUARDED:
        reply = route.try_as(other, token, bearer("01"))
        assert (str(route), secrets_in(reply)) == (str(route), [])
        if route.is_api:
            assert (str(route), reply.status_code) == (str(route), 200 if str(route) in OWN_WHOEVER_IS_NAMED else 403)
        elif route.is_for_staff:
            assert (str(route), reply.status_code) == (str(route), 401)
        else:
            assert reply.status_code < 500, route
    lost = set(before.splitlines()) - set(contents().splitlines())
    assert (lost, column("SELECT count(*) FROM attempts")) == (set(), [1])
    assert column("SELECT text FROM history") == history


def test_an_assistant_reaches_only_what_is_listed(used):
    assistant = used().as_assistant()
    token, headers, before = assistant.token(), token_of(".", staff="helper"), contents()
    for route in GUARDED:
        if str(route) not in ASSISTANTS:
            refusal = 403 if route.is_api or route.is_for_staff else 401
            assert (str(route), route.try_as(assistant, token, headers).status_code) == (str(route), refusal)
    assert contents() == before


def test_an_assistant_reaches_all_that_is_listed(used, monkeypatch):
    monkeypatch.setattr("exgen.web.instructor.jobs.start_job", lambda *arguments, **options: 1)
    assistant = used().as_assistant()
    token, headers = assistant.token(), token_of(".", staff="helper")
    for route in GUARDED:
        if str(route) in ASSISTANTS:
            reply = route.try_as(assistant, token, headers)
            first = (reply.history or [reply])[0]
            assert first.status_code not in (401, 403, 500), route


@pytest.mark.parametrize(("own", "foreign"), [("/c/other", ""), ("", "/c/other")])
def test_another_courses_instructor_gets_nothing(used, own, foreign):
    """The two accounts have one number, username and password. Their cookies are offered under both courses' names."""
    open_course().course.new("other", title="Other")
    other = open_course("courses/other")
    other.roster.import_(Path(write("one.csv", "id,name", "00,Invented <b>0")).resolve())
    for file in ("hw.yaml", "fixed.yaml"):
        shutil.copy(file, "courses/other")
    other.assign("hw.yaml")
    visitor = used()
    visitor.home = f"{own}/"
    assert visitor.post(f"{own}/instructor-sign-in", password=PASSWORD).url.path == f"{own}/instructor"
    visitor.home = f"{own}/instructor"
    token, headers = visitor.token(), token_of("courses/other" if own else ".")
    assert visitor.get(f"{own}/api/staff", headers=headers).status_code == 200
    for cookie in list(visitor.client.cookies.jar):
        visitor.client.cookies.set(cookie.name.partition(".")[0] + foreign.replace("/", "."), cookie.value)
    before = contents("."), contents("courses/other")
    for route in GUARDED:
        reply = route.try_as(visitor, token, headers, root=foreign)
        # Enough wrong tokens use up the address's tries.
        refusals = (401, 429) if route.is_api else (401,)
        assert (str(route), reply.status_code in refusals, secrets_in(reply)) == (str(route), True, [])
    assert (contents("."), contents("courses/other")) == before


def test_every_form_needs_its_own_visitors_token(site):
    foreign = site().as_student("01").token()
    instructor, student = site().as_instructor(), site().as_student("00")
    for route in EVERY_ROUTE:
        if route.method == "POST" and not route.is_api and str(route) not in SIGNED_BY_PLATFORM:
            for token in ("", foreign):
                reply = route.try_as(instructor if route.is_for_staff else student, token)
                assert (str(route), reply.status_code) == (str(route), 403)
