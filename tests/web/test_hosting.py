"""Several courses in one service, changes that need no restart, and a path prefix."""

import re
from contextlib import chdir
from html import unescape
from pathlib import Path
from urllib.parse import urljoin
from zipfile import ZipFile

import pytest

from exgen.api import ExgenError, open_course
from exgen.course.admin.backups import restore
from exgen.course.admin.staff import set_password
from exgen.course.course import OWN_PATHS, Course
from exgen.web import hosting
from exgen.web.app import create_app
from exgen.web.routes import PAGES
from exgen.web.urls import edition_prefix
from tests.courses import roster, write
from tests.web.visitors import FAR_OFF, PASSWORD, bearer, code_of


@pytest.fixture(autouse=True)
def _no_pauses(monkeypatch):
    monkeypatch.setattr(hosting, "_PAUSE_AFTER_FAILURE", 0)
    monkeypatch.setattr(hosting, "_PAUSE_BETWEEN_LOOKS", 0)


@pytest.fixture
def spring(site, course):
    """A further course with the same students and password, made while the service runs. Gives student 00's code."""
    assert site().get("/c/spring/").status_code == 404
    course("init courses/spring --title Spring")
    template = Path("fixed.yaml").read_text()
    with chdir("courses/spring"):
        course(f"roster import {roster(2)}")
        write("fixed.yaml", template)
        course(f"assign {write('hw.yaml', 'name: hw', 'problems: [fixed.yaml]', FAR_OFF)}")
        set_password(Course.open(), PASSWORD)
        return course("links").split("00 ", 1)[1].split("#")[1].split()[0]


def post(visitor, page, action, **fields):
    token = re.search(r'name="token" value="(\w+)"', visitor.get(page).text)[1]
    return visitor.client.post(action, data={"token": token, **fields})


def test_changed_settings_need_no_restart_and_bad_ones_are_not_taken(site, caplog):
    visitor = site()
    write("course.yaml", "title: Changed")
    assert "Changed" in visitor.get("/").text
    write("course.yaml", "title: Wrong", "paper: papyrus")
    assert "Changed" in visitor.get("/").text
    assert "paper" in caplog.text


def test_a_restore_of_another_course_brings_its_secret(site, course, spring):
    visitor = site()
    old_secret = visitor.client.app.state.course.secret
    course(f"restore {open_course('courses/spring').backup()}")
    visitor.get("/")
    assert visitor.client.app.state.course.secret == Course.open(Path("courses/spring")).secret != old_secret


def test_nothing_of_one_course_opens_another(each_database, site, course, spring):
    first = site().as_student("00")
    post(first, "/", "/instructor-sign-in", password=PASSWORD)
    assert first.get("/c/spring/student").status_code == first.get("/c/spring/instructor").status_code == 401
    for kind in ("student", "instructor"):
        renamed = {"Cookie": f"exgen_{kind}.c.spring={first.client.cookies[f'exgen_{kind}']}"}
        assert site().get(f"/c/spring/{kind}", headers=renamed).status_code == 401
    assert post(first, "/", "/c/spring/sign-in", code=spring).status_code == 403
    assert post(first, "/c/spring/", "/c/spring/sign-in", code=code_of("00")).status_code == 401
    token = {"Authorization": f"Bearer {open_course('.').token('script')}"}
    for headers in (bearer("00"), token):
        assert first.get("/c/spring/api/assignments", headers=headers).status_code == 401
    assert first.get("/c/spring/api/assignments", headers={"Authorization": f"Bearer {spring}"}).status_code == 200
    assert [len(open_course(folder).roster.list()) for folder in (".", "courses/spring")] == [3, 2]


def test_no_route_lets_in_the_instructor_of_another_course(site, spring):
    me = site().as_instructor()
    app = me.client.app
    headers = {
        "Cookie": f"exgen_instructor.c.spring={me.client.cookies['exgen_instructor']}",
        "Authorization": f"Bearer {open_course('.').token('script')}",
    }
    pages = [(method, route.path) for module in PAGES for route in module.router.routes for method in route.methods]
    api = [(method, path) for path, methods in app.openapi()["paths"].items() for method in methods]
    guarded = [(method, path) for method, path in pages + api if path.startswith(("/instructor/", "/api/"))]
    assert len(guarded) > 100
    for number, (method, path) in enumerate(guarded):
        address = "/c/spring" + re.sub(r"{[^}]*}", "1", path.replace("{name}", "hw"))
        # One address has only so many tries at a token.
        reply = site(f"address {number}").client.request(method, address, headers=headers)
        assert reply.status_code == 401, (method, path)


def test_one_browser_is_signed_in_to_two_courses(site, spring):
    me = site().as_student("00")
    assert post(me, "/c/spring/", "/c/spring/sign-in", code=spring).url.path == "/c/spring/student"
    assert "Spring" in me.get("/c/spring/student").text
    assert "Spring" not in me.get("/student").text
    post(me, "/c/spring/student", "/c/spring/student/sign-out")
    assert (me.get("/student").status_code, me.get("/c/spring/student").status_code) == (200, 401)
    assert me.get("/c/spring/openapi.json").json()["servers"] == [{"url": "/c/spring"}]
    assert "servers" not in me.get("/openapi.json").json()


