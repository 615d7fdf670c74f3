"""Another course, the totals, and next term."""

from playwright.sync_api import expect

from tests.web.browsing import click, inspect_at_both_widths
from tests.web.term.people import (
    ASSISTANT,
    JOSE,
    ZOE,
    add_a_student,
    cells_of,
    downloaded_rows,
    expect_notice,
    expect_text,
    fill,
    go,
    look,
    look_as_assistant,
)


def keep_a_second_course_apart(people):
    page = people.lecturer
    go(page, "Settings", "Your courses")
    fill(page, {"Title": "Dynamics", "Short name": "dynamics"})
    page.get_by_label("An empty course").check()
    click(page, "Continue")
    expect_notice(page, "Dynamics is ready")
    expect(page.get_by_role("link", name="Week one")).to_have_count(0)
    go(page, "Students", "Add a student")
    add_a_student(page, "Invented Outsider", "3000001")
    go(page, "Students")
    expect(page.get_by_role("rowheader")).to_have_text(["Invented Outsider"])

    # The lecturer passes from one to the other with no password.
    go(page, "Settings", "Your courses", "Statics")
    go(page, "Students")
    expect(page.get_by_role("rowheader")).to_have_count(5)
    expect(page.get_by_role("main")).not_to_contain_text("Outsider")
    go(page, "Settings", "Your courses", "Dynamics")
    expect_text(page, "Nothing has been issued yet")
    go(page, "Settings", "Your courses", "Statics")

    dynamics = f"{people.address}/c/dynamics"
    people.phone.goto(f"{dynamics}/student")
    fill(people.phone, {"Your code": people.codes[JOSE]})
    click(people.phone, "Open my exercises")
    expect(people.phone.get_by_role("alert")).to_contain_text("code")
    people.assistant.goto(f"{dynamics}/instructor")
    fill(people.assistant, {"Username": "helper", "Password": people.assistants_password})
    click(people.assistant, "Sign in")
    expect(people.assistant.get_by_role("alert")).to_contain_text("password")
    inspect_at_both_widths(people.assistant, "sign-in-refused")
    people.assistant.goto(f"{people.address}/instructor")


def weigh_the_term(people):
    page = people.lecturer
    go(page, "Term")
    page.get_by_text("Change the weights").click()
    fill(page, {"Week one": "20", "Quiz 1": "30", "Final exam": "50"})
    click(page, "Save the weights")
    # His total is (20 × 100 + 30 × 50 + 50 × 75) / 100.
    expect(cells_of(page, "José")).to_have_text(["72.5", "100.0", "50.0", "75.0"])
    # Her quiz does not count yet, so hers is (20 × 5 + 50 × 100) / 70.
    expect(cells_of(page, "Zoë")).to_have_text(["72.9", "5.0", "not due", "100.0"])
    expect(cells_of(page, "Latecomer")).to_have_text(["0.0", "not due", "not due", "missing"])
    # These are (72.5 + 72.86) / 5, 105 / 2, 50 / 1 and 175 / 5.
    expect(cells_of(page, "Class mean")).to_have_text(["29.1", "52.5", "50.0", "35.0"])
    look(page, "term", under="Term")
    click(page, "José")
    expect_text(page, "72.5 % so far")
    look(page, "student", under="Students")
    click(page, "Erase them")
    look(page, "erase", under="Students")

    go(people.assistant, "Term")
    expect(cells_of(people.assistant, "José").first).to_have_text("72.5")
    look_as_assistant(people.assistant, "term", under="Term")


def download_the_gradebooks(people):
    page = people.lecturer
    go(page, "Assignments")
    look(page, "overview", under="Assignments")
    page.get_by_label("Gradebook for").select_option("csv")
    click(page, "Download the gradebook")
    rows = downloaded_rows(page, "Download the gradebook")
    headings = ("Week one", "Quiz 1", "Final exam", "Weighted total (%)")
    marks = {row["Student ID"]: [row[heading] for heading in headings] for row in rows}
    assert len(marks) == 5
    assert marks[JOSE] == ["10", "2", "3", "72.5"]
    assert marks[ZOE] == ["0.5", "", "4", "72.86"]

    go(page, "Assignments", "Week one")
    page.get_by_label("Gradebook for").select_option("canvas")
    click(page, "Download the gradebook")
    look(page, "gradebook", under="Assignments")
    rows = downloaded_rows(page, "Download the gradebook")
    (joses,) = [row for row in rows if row["SIS User ID"] == JOSE]
    assert list(joses.values())[-2:] == ["CE301 Section A", "10"]


def read_who_did_what(people):
    page = people.lecturer
    go(page, "Settings", "History")
    look(page, "history", under="Settings")
    doers = {
        "A good sketch": "Instructor",
        "Problem 2 regraded": "Instructor",
        "exam.csv": ASSISTANT,
        "Marks are released": "Instructor",
        "1.M set to 1 of 2": ASSISTANT,
    }
    for deed, doer in doers.items():
        expect(page.get_by_role("listitem").filter(has_text=deed)).to_contain_text(doer)


def back_up(people):
    page = people.lecturer
    go(page, "Settings", "Backups", "Make a backup", "Continue")
    expect(page.get_by_role("link", name="Restore the backup")).to_have_count(1)
    look(page, "backups", under="Settings")
    click(page, "Restore the backup")
    look(page, "restore", under="Settings")


def copy_to_next_term(people):
    page = people.lecturer
    go(page, "Settings", "Your courses")
    fill(page, {"Title": "Statics, summer", "Short name": "summer", "Or weeks later": "26"})
    look(page, "courses", under="Settings")
    click(page, "Continue")
    # 182 days on, it is still at noon, though the clocks have gone forward.
    expect(cells_of(page, "Week one")).to_have_text(["Thu 1 Jan 2099, 12:00", "Thu 2 Jul 2099, 12:00"])
    look(page, "course-copy", under="Settings")
    click(page, "Make the copy")
    expect(page.get_by_role("banner")).to_contain_text("Statics, summer")
    expect(page.get_by_role("heading", name="Drafts 3")).to_be_visible()
    look(page, "overview-copied", under="Assignments")
    click(page, "Week one")
    expect(page.get_by_label("Due Times are in")).to_have_value("2099-07-02T12:00")
    expect(page.get_by_role("listitem")).to_contain_text(["Heavier load", "Fixed numbers"])
    expect_text(page, "10 points")
    go(page, "Students")
    expect(page.get_by_role("heading", name="0 students")).to_be_visible()
