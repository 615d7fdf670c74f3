"""One student's problem sheet, blank or marked."""

from dataclasses import dataclass

from exgen.grading.results import StudentMarks
from exgen.problems.variant import Variant
from exgen.sheets.pdf import render_pdf


@dataclass(frozen=True)
class Sheet:
    """All that is printed for one student. `paper` is the size of the page.

    `address` is the service's, and `code` lets the student in. `stamp` goes into the PDF's keywords.
    """

    course: str
    title: str
    student_name: str
    student_id: str
    due: str
    paper: str
    address: str = ""
    code: str = ""
    stamp: str = ""
    variants: tuple[Variant, ...] = ()

    @property
    def owner(self) -> str:
        return f"{self.student_name} · {self.student_id}"


def private_link(address: str, code: str) -> str:
    """The code follows a #, which browsers send to no server, log or referrer."""
    return f"{address}/#{code}"


def sheet_pdf(sheet: Sheet) -> bytes:
    out_of = sum(part.points for variant in sheet.variants for part in variant.parts)
    qr_image = None
    if sheet.address and sheet.code:
        qr_image = _qr_image(private_link(sheet.address, sheet.code))
    return _pdf("print/sheet.html", sheet, sheet.title, out_of=out_of, code=qr_image)


def feedback_pdf(sheet: Sheet, marks: StudentMarks) -> bytes:
    return _pdf("print/feedback.html", sheet, f"{sheet.title}: marks", marks=marks)


def _pdf(template: str, sheet: Sheet, title: str, **context: object) -> bytes:
    return render_pdf(template, sheet.paper, sheet=sheet, title=title, owner=sheet.owner, stamp=sheet.stamp, **context)


def _qr_image(link: str) -> str:
    import segno

    # A fixed mask saves trying all eight, and scans as well in print.
    return segno.make_qr(link, error="m", mask=2).png_data_uri(scale=4, border=0, compresslevel=1)
