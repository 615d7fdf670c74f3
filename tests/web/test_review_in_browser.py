"""Reviewing scanned boxes on the keyboard alone."""

import io

from PIL import Image

from tests.web.browsing import inspect_at_both_widths
from tests.web.instructor.test_review import REVIEW, assistant, left, marks, scan  # noqa: F401
from tests.web.visitors import PASSWORD

# Longer than the page makes a reviewer look at a box.
MILLISECONDS_TO_LOOK = 400


def look(page):
    page.wait_for_load_state()
    page.wait_for_timeout(MILLISECONDS_TO_LOOK)


def press(page, key):
    with page.expect_navigation():
        page.keyboard.press(key)
    look(page)


def test_boxes_are_settled_by_keys_and_never_unseen(assistant, server, page):  # noqa: F811
    picture = io.BytesIO()
    Image.new("L", (320, 100), 220).save(picture, "PNG")
    scan({"By": "28", "Ay": "7", "M": "3", "V": ""}, crop=picture.getvalue())
    scan({"Mx": "x"}, student="01", crop=b"a picture that cannot load")
    server.start()
    page.goto(server.address)
    token = page.locator("[name=token]").first.get_attribute("value")
    page.request.post(f"{server.address}/instructor-sign-in", form={"token": token, "password": PASSWORD})
    page.goto(server.address + REVIEW)
    inspect_at_both_widths(page, "review")
    page.reload()
    look(page)
    page.keyboard.type("20")
    press(page, "Enter")
    press(page, "Enter")
    press(page, "Alt+n")
    inspect_at_both_widths(page, "review-diagram")
    press(page, "Alt+a")
    page.keyboard.press("Enter")
    look(page)
    assert left() == ["Mx"]
    marked = marks()
    assert [marked[part].answer for part in ("By", "Ay", "M")] == ["20", "7", ""]
    assert marked["V"].points == marked["V"].out_of