def test_each_course_has_its_own_writers_lock(each_database, site, spring):
    with Course.open().database.transaction(), Course.open(Path("courses/spring")).database.transaction(wait=0.2):
        assert site().get("/c/spring/healthz").status_code == 200


def test_a_command_keeps_to_its_course_while_the_first_has_no_settings(each_database, spring):
    Path("course.yaml").unlink()
    assert len(open_course("courses/spring").roster.list()) == 2


def test_a_further_course_is_backed_up_and_restored_alone(each_database, spring):
    Path("courses/again").mkdir()
    restore(Path("courses/again"), open_course("courses/spring").backup())
    assert [len(open_course(folder).roster.list()) for folder in (".", "courses/again")] == [3, 2]


def test_a_broken_course_stops_no_other_and_comes_back(site, spring):
    Path("courses/spring/course.db").rename("aside.db")
    visitor = site()
    assert visitor.get("/c/spring/healthz").json()["status"] == "failing"
    assert "cannot be opened" in visitor.get("/c/spring/").text
    assert visitor.get("/healthz").status_code == 200
    Path("aside.db").rename("courses/spring/course.db")
    assert visitor.get("/c/spring/healthz").status_code == 200


def test_files_of_one_course_stay_out_of_another(spring):
    Path("courses/notes").mkdir()
    Path("courses/notes/own.yaml").write_text(Path("fixed.yaml").read_text())
    names = ZipFile(open_course(".").backup()).namelist()
    assert [name for name in names if name.startswith("courses")] == ["courses/notes/own.yaml"]
    assert Course.open().bank.find("courses/notes/own.yaml")
    with pytest.raises(ExgenError, match="another course"):
        Course.open().bank.find("courses/spring/fixed.yaml")
    further = Course.open(Path("courses/spring"))
    with pytest.raises(ExgenError, match="another course"):
        further.bank.find("../../fixed.yaml", further.folder)


def test_a_prefix_cannot_be_mistaken_for_a_page(site):
    app = create_app()
    paths = [*app.state.paths.values(), *app.openapi()["paths"]]
    assert {path.split("/")[1] for path in paths} - {""} <= set(OWN_PATHS)
    with pytest.raises(ExgenError, match="cannot begin with /student"):
        open_course(".").settings(base_url="https://example.edu/student")


def behind_a_proxy(app, *, strips):
    async def proxy(scope, receive, send):
        assert scope["path"].startswith("/statics/")
        if strips:
            scope["path"] = scope["path"].removeprefix("/statics")
        await app(scope, receive, send)

    return proxy


def crawl(visitor, start, root):
    """Follows every link but those to sheets and the many of practice and the bank, of which it takes a few."""
    seen = {start}
    waiting = [start]
    while waiting:
        address = waiting.pop()
        reply = visitor.get(address)
        assert reply.status_code == 200, address
        is_page = "html" in reply.headers["content-type"]
        pattern = r' (href|src|action|formaction|data-[\w-]+)="(/[^"#]*)' if is_page else r'(url)\("([^"]+)"\)'
        for attribute, link in re.findall(pattern, reply.text):
            link = urljoin(address, unescape(link))
            assert link.startswith(f"{root}/"), (address, link)
            kind = re.match(r".*/(practice|bank|templates)\b", link)
            has_enough = kind and sum(each.startswith(kind[0]) for each in seen) > 3
            if attribute in ("href", "src", "url") and link not in seen and not (has_enough or ".pdf" in link):
                seen.add(link)
                waiting.append(link)
    return seen


@pytest.mark.parametrize(("root", "strips"), [("/statics", True), ("/statics/c/spring", False)])
def test_every_link_holds_under_a_prefix(site, spring, root, strips):
    write("course.yaml", "base_url: https://example.edu/statics/")
    me = site()
    me.client._transport.app = behind_a_proxy(me.client.app, strips=strips)
    post(me, f"{root}/", f"{root}/sign-in", code=code_of("00") if strips else spring)
    post(me, f"{root}/instructor", f"{root}/instructor-sign-in", password=PASSWORD)
    assert {cookie.path for cookie in me.client.cookies.jar} == {root}
    assert f"{root}{edition_prefix()}/fonts/STIXTwoMath-Regular.ttf" in crawl(me, f"{root}/student", root)
    assert f"{root}/instructor/settings" in crawl(me, f"{root}/instructor", root)
    assert f'href="{root}/instructor" aria-current="page"' in me.get(f"{root}/instructor").text
    assert f"https://example.edu{root}/#" in me.get(f"{root}/instructor/links.csv").text
    released = post(me, f"{root}/instructor", f"{root}/instructor/assignments/hw/release")
    assert 'role="status">Solutions are released' in released.text
    assert me.get(f"{root}/api/nothing").json() == {"detail": "Not Found"}
