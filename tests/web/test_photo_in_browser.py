"""A student on a phone photographs their page, corrects a reading and submits. By = 20, Ay = 40 and M = 80."""

from pathlib import Path

from playwright.sync_api import expect

from exgen.scanning.extra import can_scan
from tests.courses import FIXED, needs, stored_answers, write
from tests.web.browsing import click, downloaded, inspect
from tests.web.visitors import FAR_OFF, MORE_PARTS, code_of


def test_a_photograph_is_checked_and_submitted(site, course, server, page):
    needs(can_scan(), "the extra exgen[scan] is not installed")
    from tests.scanning.paper import Hand, photographed, written

    write("drawn.yaml", FIXED.replace("id: fixed", "id: drawn") + MORE_PARTS)
    course(f"assign {write('paper.yaml', 'name: paper', 'title: On paper', 'problems: [drawn.yaml]', FAR_OFF)}")
    site().as_student("00").post("/student/paper/1", p0="19")
    server.start()
    page.goto(f"{server.address}/#{code_of('00')}")
    page.wait_for_url("**/student")
    click(page, "Answer on paper")
    inspect(page, "photo-start")
    pdf = Path(downloaded(page, "Download your answer pages"))
    first_page, *_ = written(pdf, {"1:By": "20", "1:Ay": "41", "1:M": "80"}, Hand(1))
    photographed(first_page, 1).save("page.jpg")
    page.get_by_label("Choose a file").set_input_files("page.jpg")

    expect(page.get_by_role("heading", name="Check your answers")).to_be_visible()
    expect(page.get_by_label("Reaction at B")).to_have_value("20")
    page.get_by_label("Reaction at A").fill("40")
    page.get_by_label("Greatest moment").fill("80")
    page.get_by_label("Greatest moment").press("Enter")
    page.get_by_label("Hand in this picture").check()
    page.reload()
    expect(page.get_by_text("Read as 40 kN")).to_be_visible()
    expect(page.get_by_text("replaces the answer that you submitted before: 19")).to_be_visible()
    inspect(page, "photo-check")
    assert stored_answers() == ["19"]

    page.get_by_role("button", name="Submit").dblclick()
    expect(page.get_by_text("Staff will mark what you handed in")).to_be_visible()
    inspect(page, "photo-receipt")
    assert stored_answers() == ["19", "20", "40", "80"]
