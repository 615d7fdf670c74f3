"""The editor of a frame's diagram, in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.courses import scores, write
from tests.web.browsing import DESKTOP, PHONE, click, inspect
from tests.web.visitors import FAR_OFF, code_of

# M is 0 at A, 125/8 × 4 = 62.5 at B, and 0 from C on. The beam bulges to its positive side, which is below.
PORTAL = """id: portal
title: A portal
topic: beams
structure:
  joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
  members: [AB, BC, CD]
  supports: {A: pin, D: roller}
  loads: [{joint: B, fx: 15.625}, {member: BC, w: -12}]
statement: Analyse the frame.
parts:
  M: {ask: Bending moment diagram, kind: diagram, answer: M}
"""


def centre_of(shape):
    box = shape.bounding_box()
    return complex(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def drag(tab, grip, step):
    grip.hover()
    end = centre_of(grip) + step
    tab.mouse.down()
    tab.mouse.move(end.real, end.imag)
    tab.mouse.up()


def swipe(tab, grip, step):
    """With a finger, which must move the handle and not the page."""
    grip.scroll_into_view_if_needed()
    start = centre_of(grip)
    device = tab.context.new_cdp_session(tab)
    for event, share in (("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1)):
        point = start + share * step
        device.send("Input.dispatchTouchEvent", {"type": event, "touchPoints": [{"x": point.real, "y": point.imag}]})
    device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


@pytest.mark.parametrize(("screen", "move"), [(PHONE, swipe), (DESKTOP, drag)], ids=["phone", "desktop"])
def test_a_frames_diagram_is_typed_and_dragged(course, server, page, screen, move):
    page.set_viewport_size(screen)
    write("portal.yaml", PORTAL)
    course(f"assign {write('hw.yaml', 'name: hw', 'problems: [portal.yaml]', FAR_OFF)}")
    server.start()
    page.goto(f"{server.address}/#{code_of('00')}")
    click(page, "Problem 1")

    # By keyboard alone. The first parabola in the list bulges to the positive side.
    page.locator("[name=p0_0_first]").focus()
    for text in ("125/8", "62.5", "L", "62.5", "0", "P", "0", "0", "Con"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    expect(page.locator("#p0-echo")).to_contain_text(
        "Read as 15.63 to 62.5, linear | 62.5 to 0, parabolic, bulging to +"
    )
    handles = page.locator(".handle")
    column = centre_of(page.locator(".axis").first).real
    foot, head = (centre_of(handles.nth(index)).real - column for index in (0, 1))
    assert head > 0
    assert foot == pytest.approx(head / 4, abs=0.5)

    grips = page.locator(".grip")
    move(page, grips.first, -foot)
    expect(page.locator("[name=p0_0_first]")).to_have_value("0")
    move(page, grips.nth(4), -40j)
    expect(page.locator("[name=p0_1_shape]")).to_have_value("parabolic -")
    click(page, "Submit answers")
    expect(page.locator("#p0-verdict")).to_contain_text("bulges the wrong way in BC")
    move(page, grips.nth(4), 40j)
    expect(page.locator("[name=p0_1_shape]")).to_have_value("parabolic +")
    click(page, "Submit answers")
    expect(page.locator(".verdict")).to_have_text(["Correct"])
    inspect(page, "frame")
    assert scores(course)[0] == 1
