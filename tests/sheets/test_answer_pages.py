"""Answer pages as they are printed."""

import io
from itertools import combinations

import numpy as np
import pikepdf
import pytest
import zxingcpp

from exgen.api import list_templates, load_template
from exgen.sheets.answer_pages.arranging import BODY, arrange
from exgen.sheets.answer_pages.frame import CLEAR_MARGIN
from exgen.sheets.merge import merge_for_printing
from exgen.sheets.sheet import sheet_pdf
from tests.courses import column, pdf_text
from tests.scanning.samples import ADA, edges, keys_of, paint, rendered, with_answer_pages
from tests.sheets.samples import every_kind, pages_of
from tests.sheets.test_tags import walked


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    variant = every_kind(tmp_path_factory.mktemp("template"))
    return with_answer_pages(variant, paper="Letter")


@pytest.fixture(scope="module")
def pdf(sheet):
    return sheet_pdf(sheet)


def overlap(first, second):
    return first.x < second.right and second.x < first.right and first.y < second.bottom and second.y < first.bottom


def test_every_part_of_the_bank_has_a_box_of_its_own_on_the_page():
    problems = {number: keys_of(each.draw(seed=1)._variant) for number, each in enumerate(list_templates(), 1)}
    pages = arrange(problems)
    wanted = [(number, part) for number, keys in problems.items() for part in keys]
    assert [(box.problem, box.part) for boxes in pages for box in boxes] == wanted
    for boxes in pages:
        for box in boxes:
            assert box.place.y >= BODY.y and box.place.bottom <= BODY.bottom and box.place.right <= BODY.right
            assert all(overlap(bubble.place, box.place) for bubble in box.bubbles)
        for first, second in combinations(boxes, 2):
            assert not overlap(first.place.grown(CLEAR_MARGIN), second.place.grown(CLEAR_MARGIN))


def test_the_boxes_tell_nothing_of_the_answers():
    template = load_template("simple-beam")
    first, second = (keys_of(template.draw(seed=seed)._variant) for seed in (1, 2))
    assert first != second
    assert arrange({1: first}) == arrange({1: second})


def test_nothing_is_printed_near_a_box(sheet, pdf):
    image = rendered(pdf, index=1)
    outlined = [box for box in sheet.answer_pages[0].boxes if not box.bubbles]
    assert len(outlined) >= 6
    for box in outlined:
        assert np.min(image.crop(edges(image, box.place.grown(0.4)))) == 0
        around = paint(image.copy(), box.place.grown(0.4)).crop(edges(image, box.place.grown(CLEAR_MARGIN - 0.4)))
        assert np.min(around) == 255


def test_a_field_lies_on_its_box_and_is_named_for_its_part(sheet, pdf):
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        fields = {str(field.T): field for field in opened.Root.AcroForm.Fields}
        assert list(fields) == [f"1:{part.name}" for part in sheet.variants[0].parts if part.name != "zdrawn"]
        # Letter is 612 by 792 points, and the frame of 180 by 250 mm is centred on it.
        place = sheet.answer_pages[0].boxes[0].place
        left, _, _, top = map(float, fields["1:zleft"].Rect)
        assert left == pytest.approx(306 + (place.x - 90) * 72 / 25.4, abs=0.1)
        assert top == pytest.approx(396 + (125 - place.y) * 72 / 25.4, abs=0.1)
        assert [sorted(kid.AP.N.keys()) for kid in fields["1:zwhere"].Kids] == [["/Off", "/a"], ["/Off", "/b"]]


def test_the_questions_point_to_the_answer_pages_and_every_page_has_a_code(pdf):
    questions, answers, *_ = pages_of(pdf)
    assert "Write your answers on the answer page" in questions
    assert "Reaction at A (kN)" in questions
    assert "Ada Example · 0012-34" in answers
    assert "Answer page 1 of" in answers
    codes = [[symbol.text for symbol in zxingcpp.read_barcodes(rendered(pdf, index))] for index in (0, 1)]
    assert codes == [[f"EXQ:{ADA}"], [f"EXA:{ADA}"] * 2]


def test_merged_answer_pages_start_a_leaf_and_share_no_field(pdf, tmp_path):
    paths = [tmp_path / "a.pdf", tmp_path / "b.pdf"]
    for path in paths:
        path.write_bytes(pdf)
    merged = merge_for_printing(paths)
    pages = pages_of(merged)
    starts = [number for number, text in enumerate(pages, 1) if "Answer page 1 of" in text]
    assert starts == [3, 7]
    with pikepdf.open(io.BytesIO(merged)) as opened:
        widgets = [opened.pages[number - 1].Annots[0] for number in starts]
        assert [f"{each.Parent.T}.{each.T}" for each in widgets] == ["sheet1.1:zleft", "sheet2.1:zleft"]
        tags = [element for element in walked(opened) if element.S == "/Form"]
        parents = pikepdf.NumberTree(opened.Root.StructTreeRoot.ParentTree)
        assert len(tags) == sum(len(page.get("/Annots", ())) for page in opened.pages)
        assert all(parents[int(tag.K[0].Obj.StructParent)].objgen == tag.objgen for tag in tags)


def test_the_command_records_each_page_once_and_keeps_the_sign_in_code_off_it(course, key):
    course("sheets hw --out plain --student 00")
    assert column("SELECT code FROM printed_pages") == []
    course("sheets hw --out plain --student 00 --scannable")
    assert "1 had not changed" in course("sheets hw --out plain --student 00 --scannable")
    questions, answers, _ = pdf_text("plain/00.pdf").split("\f")
    sign_in = column("SELECT code FROM students ORDER BY id")[0]
    assert sign_in in questions.replace("-", "")
    assert sign_in not in answers.replace("-", "")
    (code,) = column("SELECT code FROM printed_pages")
    assert code != sign_in


def test_only_a_students_own_sheet_is_scannable(course, key):
    with pytest.raises(SystemExit, match="--scannable is for the students' own sheets"):
        course("sheets hw --scannable --solutions")
