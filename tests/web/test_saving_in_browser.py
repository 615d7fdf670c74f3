"""The script that saves typing, and the one that keeps the figure off the box in use."""

from playwright.sync_api import expect

from tests.courses import column, issue_fixed
from tests.web.browsing import click
from tests.web.visitors import FAR_OFF, code_of

SAVE_NOW = "document.dispatchEvent(new Event('exgen:save-now'))"


def open_problem(page, server):
    page.goto(f"{server.address}/#{code_of('00')}")
    click(page, "Problem 1")
    return page.get_by_label("Reaction at B"), page.locator("#saving")


def test_typing_outlasts_a_lost_connection_and_another_device(course, server, browser, page):
    issue_fixed(course, FAR_OFF)
    server.start()
    box, status = open_problem(page, server)
    page.route("**/autosave", lambda route: route.abort())
    box.fill("11")
    expect(status).to_contain_text("Not saved yet")
    page.reload()
    expect(box).to_have_value("11")
    page.unroute("**/autosave")
    expect(status).to_contain_text("Saved, not submitted")

    laptop = browser.new_page()
    laptops_box, laptops_status = open_problem(laptop, server)
    expect(laptops_box).to_have_value("11")
    laptops_box.fill("22")
    laptop.evaluate(SAVE_NOW)
    expect(laptops_status).to_contain_text("Saved, not submitted")

    box.fill("33")
    expect(status).to_contain_text("another tab or device")
    assert '"22"' in str(column("SELECT answers FROM saved_answers"))
    click(page, "Keep these")
    expect(status).to_contain_text("Saved, not submitted")
    laptops_box.fill("44")
    click(laptop, "Show those")
    expect(laptops_box).to_have_value("33")
    laptop.context.close()

    box.fill("55")
    with page.expect_navigation():
        click(page, "Sign out")
    assert page.evaluate("localStorage.length") == 0
    box, _ = open_problem(page, server)
    expect(box).to_have_value("55")

    # What an on-screen keyboard leaves of a phone, and then of a very small one.
    for height, is_pinned in ((400, True), (220, False)):
        page.set_viewport_size({"width": 375, "height": height})
        for label in ("Greatest moment", "Reaction at B"):
            page.get_by_label(label).focus()
            figure, focused = page.locator(".pinned").bounding_box(), page.get_by_label(label).bounding_box()
            assert max(0, figure["y"] + figure["height"]) <= focused["y"] <= height - focused["height"]
            assert (figure["y"] >= 0) == is_pinned
