"""One student's problem sheet."""

from dataclasses import dataclass
from datetime import datetime

from exgen.figures.structure import structure_figure
from exgen.problems.variant import Variant
from exgen.sheets.pdf import render_pdf


@dataclass(frozen=True)
class Sheet:
    """`due` is in the course's time zone."""

    course: str
    title: str
    student_name: str
    student_id: str
    due: datetime | None
    paper: str
    variants: tuple[Variant, ...] = ()


def sheet_pdf(sheet: Sheet) -> bytes:
    problems = [(v, structure_figure(v.structure, v.marks) if v.structure else None) for v in sheet.variants]
    due = sheet.due and f"{sheet.due:%A} {sheet.due.day} {sheet.due:%B %Y, %H:%M} ({sheet.due.tzinfo})"
    out_of = sum(part.points for variant in sheet.variants for part in variant.parts)
    return render_pdf("sheet.html", sheet.paper, sheet=sheet, problems=problems, due=due, out_of=out_of)
