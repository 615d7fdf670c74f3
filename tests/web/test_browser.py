"""A student's journey in Chromium."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.courses import FIXED, pdf_text, scores, stored_answers, write
from tests.trusses import OPEN_QUESTIONS, TRUSS
from tests.web.browsing import DESKTOP, PHONE, click, downloaded, inspect
from tests.web.visitors import FAR_OFF, MORE_PARTS, PASSWORD, code_of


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


def test_the_keyboard_reaches_only_the_equations_that_scroll(site, server, page):
    server.start()
    page.goto(f"{server.address}/instructor")
    page.get_by_label("Password").fill(PASSWORD)
    click(page, "Sign in")
    page.goto(f"{server.address}/instructor/bank/three-hinged-parabolic-arch")
    inspect(page, "wide-equation")
    assert 0 < page.locator(".equation[tabindex]").count() < page.locator(".equation").count()
