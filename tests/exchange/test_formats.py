"""Workbooks of each format, and the limits on a table's size."""

import io
import zipfile
from datetime import datetime, time

import openpyxl
import pytest
from openpyxl.styles import PatternFill

from exgen.errors import ExgenError
from exgen.exchange.formats.workbook import read_workbook
from tests.courses import CASES
from tests.exchange.test_tables import answers, people, workbook

HEADER = ["Student ID", "Name", "Timestamp", "1.By", "1.MA"]
ZOE = ["0012", "Zoë Invented", "2026-10-05 15:04:00", "15.6250", "#DIV/0!"]


def cells(data):
    return [row.cells for rows in read_workbook(data, "book").values() for row in rows]


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def xlsx(rows, prologue=""):
    """A workbook whose one sheet has this XML for its rows."""
    blank = zipfile.ZipFile(io.BytesIO(workbook()))
    parts = {name: blank.read(name) for name in blank.namelist()}
    sheet = f"{prologue}<worksheet><sheetData>{rows}</sheetData></worksheet>"
    return zipped(parts | {"xl/worksheets/sheet1.xml": sheet})


def ods(*rows):
    return zipped(
        {"content.xml": f'<document><table:table table:name="Class">{"".join(rows)}</table:table></document>'}
    )


def ods_row(*cells, repeats=1):
    return f'<table:table-row table:number-rows-repeated="{repeats}">{"".join(cells)}</table:table-row>'


def ods_cell(shown="", attributes='office:value-type="string"', repeats=1):
    content = f"<text:p>{shown}</text:p>" if shown else ""
    return f'<table:table-cell {attributes} table:number-columns-repeated="{repeats}">{content}</table:table-cell>'


def test_an_xlsx_cell_of_each_kind():
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active.append([12, "Zoë Invented", datetime(2026, 10, 5, 15, 4), 15.625, "#DIV/0!"])
    book.active.append([True, "=1+2", time(9, 30), 1 / 3, 1e16, -0.25, 1234.567])
    book.active["A1"].number_format = "0000"
    book.active.cell(1_048_576, 16_384).fill = PatternFill("solid", fgColor="FFFF00")
    book.save(buffer)
    others = ["True", "=1+2", "09:30:00", "0.333333333333", "1e+16", "-0.25", "1234.567"]
    assert cells(buffer.getvalue()) == [ZOE, others]


def test_xlsx_as_other_programs_write_it():
    runs = "<is><r><t>山</t></r><r><t>田</t></r><rPh><t>ヤマダ</t></rPh></is>"
    first = f'<row><c t="inlineStr">{runs}</c><c><f t="shared" si="0">D1*2</f></c><c><f>1+1</f><v>2</v></c></row>'
    second = '<row><c r="B2"><f t="shared" si="0"/></c><c t="str"><f>""</f><v></v></c></row>'
    assert cells(xlsx(first + second)) == [["山田", "=D1*2", "2"], ["", "=D2*2"]]


def test_an_ods_cell_of_each_kind():
    comment = "<office:annotation><text:p>Ask her</text:p></office:annotation>"
    row = ods_row(
        ods_cell("0012", 'office:value-type="float" office:value="12"'),
        ods_cell("<text:span>Zoë</text:span><text:s/>Invented").replace("<text:p>", comment + "<text:p>"),
        ods_cell("05.10.26", 'office:value-type="date" office:date-value="2026-10-05T15:04:00"'),
        ods_cell("15,6", 'office:value-type="float" office:value="15.625"'),
        ods_cell("#DIV/0!", 'office:value-type="string" office:string-value="" calcext:value-type="error"'),
        ods_cell(attributes="", repeats=16_000),
    )
    blank = ods_row(ods_cell(attributes="", repeats=16_384), repeats=1_000_000)
    repeated = ods_row(ods_cell("0, 5</text:p><text:p>5, 0", repeats=2), repeats=2)
    assert cells(ods(row, blank, repeated)) == [ZOE, *[["0, 5\n5, 0"] * 2] * 2]
    assert read_workbook(ods(row, blank, repeated), "book")["Class"][-1].line == 1_000_003


def test_a_binary_xls_workbook():
    assert cells((CASES / "excel-97.xls").read_bytes()) == [HEADER, ZOE]


def test_a_part_far_to_the_right_is_read():
    spare = [f"Note {k}" for k in range(2500)]
    data = workbook(A=[["student", *spare, "1.MA"], ["7", *[None] * 2500, "112.5"]])
    assert answers(data) == [("7", "1", "MA", "112.5")]


def test_a_very_long_answer_is_kept_whole():
    essay = "pasted " * 30_000
    assert [text for *_, text in answers(f"student,1.By\n1,{essay}\n2,5\n")] == [essay, "5"]


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: "Email" + ",x" * 20_000, "16,384 columns"),
        (lambda: "Email" + ",x" * 10_000 + "\n1" * 500, "4,000,000 cells"),
        (lambda: "Email\n" + "\n" * 1_200_000, "1,100,000 lines"),
        (lambda: "Email," + "x" * 1_100_000, "1,000,000 characters"),
        (lambda: "<table>" + "<tr>" * 600_000, "500,000 tags"),
        (lambda: "<table><tr><td>Email<!-- <tr><td>a@x.edu", "never closed"),
        (lambda: ods(ods_row(ods_cell("x", repeats=10**9))), "16,384 columns"),
        (lambda: ods(ods_row(ods_cell("x", repeats=10_000), repeats=10**9)), "4,000,000 cells"),
        (lambda: ods(ods_row(ods_cell("x" * 100_000), repeats=10**9)), "20,000,000 characters"),
        (lambda: ods(ods_row(ods_cell('<text:s text:c="9999999999"/>'))), "20,000,000 characters"),
        (lambda: xlsx(f"<row><c><v>{'1' * 25_000_000}</v></c></row>"), "20,000,000 characters"),
        (lambda: xlsx("<row>&a;</row>", '<!DOCTYPE worksheet [<!ENTITY a "x">]>'), "not an xlsx workbook"),
    ],
)
def test_a_table_past_a_limit_is_refused_by_name(make, limit):
    with pytest.raises(ExgenError, match=limit):
        people(make())


@pytest.mark.parametrize(("limit", "message"), [("MAX_ELEMENTS", "XML elements"), ("MAX_UNPACKED", "unpack to")])
def test_styled_empty_cells_count_toward_a_workbooks_size(monkeypatch, limit, message):
    monkeypatch.setattr(f"exgen.exchange.formats.package.{limit}", 5000)
    with pytest.raises(ExgenError, match=message):
        people(xlsx("<row>" + '<c s="0"/>' * 6000 + "</row>"))
