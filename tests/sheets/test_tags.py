"""The tags of a sheet, and of sheets that were merged."""

import io

import pikepdf
import pytest

from exgen.sheets.merge import merge_for_printing
from exgen.sheets.sheet import sheet_pdf
from tests.sheets.samples import every_kind, sheet_of


@pytest.fixture(scope="module")
def paths(tmp_path_factory):
    """The middle one has one page, and so is followed by a blank."""
    folder = tmp_path_factory.mktemp("sheets")
    variant = every_kind(folder)
    made = []
    for number, variants in enumerate([(variant, variant), (), (variant, variant)]):
        made.append(folder / f"{number}.pdf")
        made[-1].write_bytes(sheet_pdf(sheet_of(*variants)))
    return made


def elements_under(parent):
    for child in parent.K:
        if isinstance(child, pikepdf.Dictionary) and child.Type == "/StructElem":
            assert child.P.objgen == parent.objgen
            yield child
            yield from elements_under(child)


def marked_on(page):
    openings = pikepdf.parse_content_stream(page, "BDC")
    return [int(opening.operands[1].MCID) for opening in openings]


def walked(pdf):
    """Its elements, once it is sure that each marked piece has one owner, to which the parent tree leads back."""
    assert pdf.Root.MarkInfo.Marked
    assert pdf.Root.Lang == "en"
    root = pdf.Root.StructTreeRoot
    elements = list(elements_under(root))
    owners = {}
    for element in elements:
        for child in element.K:
            if isinstance(child, int):
                assert (element.Pg.objgen, child) not in owners
                owners[element.Pg.objgen, child] = element.objgen
    parents = pikepdf.NumberTree(root.ParentTree)
    led_back = {}
    for page in pdf.pages:
        for number in marked_on(page):
            led_back[page.obj.objgen, number] = parents[int(page.obj.StructParents)][number].objgen
    assert led_back == owners
    return elements


def test_a_merged_file_has_every_tag_of_its_sheets(paths):
    kinds = ["/Document"]
    for path in paths:
        with pikepdf.open(path) as sheet:
            kinds += ["/Part", *(str(element.S) for element in walked(sheet)[1:])]
    assert {"/H1", "/Figure", "/TH"} <= set(kinds)
    with pikepdf.open(io.BytesIO(merge_for_printing(paths))) as merged:
        assert [str(element.S) for element in walked(merged)] == kinds


def test_a_cell_names_the_headers_of_its_own_table(paths):
    with pikepdf.open(io.BytesIO(merge_for_printing(paths))) as merged:
        by_id = pikepdf.NameTree(merged.Root.StructTreeRoot.IDTree)
        cells = [element for element in walked(merged) if element.S == "/TD"]
        pairs = [(cell, by_id[str(name)]) for cell in cells for name in cell.A.Headers]
        assert pairs
        assert all(cell.Pg.objgen == header.Pg.objgen for cell, header in pairs)
