"""The script that keeps a query or a reply until it is sent."""

from playwright.sync_api import expect

from tests.web.browsing import click
from tests.web.visitors import PASSWORD, code_of


def test_queries_and_replies_are_kept_until_they_are_sent(site, server, page):
    site().as_student("01").post("/student/hw/1/queries", part="By", question="Why?")
    server.start()
    page.goto(f"{server.address}/#{code_of('00')}")
    page.wait_for_url("**/student")
    page.goto(f"{server.address}/student/hw/1/queries")
    question = page.get_by_label("Why do you think")
    page.get_by_role("radio", name="(b)").check()
    question.fill("I rounded.")
    page.reload()
    expect(question).to_have_value("I rounded.")
    click(page, "Send the query")
    expect(page.get_by_text("Waiting for a reply")).to_be_visible()
    expect(question).to_have_value("")
    question.fill("Another thing")
    click(page, "Sign out")
    assert page.evaluate("sessionStorage.length") == 0

    page.goto(f"{server.address}/instructor/queries")
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_label("Password").press("Enter")
    click(page, "Queries")
    replies = page.get_by_label("Your reply")
    replies.first.fill("No.")
    replies.last.fill("Yes.")
    page.get_by_label("New mark").last.fill("0.5")
    click(page, "Send the reply")
    expect(replies).to_have_value("Yes.")
    expect(page.get_by_label("New mark")).to_have_value("0.5")
