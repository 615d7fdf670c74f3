"""The countdown's script, in Chromium with a clock that is wrong and that the test moves."""

import re

from playwright.sync_api import expect

from tests.web.browsing import click
from tests.web.exams.sitting import issue
from tests.web.visitors import code_of


def test_the_countdown_asks_for_a_save_ends_and_obeys_the_server(site, course, server, page):
    issue(course, "time_limit: 50 min")
    server.start()
    page.clock.install(time="1999-01-01T00:00:00")
    page.goto(f"{server.address}/#{code_of('00')}")
    click(page, "Read the rules and start")
    click(page, "Start the clock")
    timer = page.get_by_role("timer")
    expect(timer).to_have_text(re.compile(r"4\d:\d\d"))

    page.get_by_label("Reaction at B").fill("20")
    expect(page.get_by_text("Saved, not submitted.")).to_be_visible()
    page.route("**/clock", lambda route: route.abort())
    page.evaluate("document.addEventListener('exgen:save-now', () => { window.wasAskedToSave = true; })")
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 60"))
    page.clock.run_for(250)
    minutes, seconds = map(int, timer.inner_text().split(":"))
    page.clock.fast_forward(1000 * (60 * minutes + seconds - 5))
    assert page.evaluate("window.wasAskedToSave")
    expect(page.locator(".countdown [role=status]")).to_have_text("Under a minute left.")
    page.clock.fast_forward(6000)
    expect(page.locator(".countdown [role=alert]")).to_contain_text("Time is up")
    expect(page.get_by_role("button", name="Submit answers")).to_be_disabled()
    expect(page.get_by_text("Not sent yet.")).to_be_hidden()

    page.unroute("**/clock")
    page.clock.resume()
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(timer).to_have_text(re.compile(r"4\d:\d\d"))
    expect(page.get_by_role("button", name="Submit answers")).to_be_enabled()
