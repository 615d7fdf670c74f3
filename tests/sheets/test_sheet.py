"""What a blank sheet says, and how it is laid out."""

import re
from dataclasses import replace
from pathlib import Path

import numpy
import pypdfium2
import pytest

from exgen.api import open_course
from exgen.errors import ExgenError
from exgen.problems.bank import Bank
from exgen.problems.building import draw_variant
from exgen.problems.template import parse_template
from exgen.sheets.layouts import Layout
from exgen.sheets.lone_variant import notebook_html, solution_document
from exgen.sheets.questions import forms_of, signs_of
from exgen.sheets.sheet import sheet_pdf
from tests.courses import FIXED, column
from tests.sheets.samples import every_kind, pages_of, released, sheet_of, text_of

FOUR = ("overhanging-beam", "bridge-truss-section", "portal-with-sway", "continuous-beam")


@pytest.fixture(scope="module")
def variant(tmp_path_factory):
    return every_kind(tmp_path_factory.mktemp("template"))


@pytest.fixture(scope="module")
def text(variant):
    return text_of(sheet_pdf(sheet_of(variant)))


def test_parts_have_letters_and_symbols_and_no_names(text):
    assert re.search(r"\(a\) Reaction at A A ?y = kN \(b\) Reaction at B", text)
    assert "(g) Explain the shape." in text
    assert not re.search(r"\bz(?!ero\b)[a-z]", text)


def test_a_rule_is_said_once_and_an_exception_at_its_part(text):
    assert text.count("within 1 %") == text.count("1 point") == text.count("upward positive") == 1
    assert "Greatest moment (within 2 %; 3 points)" in text
    assert "Signs: (a), (b) upward positive; (c), (e), (f) sagging positive." in text


def test_an_option_keeps_its_letter_without_brackets(text):
    assert "a at the supports b at the middle of the span" in text


def test_a_table_is_asked_once(text):
    assert "(e) Bending moments (kN·m) quarter middle" in text


def test_rows_of_different_signs_are_named(variant):
    quarter, middle = (part for part in variant.parts if part.row)
    parts = [quarter, replace(middle, convention="hogging positive")]
    assert signs_of(variant, parts) == "(e)\xa0quarter\xa0sagging positive; (e)\xa0middle\xa0hogging positive"


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_four_problems_take_two_pages_that_say_whose_they_are(paper):
    pages = pages_of(sheet_pdf(sheet_of(*map(released, FOUR), paper=paper, address="https://a.example", code="ABCD")))
    assert [page[-33:] for page in pages] == [f"Ada Example · 0012-34 Page {n} of 2" for n in (1, 2)]


def test_the_working_layout_rules_the_rest_of_each_page():
    pdf = sheet_pdf(sheet_of(*map(released, FOUR[:2]), layout=Layout.WORKING))
    with pypdfium2.PdfDocument(pdf) as document:
        assert len(document) == 2
        for page in document:
            # Two dots to the millimetre, so the footer's margin begins at row 560.
            grey = page.render(scale=2 * 25.4 / 72, grayscale=True).to_numpy().squeeze()
            ruled_rows = numpy.flatnonzero((grey[:, 40:380] < 255).all(axis=1))
            assert 560 - 17 <= ruled_rows[-1] <= 561
            assert set(numpy.diff(ruled_rows[ruled_rows > 400])) <= {1, 14, 15, 16, 17}


@pytest.mark.parametrize("name", ["محمد الأمين", "דנה לוי", "Ada \N{RIGHT-TO-LEFT OVERRIDE}Example"])
def test_no_name_reorders_the_id(name):
    with pypdfium2.PdfDocument(sheet_pdf(sheet_of(student_name=name, student_id="74-98"))) as document:
        page = document[0].get_textpage()
        lines = {}
        for index in range(page.count_chars()):
            left, bottom, _, _ = page.get_charbox(index)
            lines.setdefault(bottom > 400, []).append((left, page.get_text_range(index, 1), bottom))
    assert len(lines) == 2
    for characters in lines.values():
        [level] = [bottom for _, character, bottom in characters if character == "7"]
        line = [character for _, character, bottom in sorted(characters) if abs(bottom - level) < 6]
        visible = "".join(character for character in line if character.isprintable() and character.strip())
        assert visible.removesuffix("Page1of1").endswith("·74-98")


def test_a_preview_has_the_options_and_then_the_solution(variant):
    text = text_of(solution_document("Preview", variant, "1", "A4"))
    assert text.index("at the middle of the span") < text.index("Solution") < text.index("Answers (a)")
    page = solution_document("Preview", variant, "1", "A4", html=True).decode()
    assert page.count('<p class="box') == 3
    assert page.index("at the middle of the span") < page.index("<h2>Solution")
    assert "at the middle of the span" in notebook_html(variant)


def printed(path):
    return text_of(Path(path).read_bytes())


def test_the_code_is_on_the_sheet_alone(course, key):
    code = column("SELECT code FROM students ORDER BY id")[0]
    for option, folder in (("", "sheets"), ("--solutions", "solutions"), ("--feedback", "feedback")):
        course(f"sheets hw --student 00 {option}")
        assert (code in printed(f"{folder}/hw/00.pdf").replace("-", "")) == (folder == "sheets")


def test_another_layout_is_printed_afresh(course, key):
    said = [course(f"sheets hw --student 00 {layout}") for layout in ("", "--layout compact", "--layout working")]
    assert [line.split()[1] for line in said] == ["1", "0", "1"]
    with pytest.raises(ExgenError, match="compact"):
        open_course(".").sheets("hw", layout="roomy")


def test_every_student_named_is_printed_once(course, key):
    course("sheets hw --student 02 --student 00 --student 02")
    assert sorted(path.name for path in Path("sheets/hw").iterdir()) == ["00.pdf", "02.pdf"]
    [path] = open_course(".").sheets("hw", student=["02", "00"], merged=True).files
    assert path.name == "hw-02+00-all.pdf"
    assert re.findall(r"· (\d+) Page", printed(path)) == ["02", "00"]
    assert [path.name for path in open_course(".").sheets("hw", student="01").files] == ["01.pdf"]


def test_the_form_of_two_formulas_is_said_once():
    parts = draw_variant(Bank().by_id("beam-equations"), "1").parts
    assert forms_of(parts).startswith("In (c) and (d), give a formula in x, with x in m from A, for ")


def test_a_sketch_has_a_frame_on_paper_and_no_box_online():
    text = FIXED + "  shape: {ask: Sketch it., kind: open, sketch: true, lines: 4}"
    variant = draw_variant(parse_template(text, "t"), "1")
    page = solution_document("", variant, "1", "A4", html=True).decode()
    assert ('class="sketch" style="height: 30.0mm"' in page, variant.parts[-1].key.is_on_paper) == (True, True)
