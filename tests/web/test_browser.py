"""Whole journeys in Chromium."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.courses import CASES, FIXED, column, pdf_text, scores, stored_answers, write
from tests.trusses import OPEN_QUESTIONS, TRUSS
from tests.web.browsing import DESKTOP, PHONE, click, downloaded, inspect, inspect_at_both_widths
from tests.web.visitors import FAR_OFF, MORE_PARTS, code_of


@pytest.mark.parametrize("screen", [PHONE, DESKTOP], ids=["phone", "desktop"])
def test_a_students_journey(course, server, page, screen):
    page.set_viewport_size(screen)
    write("fixed.yaml", FIXED + MORE_PARTS)
    write("truss.yaml", TRUSS + OPEN_QUESTIONS)
    write("hw.yaml", f"name: hw\ntitle: Homework\nproblems: [fixed.yaml, truss.yaml]\n{FAR_OFF}")
    course("assign hw.yaml")
    server.start()
    page.goto(server.address)
    inspect(page, "sign-in")
    page.goto(f"{server.address}/#{code_of('00')}")
    expect(page.get_by_role("heading", name="Homework")).to_be_visible()
    assert "Fixed numbers" in pdf_text(downloaded(page, "Download your sheet"))
    click(page, "Problem 1")

    # By keyboard alone.
    page.get_by_label("Reaction at B").focus()
    for text in ("25000 N up", "35", "100 metres", "35", "35", "Con", "-25", "-25", "Con", " ", "25(6-x)"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    expect(page.locator("#p0-echo")).to_have_text("Read as 25 kN (up)")
    expect(page.locator("#p2-echo")).to_contain_text("does not fit")
    page.reload()
    expect(page.get_by_label("Reaction at B")).to_have_value("25000 N up")
    page.get_by_label("Reaction at B").press("Enter")
    expect(page.get_by_label("Reaction at A")).to_be_focused()
    page.get_by_label("(f) Moment").press("Enter")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("cost no attempt")
    inspect(page, "unreadable")
    page.get_by_label("Greatest moment").fill("100")
    page.get_by_role("button", name="Submit answers").dblclick()
    expect(page.locator(".verdict")).to_have_text(["Wrong", "Carried", "Carried", "Carried", "Correct", "Carried"])
    expect(page.locator("#status")).to_contain_text("1 of 2 attempts left")
    assert (len(stored_answers()), scores(course)[0]) == (6, 6)
    inspect(page, "problem")
    page.get_by_label("Reaction at B").fill("20")
    page.reload()
    expect(page.locator("#p0-verdict")).to_have_text("Not sent yet.")
    expect(page.locator(".verdict")).to_have_count(5)
    page.get_by_label("Reaction at B").fill("")
    with page.expect_navigation():
        click(page, "Submit answers")
    expect(page.get_by_label("Reaction at B")).to_have_value("25000 N up")

    grip, outline = page.locator(".grip").first, page.locator(".area").first.get_attribute("d")
    grip.hover()
    page.mouse.down()
    page.mouse.move(grip.bounding_box()["x"] + 9, grip.bounding_box()["y"] + 18 + 36)
    page.mouse.up()
    assert float(page.locator("[name=p3_0_first]").input_value()) == pytest.approx(17.5, abs=1.5)
    assert page.locator(".area").first.get_attribute("d") != outline

    click(page, "Next problem")
    page.get_by_label("AD, in kN").fill("50 C")
    page.get_by_label("Why is BD there?").fill("It braces\nthe tie.")
    page.reload()
    expect(page.get_by_label("Why is BD there?")).to_have_value("It braces\nthe tie.")
    click(page, "Submit answers")
    expect(page.locator(".verdict")).to_have_text(["Correct", "Awaiting marking", "Awaiting marking"])
    expect(page.locator(".edited")).to_have_count(0)
    inspect(page, "table")

    course("release hw")
    click(page, "Problem 1")
    click(page, "See the worked solution")
    expect(page.get_by_text("80 kN·m (sagging)")).to_be_visible()
    inspect(page, "solution")
    click(page, "Assignments")
    inspect(page, "home")
    click(page, "Practice")
    inspect(page, "topics")
    click(page, "Zero-force bars of a roof truss")
    page.get_by_label("AF", exact=True).check()
    click(page, "Check")
    expect(page.locator(".verdict")).to_have_text(["Wrong"])
    inspect(page, "practice")
    click(page, "Sign out")
    expect(page.get_by_label("Your code")).to_be_visible()
    assert code_of("00")[4:] not in Path("server.log").read_text().replace("-", "") + page.url


def test_an_instructors_journey(exgen, server, page):
    """It is made on a phone, and each page is inspected at both widths."""
    exgen("init .")
    server.start()
    page.goto(f"{server.address}/instructor")
    page.get_by_label("Password").fill(re.search(r"password is (\S+)\.", Path("server.log").read_text())[1])
    click(page, "Sign in")
    click(page, "uploading your class list")
    page.get_by_label("CSV or Excel file").set_input_files(CASES / "rosters" / "canvas-gradebook.csv")
    click(page, "Import")
    expect(page.get_by_role("status")).to_contain_text("4 added")
    inspect_at_both_widths(page, "roster")
    assert code_of("0012345") in downloaded(page, "Download their links").read_text(encoding="utf-8").replace("-", "")

    click(page, "Problem bank")
    page.get_by_role("searchbox").fill("propped point")
    click(page, "Search")
    page.get_by_label("Propped cantilever under a point load").check()
    with page.expect_popup() as preview:
        click(page, "Preview Propped cantilever under a point load")
    expect(preview.value.get_by_role("heading", name="Compatibility")).to_be_visible()
    inspect_at_both_widths(page, "bank")
    click(page, "Add the ticked")
    for label, text in (("Short name", "hw"), ("Title", "Week one"), (re.compile(r"^\s*Due"), "2099-01-01T12:00")):
        page.get_by_label(label).fill(text)
    inspect_at_both_widths(page, "draft")
    click(page, "Issue to the class")
    expect(page.get_by_role("status")).to_contain_text("Issued to 4 students")
    inspect_at_both_widths(page, "job")
    click(page, "Continue")
    page.get_by_role("button", name="Make the PDFs").dblclick(delay=20)
    expect(page.get_by_role("status")).to_contain_text("ready")
    assert len(column("SELECT id FROM jobs")) == 2
    assert pdf_text(downloaded(page, "Download")).count("Week one") == 4

    page.goto(f"{server.address}/instructor/assignments/hw")
    right = exgen("key hw --student 0012345 --json")[2]["value"]
    click(page, "Upload answers")
    page.get_by_label("CSV or Excel file").set_input_files(
        write("a.csv", f"student,1.By\n0012345,{right * 1.04:.6f}\n")
    )
    click(page, "Store the answers")
    inspect_at_both_widths(page, "answers")
    click(page, "Week one")
    expect(page.get_by_text("1 of 4 have answered")).to_be_visible()
    inspect_at_both_widths(page, "assignment")
    click(page, "José")
    page.get_by_label("Points").fill("0.5")
    page.get_by_label("Reason").fill("A good sketch")
    click(page, "Set the mark")
    page.get_by_label("Until").fill("2099-02-01T12:00")
    click(page, "Grant it")
    expect(page.get_by_role("status")).to_contain_text("until Sunday 1 February 2099")
    inspect_at_both_widths(page, "student")

    click(page, "Week one")
    click(page, "Regrade problem 1")
    text = page.locator("textarea")
    text.fill(text.input_value().replace("unit: kN, points: 2", "unit: kN, points: 2, tolerance: 5%"))
    page.get_by_label("Never lower").check()
    inspect_at_both_widths(page, "regrade")
    click(page, "Preview whose marks move")
    expect(page.get_by_role("status")).to_contain_text("1 mark would change")
    click(page, "Continue")
    expect(page.get_by_role("row", name="José")).to_contain_text("2.5")
    assert scores(exgen)[0] == 0.5
    inspect_at_both_widths(page, "changes")
    click(page, "Apply it")
    expect(page.get_by_role("status")).to_contain_text("1 mark changed")
    assert scores(exgen)[0] == 2.5
    click(page, "Continue")
    page.get_by_label("Gradebook for").select_option("canvas")
    click(page, "Download the gradebook")
    inspect_at_both_widths(page, "gradebook")
    assert (
        downloaded(page, "Download the gradebook").read_text(encoding="utf-8").splitlines()[2].endswith("Section A,2.5")
    )
    page.go_back()
    click(page, "Make the report")
    expect(page.get_by_role("status")).to_contain_text("ready")
    click(page, "Continue")
    expect(page.get_by_role("heading", name="Commonest mistakes")).to_be_visible()
    inspect_at_both_widths(page, "report")
    click(page, "Assignments")
    inspect_at_both_widths(page, "overview")
