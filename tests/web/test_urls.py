"""Addresses are built from the names of routes."""

import re
from pathlib import Path

import pytest
from fastapi import APIRouter

from exgen.resources import TEMPLATES
from exgen.web import routes
from exgen.web.urls import paths_by_name
from tests.courses import write

SOURCES = [
    *Path(routes.__file__).parent.rglob("*.py"),
    *(TEMPLATES / "web").rglob("*.html"),
    *(TEMPLATES / "static").glob("*.js"),
]


def found_in_sources(pattern):
    return [match for path in SOURCES for match in re.findall(pattern, path.read_text(encoding="utf-8"))]


def test_every_link_names_a_route():
    used = set(found_in_sources(r"""url_for\((?:request, )?["']([\w.]+)["']"""))
    assert "student.problem" in used
    assert used <= paths_by_name(module.router for module in routes.PAGES).keys()


def test_no_link_is_written_from_the_root():
    assert found_in_sources(r"""(?:href=|src=|action=|form\(|back\(|redirect\(f?|fetch\()["'`]/.*""") == []


def test_two_routes_cannot_share_a_name():
    router = APIRouter()
    for path in ("/first", "/second"):
        router.add_api_route(path, lambda: None, name="same")
    with pytest.raises(ValueError, match="Two routes are named same"):
        paths_by_name([router])


def test_a_notice_reaches_a_page_whose_address_needs_escaping(site, course):
    course(f"assign {write('two.yaml', 'name: übung', 'problems: [fixed.yaml]')}")
    reply = site().as_instructor().post("/instructor/assignments/übung/release")
    assert 'role="status">Solutions are released' in reply.text
    assert 'href="/instructor/assignments/%C3%BCbung/answers"' in reply.text
