"""The homework. Problem 1 is the heavier beam, for 6 points, and problem 2 is the other, for its own 4."""

from playwright.sync_api import expect

from tests.courses import column, pdf_text, stored_answers
from tests.web.browsing import click, downloaded
from tests.web.term.people import (
    JOSE,
    add_a_student,
    add_from_the_bank,
    answer,
    cells_of,
    expect_notice,
    expect_text,
    fill,
    go,
    issue,
    look,
    look_as_assistant,
)


def compose_a_draft(people):
    page = people.lecturer
    go(page, "Problem bank")
    page.get_by_role("searchbox").fill("propped point")
    click(page, "Search")
    page.get_by_role("checkbox", name="Propped cantilever under a point load").check()
    with page.expect_popup() as opened:
        click(page, "Preview Propped cantilever under a point load")
    expect(opened.value.get_by_role("heading", name="Compatibility")).to_be_visible()
    opened.value.wait_for_load_state()
    look(opened.value, "bank-preview", under="Problem bank")
    opened.value.close()
    look(page, "bank", under="Problem bank")
    click(page, "Add the ticked")

    fill(page, {"Short name": "hw", "Title": "Week one", "Due": "2099-01-01T12:00"})
    add_from_the_bank(page, "Fixed numbers")
    add_from_the_bank(page, "Heavier load")
    click(page, "Remove problem 1")
    click(page, "Move problem 2 up")
    page.get_by_label("points of problem 1").fill("6")
    click(page, "Save")
    expect(page.get_by_role("listitem")).to_contain_text(["Heavier load", "Fixed numbers"])
    expect_text(page, "10 points")
    look(page, "draft", under="Assignments")


def try_the_draft_as_a_student(people):
    page = people.lecturer
    click(page, "View as a student")
    answer(page, "30", "60", "120")
    click(page, "Submit answers")
    expect_text(page, "6 / 6")
    look(page, "draft-as-student", under="Assignments")
    assert stored_answers() == []
    click(page, "Worked solutions")
    look(page, "draft-preview", under="Assignments")
    click(page, "Back to the draft")

    sign_in_as_jose(people.phone, people)
    expect_text(people.phone, "Nothing has been set yet")


def sign_in_as_jose(page, people):
    page.goto(people.address)
    fill(page, {"Your code": people.codes[JOSE]})
    click(page, "Open my exercises")
    expect(page.get_by_role("banner")).to_contain_text("José")


def issue_and_print(people):
    page = people.lecturer
    issue(page, students=4)
    expect(page.get_by_role("alert")).to_contain_text("4 students share answers")
    look(page, "task", under="Assignments")
    click(page, "Continue")
    page.get_by_role("button", name="Make the PDFs").dblclick(delay=20)
    expect_notice(page, "ready")
    assert len(column("SELECT id FROM jobs")) == 2
    assert pdf_text(downloaded(page, "Download")).count("Week one") == 4


def take_in_a_latecomer(people):
    page = people.lecturer
    go(page, "Students", "Add a student")
    look(page, "new-student", under="Students")
    add_a_student(page, "Invented Latecomer", "2000001")
    go(page, "Assignments")
    expect(page.get_by_role("region", name="Latecomers")).to_contain_text("Invented Latecomer")
    look(page, "overview-latecomer", under="Assignments")
    click(page, "Issue what they lack")
    click(page, "Continue")
    go(page, "Assignments")
    expect_text(page, "0 of 5 students answered")
    expect(page.get_by_role("region", name="Latecomers")).to_have_count(0)


def type_on_a_phone_and_submit_on_a_laptop(people, laptop):
    phone = people.phone
    go(phone, "Assignments", "Problem 1")
    answer(phone, "30", "60", "120")
    expect_notice(phone, "Saved, not submitted")
    look(phone, "problem-typed", under="Assignments")
    assert stored_answers() == []

    sign_in_as_jose(laptop, people)
    click(laptop, "Saved, not submitted")
    expect(laptop.get_by_label("Greatest moment")).to_have_value("120")
    click(laptop, "Submit answers")
    expect_text(laptop, "6 / 6")
    click(laptop, "Next problem")
    # The first is 4 % too large, which loses its one point until the regrade.
    answer(laptop, "20.8", "40", "80")
    click(laptop, "Submit answers")
    expect_text(laptop, "3 / 4")
    look(laptop, "problem-marked", under="Assignments")
    click(laptop, "Your attempts")
    expect_text(laptop, "20.8")
    look(laptop, "attempts", under="Assignments")
    laptop.close()

    go(phone, "Assignments")
    expect_text(phone, "9 / 10")


def override_and_extend(people):
    page = people.lecturer
    go(page, "Assignments", "Week one")
    expect_text(page, "1 of 5 have answered")
    click(page, "Zoë")
    fill(page, {"Points": "0.5", "Reason": "A good sketch"})
    click(page, "Set the mark")
    expect_text(page, "0.5 / 10")
    fill(page, {"Until": "2099-02-01T12:00"})
    click(page, "Grant it")
    expect_notice(page, "until Sunday 1 February 2099")
    click(page, "Week one")
    expect(cells_of(page, "Zoë")).to_contain_text(["0.5", "extension"])
    look(page, "assignment", under="Assignments")
    click(page, "Edit the title and rules")
    look(page, "edit-rules", under="Assignments")
    click(page, "Week one")
    click(page, "Add, replace or change points")
    look(page, "edit-problems", under="Assignments")


def regrade_with_a_preview(people):
    page = people.lecturer
    go(page, "Assignments", "Week one", "Regrade problem 2")
    template = page.get_by_label("Correct an answer")
    template.fill(template.input_value().replace("Ry(B), unit: kN", "Ry(B), unit: kN, tolerance: 5%"))
    page.get_by_label("Never lower").check()
    look(page, "regrade", under="Assignments")
    click(page, "Preview whose marks move")
    expect_notice(page, "1 mark would change")
    click(page, "Continue")
    expect(cells_of(page, "José")).to_contain_text(["90 %", "100 %"])
    expect(cells_of(page, "Zoë")).to_have_count(0)
    expect_text(page, "You chose never to lower a mark")
    look(page, "regrade-preview", under="Assignments")
    go(people.phone, "Assignments")
    expect_text(people.phone, "9 / 10")

    click(page, "Apply it")
    expect_notice(page, "1 mark changed")
    go(people.phone, "Assignments")
    expect_text(people.phone, "10 / 10")


def read_the_report(people):
    page = people.assistant
    go(page, "Assignments", "Week one")
    look_as_assistant(page, "assignment", under="Assignments")
    click(page, "Make the report")
    expect_notice(page, "ready")
    click(page, "Continue")
    expect(page.get_by_role("heading", name="Commonest mistakes")).to_be_visible()
    look_as_assistant(page, "report", under="Assignments")
    click(page, "Week one")
    click(page, "View as Zoë")
    expect_text(page, "It is read-only")
    look_as_assistant(page, "as-student", under="Assignments")
