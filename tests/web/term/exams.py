"""A timed quiz on the first beam, and a paper exam on the heavier. Each has 4 points."""

import re
from datetime import timedelta

from playwright.sync_api import expect
from sqlalchemy import update

from exgen.course.course import Course
from exgen.store.tables import Allowance, utc_now
from tests.courses import write
from tests.web.browsing import click, inspect_at_both_widths
from tests.web.term.people import (
    ASSISTANT,
    JOSE,
    ZOE,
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
    menu,
)


def set_a_quiz_with_extra_time(people):
    page = people.lecturer
    go(page, "Assignments", "New assignment")
    look(page, "new-assignment", under="Assignments")
    click(page, "Timed quiz")
    fill(page, {"Due": "2099-01-08T12:00", "Time limit": "30 min"})
    add_from_the_bank(page, "Fixed numbers")
    issue(page, students=5)
    click(page, "Continue")
    click(page, "José")
    fill(page, {"Extra time": "50%"})
    click(page, "Set the extra time")
    expect_text(page, "Allowed 45 min")


def pretend_that_it_started(minutes_ago):
    """The one thing that no page can do is to make time pass."""
    start = utc_now() - timedelta(minutes=minutes_ago)
    with Course.open().database.transaction() as session:
        session.execute(update(Allowance).where(Allowance.started_at.is_not(None)).values(started_at=start))


def run_out_of_time(people):
    phone = people.phone
    go(phone, "Assignments", "Read the rules and start")
    expect(phone.get_by_role("heading", name="You have 45 min")).to_be_visible()
    look(phone, "quiz-rules", under="Assignments")
    click(phone, "Start the clock")

    # The rest of the class would be out of time.
    pretend_that_it_started(minutes_ago=31)
    phone.reload()
    expect(phone.get_by_role("timer")).to_have_text(re.compile(r"^(14:00|(1[0-3]|\d):\d\d)$"))
    answer(phone, "20", "40")
    expect_notice(phone, "Saved, not submitted")
    look(phone, "quiz-running", under="Assignments")
    go(people.assistant, "Assignments")
    expect(people.assistant.get_by_role("listitem").filter(has_text="Quiz 1")).to_contain_text("0 of 5 students")
    click(people.assistant, "Quiz 1")
    click(people.assistant, "See who is sitting it")
    expect(cells_of(people.assistant, "José").first).to_contain_text("left")
    look_as_assistant(people.assistant, "sittings", under="Assignments")

    pretend_that_it_started(minutes_ago=45)
    phone.reload()
    expect(phone.get_by_role("region", name="Time limit")).to_contain_text("Time is up")
    expect(phone.get_by_role("button", name="Submit answers")).to_have_count(0)
    look(phone, "quiz-over", under="Assignments")
    go(people.lecturer, "Assignments")
    expect(people.lecturer.get_by_role("listitem").filter(has_text="Quiz 1")).to_contain_text("1 of 5 students")
    click(people.lecturer, "Quiz 1")
    click(people.lecturer, "José")
    expect_text(people.lecturer, "2 / 4")
    look(people.lecturer, "students-attempts", under="Assignments")


def set_a_hidden_paper_exam(people):
    page = people.lecturer
    go(page, "Assignments", "New assignment", "Paper exam")
    fill(page, {"Title": "Final exam", "Opens": "2099-01-15T09:00"})
    add_from_the_bank(page, "Heavier load")
    issue(page, students=5)
    click(page, "Continue")

    phone = people.phone
    go(phone, "Assignments")
    expect(phone.get_by_role("heading", name="Final exam")).to_have_count(0)
    phone.goto(f"{people.address}/student/exam1/marks")
    expect_text(phone, "You have no such assignment")
    inspect_at_both_widths(phone, "not-found")

    fill(page, {"Opens": "2020-01-15T09:00"})
    click(page, "Move the opening")
    go(phone, "Assignments")
    expect(phone.get_by_role("heading", name="Final exam")).to_be_visible()


def upload_and_release_the_marks(people):
    page = people.assistant
    go(page, "Assignments", "Final exam", "Upload answers")
    table = write("exam.csv", "student,1.By,1.Ay,1.M", f"{JOSE},30,60,100", f"{ZOE},30,60,120")
    page.get_by_label("CSV or Excel file").set_input_files(table)
    click(page, "Store the answers")
    expect_notice(page, "Stored 6 answers")
    expect(page.get_by_role("button", name="Undo")).to_have_count(0)
    look_as_assistant(page, "upload", under="Assignments")

    phone = people.phone
    go(phone, "Assignments")
    expect_text(phone, "Your marks will be here once they are released")
    go(people.lecturer, "Assignments", "Final exam", "Release the marks")
    go(phone, "Assignments", "See your marks")
    expect_text(phone, "2 / 4")
    look(phone, "exam-marks", under="Assignments")


def query_a_mark(people):
    phone = people.phone
    click(phone, "Query a mark")
    phone.get_by_role("radio", name="(c)").check()
    fill(phone, {"Why do you think": "My working has 60 × 2."})
    click(phone, "Send the query")
    expect_text(phone, "Waiting for a reply")

    page = people.assistant
    go(page, "Queries")
    expect(menu(page)).to_contain_text("1 waiting")
    expect_text(page, "My working has 60 × 2.")
    look_as_assistant(page, "queries", under="Queries")
    fill(page, {"Your reply": "The method earns half.", "New mark": "1"})
    click(page, "Send the reply")
    expect_text(page, "No query is waiting")
    go(page, "Assignments")
    look_as_assistant(page, "overview", under="Assignments")
    click(page, "Final exam")
    click(page, "José")
    expect_text(page, ASSISTANT)
    look_as_assistant(page, "students-attempts", under="Assignments")

    go(phone, "Assignments")
    expect_text(phone, "3 / 4")
    expect_text(phone, "New reply")
    look(phone, "home", under="Assignments")
    click(phone, "Your query")
    expect_text(phone, "The method earns half.")
    look(phone, "query", under="Assignments")
