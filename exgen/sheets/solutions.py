"""Worked solutions."""

from collections.abc import Sequence
from dataclasses import dataclass

from exgen.figures.drawings import Figure
from exgen.figures.structure import structure_figure
from exgen.grading.kinds.key import Key
from exgen.methods.steps import WorkedSolution
from exgen.problems.parts.part import Part
from exgen.problems.solutions import checked_solution
from exgen.problems.variant import Variant
from exgen.sheets.pdf import render_document


@dataclass(frozen=True)
class SolvedProblem:
    """`loads` draws those that an inverse problem hides."""

    title: str
    statement: str
    figure: Figure | None
    worked: WorkedSolution | None
    parts: Sequence[Part] = ()
    remark: str = ""
    loads: Figure | None = None

    @classmethod
    def of(cls, variant: Variant, keys: Sequence[Key] | None = None) -> "SolvedProblem":
        """`keys` are the stored ones, with which the working must agree."""
        loads = structure_figure(variant.structure) if variant.structure and variant.template.spec.given else None
        worked = checked_solution(variant, keys)
        return cls(variant.title, variant.statement, variant.figure, worked, variant.parts, variant.remark, loads)


def solutions_document(
    title: str, owner: str, problems: Sequence[SolvedProblem], paper: str, *, html: bool = False, stamp: str = ""
) -> bytes:
    return render_document(
        "print/solutions.html", paper, html, title=title, owner=owner, problems=problems, stamp=stamp
    )
