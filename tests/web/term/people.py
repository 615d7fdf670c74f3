"""Who takes part in the term, and what several of its steps do."""

import csv
import re
from dataclasses import dataclass, field

from playwright.sync_api import Page, expect

from tests.web.browsing import click, downloaded, inspect_at_both_widths

JOSE = "0012345"
ZOE = "1034567"
ASSISTANT = "Invented Assistant"
PARTS = ("Reaction at B", "Reaction at A", "Greatest moment")


@dataclass
class People:
    """Each has a browser of their own, and the `phone` is José's. The rest is filled in as the term goes on."""

    address: str
    lecturer: Page
    assistant: Page
    phone: Page
    codes: dict[str, str] = field(default_factory=dict)
    assistants_password: str = ""


def menu(page):
    return page.get_by_role("navigation", name="Main")


def go(page, section, *names):
    """Chooses from the menu, and then follows the links or buttons named."""
    menu(page).get_by_role("link", name=section).click()
    page.wait_for_load_state()
    for name in names:
        click(page, name)


def look(page, name, under):
    """Inspects a page, and checks which entry of the menu it is `under`."""
    expect(menu(page).locator("[aria-current]")).to_contain_text([under])
    inspect_at_both_widths(page, name)


def look_as_assistant(page, name, under):
    """Every link that an assistant is shown must also let them in."""
    look(page, f"assistant-{name}", under)
    links = page.get_by_role("link").evaluate_all("links => links.map(link => link.href.split('#')[0])")
    assert [link for link in set(links) if not page.request.get(link).ok] == []


def fill(page, texts):
    """Each box is known by how its label begins."""
    for label, text in texts.items():
        page.get_by_label(re.compile(rf"^\s*{re.escape(label)}")).fill(text)


def answer(page, *texts):
    for label, text in zip(PARTS, texts, strict=False):
        page.get_by_label(label).fill(text)


def expect_notice(page, text):
    """It waits for a task to end, too."""
    expect(page.get_by_role("status").filter(has_text=text)).to_be_visible()


def expect_text(page, text):
    expect(page.get_by_role("main")).to_contain_text(text)


def cells_of(page, heading):
    return page.get_by_role("row").filter(has_text=heading).get_by_role("cell")


def downloaded_rows(page, name):
    with downloaded(page, name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def add_from_the_bank(page, title):
    click(page, "Add from the bank")
    page.get_by_role("checkbox", name=title).check()
    click(page, "Add the ticked")
    expect_notice(page, "Added 1 problem.")


def issue(page, students):
    click(page, "Issue to the class")
    expect_notice(page, f"Issued to {students} students")


def add_a_student(page, name, number):
    fill(page, {"Name": name, "Student number": number})
    click(page, "Add the student")
