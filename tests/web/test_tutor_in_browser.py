"""A beam, a truss and a force-method problem, taken through the tutor in Chromium at a phone's width."""

from playwright.sync_api import expect

from tests.courses import FIXED, scores, write
from tests.web.browsing import click, inspect, inspect_at_both_widths
from tests.web.visitors import code_of

# A 3-4-5 roof under 60 kN: each rafter carries 30 × 5/3 in compression, and the tie 30 × 4/3.
TRUSS = """id: roof
title: Roof
topic: trusses
method: joints
structure:
  joints: {A: [0, 0], B: [8, 0], C: [4, 3]}
  bars: [AB, AC, BC]
  supports: {A: pin, B: roller}
  loads: [{joint: C, fy: -60}]
statement: Solve it.
parts:
  BC: {ask: Force in BC, answer: N(BC), unit: kN}
  AB: {ask: Force in AB, answer: N(AB), unit: kN}
"""
# With P = 32 at the middle of L = 6: 5PL³/48 = 720, L³/3 = 72, and the prop takes 5P/16.
PROPPED = """id: propped
title: Propped cantilever
topic: force-method
method: force-method
redundants: [Ry(B)]
structure:
  joints: {A: [0, 0], B: [6, 0]}
  members: [AB]
  supports: {A: fixed, B: roller}
  loads: [{member: AB, at: 3, fy: -32}]
statement: Solve it.
parts:
  By: {ask: Reaction at B, answer: Ry(B), unit: kN}
  MA: {ask: Fixing moment at A, answer: Rm(A), unit: kN*m}
"""


def tick(tab, place, *options):
    for option in options:
        tab.get_by_role("group", name=place).get_by_label(option).click()


def send(tab, button):
    with tab.expect_navigation():
        tab.get_by_role("button", name=button).click()


def enter(tab, *texts):
    """By keyboard, into the boxes that are still open."""
    boxes = tab.locator(".current input[type=text]:enabled")
    expect(boxes).to_have_count(len(texts))
    boxes.first.focus()
    for text in texts:
        tab.keyboard.press("ControlOrMeta+a")
        tab.keyboard.type(text)
        tab.keyboard.press("Tab")
    with tab.expect_navigation():
        tab.keyboard.press("Enter")


def through_the_beam(tab):
    tick(tab, "support A", "A vertical force", "A couple")
    send(tab, "Check the free body")
    expect(tab.locator(".option:has(.verdict)")).to_have_text(["A couple Surplus", "A vertical force Missing"])
    inspect_at_both_widths(tab, "tutor-free-body")
    tick(tab, "support A", "A couple", "A horizontal force")
    tab.get_by_role("group", name="support B").get_by_label("A vertical force").press("Space")
    send(tab, "Check the free body")
    enter(tab, "20 kN up", "20")
    expect(tab.locator(".current .verdict")).to_have_text(["Correct", "Wrong"])
    inspect_at_both_widths(tab, "tutor-values")
    enter(tab, "40000 N")
    tick(tab, "cut face", "across the member", "A bending moment")
    send(tab, "Check the free body")
    enter(tab, "40", "40x")
    send(tab, "Show this step, for 25 %")
    enter(tab, "80")


def through_the_truss(tab):
    tick(tab, "support A", "A horizontal force", "A vertical force")
    tick(tab, "support B", "A vertical force")
    send(tab, "Check the free body")
    enter(tab, "0", "30", "30")
    tick(tab, "cut bars at B", "bar AB", "bar BC")
    inspect(tab, "tutor-joint")
    send(tab, "Check the free body")
    enter(tab, "5", "50 C", "40")


def through_the_force_method(tab):
    enter(tab, "720/EI down")
    enter(tab, "72")
    enter(tab, "10")
    tick(tab, "support A", "A vertical force", "A couple")
    tick(tab, "support B", "A vertical force")
    send(tab, "Check the free body")
    enter(tab, "36 anticlockwise", "22")


def test_three_problems_through_the_tutor(course, server, page):
    problems = [write("fixed.yaml", FIXED), write("roof.yaml", TRUSS), write("propped.yaml", PROPPED)]
    write("hw.yaml", "name: hw", f"problems: [{', '.join(problems)}]", "tutor: true", "step_cost: 25%")
    course("assign hw.yaml")
    server.start()
    page.goto(f"{server.address}/#{code_of('00')}")
    click(page, "Problem 1")
    for number, work in enumerate((through_the_beam, through_the_truss, through_the_force_method), 1):
        page.goto(f"{server.address}/student/hw/{number}")
        click(page, "Work through it")
        work(page)
        expect(page.get_by_role("heading", name="You have reached the end")).to_be_visible()
    inspect(page, "tutor-end")
    page.goto(f"{server.address}/student/hw/1")
    page.get_by_label("Greatest moment").fill("80")
    send(page, "Submit answers")
    expect(page.locator("#p2-verdict")).to_contain_text("25 % off")
    assert scores(course)[0] == 1.5
