"""Before the term begins."""

import re
from pathlib import Path

from playwright.sync_api import expect

from tests.courses import CASES, FIXED
from tests.web.browsing import click, inspect_at_both_widths
from tests.web.term.people import ASSISTANT, JOSE, downloaded_rows, expect_notice, expect_text, fill, go, look, menu
from tests.web.visitors import code_of

# With 90 kN at 2 m of 6, By = 30, Ay = 60 and M = 120. Like the first, its parts have 1, 1 and 2 points.
HEAVIER = FIXED.replace("id: fixed", "id: heavier").replace("Fixed numbers", "Heavier load").replace("-60", "-90")


def sign_in_and_name_the_course(people):
    page = people.lecturer
    page.goto(people.address)
    inspect_at_both_widths(page, "sign-in-student")
    click(page, "I teach this course")
    inspect_at_both_widths(page, "sign-in-staff")
    printed = re.search(r"password is (\S+)\.", Path("server.log").read_text())
    fill(page, {"Password": printed[1]})
    click(page, "Sign in")
    look(page, "overview-empty", under="Assignments")

    go(page, "Settings")
    fill(page, {"Title": "Statics"})
    page.get_by_label("Time zone").select_option("Europe/London")
    look(page, "settings", under="Settings")
    click(page, "Save the settings")
    expect(page.get_by_role("banner")).to_contain_text("Statics")


def upload_the_class_list(people):
    page = people.lecturer
    go(page, "Assignments", "uploading your class list")
    page.get_by_label("CSV or Excel file").set_input_files(CASES / "rosters" / "canvas-gradebook.csv")
    click(page, "Import")
    expect_notice(page, "4 added")
    look(page, "roster", under="Students")
    people.codes = {row["Student ID"]: row["Code"] for row in downloaded_rows(page, "Download their links")}
    assert people.codes[JOSE].replace("-", "") == code_of(JOSE)


def take_on_an_assistant(people):
    page = people.lecturer
    go(page, "Settings", "Staff")
    fill(page, {"Full name": ASSISTANT, "Username": "helper"})
    click(page, "Make the account")
    people.assistants_password = page.get_by_role("status").get_by_role("code").inner_text()
    look(page, "staff", under="Settings")

    page = people.assistant
    page.goto(f"{people.address}/instructor")
    fill(page, {"Username": "helper", "Password": people.assistants_password})
    click(page, "Sign in")
    expect(menu(page).get_by_role("link")).to_have_text(["Assignments", "Term", "Queries"])
    click(page, ASSISTANT)
    expect_text(page, "an assistant")
    inspect_at_both_widths(page, "account")


def write_two_templates(people):
    page = people.lecturer
    for name, text, greatest_moment in (("fixed", FIXED, "80"), ("heavier", HEAVIER, "120")):
        go(page, "Problem bank", "Write a template")
        page.get_by_label("The template").fill(text)
        expect(page.get_by_role("row", name="(c) M")).to_contain_text(f"{greatest_moment} kN·m")
        click(page, "Save")
        expect_notice(page, f"Added the template {name}.")
    look(page, "editor", under="Problem bank")
