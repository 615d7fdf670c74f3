"""One student's problem sheet, blank or marked."""

import unicodedata
from dataclasses import dataclass

from exgen.problems.variant import Variant
from exgen.sheets.answer_pages.boxes import AnswerPage
from exgen.sheets.answer_pages.labelling import labelled
from exgen.sheets.answer_pages.stamping import stamped
from exgen.sheets.layouts import Layout, set_out
from exgen.sheets.pdf import render_pdf

_RIGHT_TO_LEFT = ("R", "AL", "AN")
# The invisible characters that set the direction of what follows them.
_DIRECTING = ("LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI")


@dataclass(frozen=True)
class Sheet:
    """All that is printed for one student. `paper` is the size of the page.

    `address` is the service's, and `code` lets the student in. `stamp` goes into the PDF's keywords.
    A sheet with `answer_pages` is to be scanned, and has its boxes on those alone.
    """

    course: str
    title: str
    student_name: str
    student_id: str
    due: str
    paper: str
    time_allowed: str = ""
    address: str = ""
    code: str = ""
    stamp: str = ""
    layout: Layout = Layout.COMPACT
    variants: tuple[Variant, ...] = ()
    answer_pages: tuple[AnswerPage, ...] = ()

    @property
    def owner(self) -> str:
        return f"{isolated(self.student_name)} · {isolated(self.student_id)}"


def isolated(text: str) -> str:
    """Text that runs from right to left, marked off so that it reorders nothing beside it."""
    kept = "".join(character for character in text if unicodedata.bidirectional(character) not in _DIRECTING)
    if any(unicodedata.bidirectional(character) in _RIGHT_TO_LEFT for character in kept):
        return f"\N{FIRST STRONG ISOLATE}{kept}\N{POP DIRECTIONAL ISOLATE}"
    return kept


def private_link(address: str, code: str) -> str:
    """The code follows a #, which browsers send to no server, log or referrer."""
    return f"{address}/#{code}"


def sheet_pdf(sheet: Sheet) -> bytes:
    qr_image = None
    if sheet.address and sheet.code:
        qr_image = _qr_image(private_link(sheet.address, sheet.code))
    return _with_answer_pages(sheet, "print/sheet.html", qr_image=qr_image)


def answer_pages_pdf(sheet: Sheet) -> bytes:
    """Without the questions."""
    return _with_answer_pages(sheet, "print/answers_alone.html")


def _with_answer_pages(sheet: Sheet, template: str, **context: object) -> bytes:
    problems = set_out(sheet.variants, sheet.layout)
    pages = [labelled(page, problems) for page in sheet.answer_pages]
    pdf = printed_for(sheet, template, sheet.title, problems=problems, answer_pages=pages, **context)
    return stamped(pdf, sheet.answer_pages) if pages else pdf


def printed_for(sheet: Sheet, template: str, title: str, **context: object) -> bytes:
    """A PDF with this sheet's owner, paper and stamp."""
    return render_pdf(template, sheet.paper, sheet=sheet, title=title, owner=sheet.owner, stamp=sheet.stamp, **context)


def _qr_image(link: str) -> str:
    import segno

    # A fixed mask saves trying all eight, and scans as well in print.
    return segno.make_qr(link, error="m", mask=2).png_data_uri(scale=4, border=0, compresslevel=1)
