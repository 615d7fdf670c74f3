"""The template editor's script."""

from playwright.sync_api import expect

from tests.web.browsing import click
from tests.web.visitors import PASSWORD


def test_typing_is_previewed_tested_and_never_lost(site, server, page):
    server.start()
    page.goto(f"{server.address}/instructor/templates/new")
    page.get_by_label("Password").fill(PASSWORD)
    click(page, "Sign in")
    page.goto(f"{server.address}/instructor/templates/new")
    box = page.get_by_label("The template")
    starter = box.input_value()
    expect(page.locator("#variant")).to_contain_text("Worked solution")

    box.fill(starter.replace("topic:", "topik:"))
    expect(page.locator(".gutter .faulty")).to_have_text("3")
    page.get_by_role("link", name="Line 3").click()
    assert box.evaluate("box => box.selectionStart") == starter.index("topic:")

    edited = starter.replace("Beam with a point load", "A plank")
    box.fill(edited)
    expect(page.locator(".variant-title")).to_have_text("A plank")
    click(page, "Run the stress test")
    expect(page.locator("#report")).to_contain_text("It passed")

    warnings = []
    page.on("dialog", lambda dialog: warnings.append(dialog.type))
    page.reload()
    click(page, "Bring it back")
    assert box.input_value() == edited
    click(page, "Save")
    expect(page.get_by_text("Added the template my-beam.")).to_be_visible()
    assert warnings == ["beforeunload"]
