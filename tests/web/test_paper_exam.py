"""An exam on paper, from printing to the gradebook. By = 20, Ay = 40 and M = 80, and M is worth two points of six."""

import csv
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect

from exgen.acting import Actor, acting
from exgen.api import open_course
from tests.courses import FIXED, write
from tests.scanning.paper import CrossedOut, Hand, as_pdf, copied, photographed, written
from tests.web.browsing import DESKTOP, click, downloaded, inspect_at_both_widths
from tests.web.test_review_in_browser import look, press
from tests.web.visitors import PASSWORD, code_of

MORE_PARTS = """  ok: {ask: 'Is it stable?', kind: choice, answer: stable()}
  V: {ask: Shear force diagram, kind: diagram, answer: V}
"""
SCRIPTS = {
    "00": {"1:By": "20", "1:Ay": "40", "1:M": "80", "1:ok": "yes"},
    # The first is wrong, and the others follow from it: 60 − 25 = 35, and 35 × 2 = 70.
    "01": {"1:By": "25", "1:Ay": "35", "1:M": "70", "1:ok": "no"},
    "02": {"1:By": CrossedOut("20"), "1:Ay": CrossedOut("48", instead="40")},
}


def print_and_sit(tab):
    """Gives the files that come back: a copier's, out of order, and a photograph."""
    tab.locator("[name=packing]").select_option("zip")
    tab.get_by_label("With answer pages").check()
    click(tab, "Make the PDFs")
    expect(tab.get_by_role("status")).to_contain_text("The file is ready")
    with zipfile.ZipFile(downloaded(tab, "Download")) as printed:
        printed.extractall("printed")
    pages = [written(f"printed/{student}.pdf", values, Hand(3))[0] for student, values in SCRIPTS.items()]
    Path("stack.pdf").write_bytes(as_pdf([copied(pages[1], 1), copied(pages[0], 2)]))
    photographed(pages[2], 3).save("phone.jpg")
    return ["stack.pdf", "phone.jpg"]


def scores_in_gradebook(tab, address):
    reply = tab.request.get(f"{address}/instructor/gradebook?name=exam&anyway=true")
    return [row["Score"] and float(row["Score"]) for row in csv.DictReader(reply.text().splitlines())]


def review(tab, student, part):
    """Does what an assistant would, who sees this box."""
    if part == "V":
        press(tab, "Alt+a" if student == "00" else "Alt+n")
    elif student == "02":
        expect(tab.get_by_text("crossed out")).to_be_visible()
        tab.keyboard.type("40" if part == "Ay" else "")
        press(tab, "Enter" if part == "Ay" else "Alt+n")
    else:
        expect(tab.get_by_label("What is written").first).to_have_value(SCRIPTS[student][f"1:{part}"])
        press(tab, "Enter")


@pytest.mark.filterwarnings("ignore:problem 1 has too few variants")
def test_an_exam_goes_from_the_printer_to_the_gradebook(site, course, server, new_device):
    write("drawn.yaml", FIXED.replace("id: fixed", "id: drawn") + MORE_PARTS)
    write("exam.yaml", "name: exam", "title: Exam", "problems: [drawn.yaml]", "online: false")
    with acting(Actor("Invented Lecturer")):
        open_course().assign("exam.yaml")
    server.start()
    tab = new_device()
    tab.set_viewport_size(DESKTOP)
    tab.goto(f"{server.address}/instructor")
    tab.get_by_label("Password").fill(PASSWORD)
    tab.get_by_label("Password").press("Enter")
    exam = f"{server.address}/instructor/assignments/exam"
    click(tab, "Exam")
    files = print_and_sit(tab)

    tab.goto(exam)
    click(tab, "Scan answer pages")
    tab.get_by_label("files").set_input_files(files)
    click(tab, "Scan the pages")
    expect(tab.get_by_role("status")).to_contain_text("3 read. Its answers: 4 accepted, 9 to review, 2 blank.")
    assert scores_in_gradebook(tab, server.address) == ["", "", ""]

    tab.goto(f"{exam}/review")
    for left in range(9, 0, -1):
        look(tab)
        expect(tab.get_by_text(f"Boxes left: {left}")).to_be_visible()
        student = tab.locator("h2 .small").first.inner_text()
        part = tab.locator("h2 + p .small").last.inner_text()
        if left in (9, 1):
            inspect_at_both_widths(tab, f"paper-review-{part}")
            tab.reload()
            look(tab)
        review(tab, student, part)
    expect(tab.get_by_text("No box is waiting")).to_be_visible()
    click(tab, "Accepted boxes")
    inspect_at_both_widths(tab, "paper-accepted")
    assert scores_in_gradebook(tab, server.address) == [6, 3, 1]

    tab.goto(exam)
    click(tab, "Invented <b>1")
    expect(tab.get_by_role("link", name="Correct the reading")).to_have_count(5)
    inspect_at_both_widths(tab, "paper-student")
    course("release exam")
    phone = new_device()
    phone.goto(f"{server.address}/#{code_of('01')}")
    phone.wait_for_url("**/student")
    phone.goto(f"{server.address}/student/exam/marks")
    expect(phone.get_by_alt_text("What you wrote")).to_have_count(5)
    expect(phone.get_by_text("Carried", exact=True)).to_have_count(2)
    inspect_at_both_widths(phone, "paper-marks")
