import shutil

import pytest
from fastapi.testclient import TestClient
from playwright.sync_api import sync_playwright

from exgen.course.admin.staff import set_password
from exgen.course.course import Course
from exgen.web.app import create_app
from tests.courses import issue_fixed, needs
from tests.web.browsing import BARE, OFFLINE, PATIENCE, PHONE
from tests.web.visitors import FAR_OFF, PASSWORD, Server, Visitor


@pytest.fixture
def site(course, prepare):
    """Makes visitors to a course whose one problem has the keys By = 20, Ay = 40 and M = 80."""

    def steps():
        issue_fixed(course, FAR_OFF)
        set_password(Course.open(), PASSWORD)

    prepare("site", steps)
    app = create_app()
    return lambda address="hall": Visitor(TestClient(app, client=(address, 1)))


@pytest.fixture
def server():
    started = Server()
    yield started
    started.kill()


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    needs(chromium, "Chromium is not installed")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=[*OFFLINE, *BARE])
        yield launched
        launched.close()


@pytest.fixture
def new_device(browser):
    """Makes tabs that share no cookies. An error in a script of any of them fails the test."""
    errors = []
    devices = []

    def open_tab():
        device = browser.new_context(viewport=PHONE)
        device.set_default_timeout(PATIENCE)
        devices.append(device)
        tab = device.new_page()
        tab.on("pageerror", lambda error: errors.append(error))
        tab.on("console", lambda message: "Content Security" in message.text and errors.append(message.text))
        tab.on("dialog", lambda dialog: dialog.accept())
        return tab

    yield open_tab
    for device in devices:
        device.close()
    assert errors == []


@pytest.fixture
def page(new_device):
    return new_device()
