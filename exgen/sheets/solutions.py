"""Worked solutions, and the markers' key."""

from collections.abc import Sequence
from dataclasses import dataclass

from exgen.figures.drawings import Figure
from exgen.figures.structure import structure_figure
from exgen.methods.steps import WorkedSolution
from exgen.problems.variant import Part, Variant
from exgen.sheets.pdf import render_html, render_pdf


@dataclass(frozen=True)
class SolvedProblem:
    title: str
    statement: str
    figure: Figure | None
    worked: WorkedSolution | None
    parts: Sequence[Part] = ()

    @classmethod
    def of(cls, variant: Variant, worked: WorkedSolution | None) -> "SolvedProblem":
        figure = structure_figure(variant.structure, variant.marks) if variant.structure else None
        return cls(variant.title, " ".join((variant.statement, *variant.notes)), figure, worked, variant.parts)


def solutions_document(
    title: str, owner: str, problems: Sequence[SolvedProblem], paper: str, *, html: bool = False
) -> bytes:
    context = {"title": title, "owner": owner, "problems": problems}
    return render_html("solutions.html", **context).encode() if html else render_pdf("solutions.html", paper, **context)


def key_pdf(title: str, tables: Sequence[tuple[Sequence[str], Sequence[Sequence[str]]]], paper: str) -> bytes:
    """Each table is a header and its rows."""
    return render_pdf("key.html", paper, title=title, tables=tables)
