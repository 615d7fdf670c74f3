"""The document of worked solutions, for a student's problems or for one structure."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exgen.derivation.printing.document import Illustration, WorkedSolution
from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.structure import structure_figure
from exgen.figures.teaching.layout import Stack
from exgen.figures.teaching.sketch import Sketch
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import DiagramKey, shape_in_words
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.grading.kinds.open import OpenKey
from exgen.markup.pictures import Picture
from exgen.markup.pieces import Authored, as_authored
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import format_number, is_zero
from exgen.mechanics.units import parse_unit
from exgen.problems.parts.part import Part
from exgen.problems.solutions import checked_solution
from exgen.problems.variant import Variant
from exgen.sheets.pdf import render_document
from exgen.sheets.signs import by_faces
from exgen.sheets.solution_layout import Section, lay_out

_BULGE_OF_MOMENT = (
    "Under a distributed load the moment diagram is curved. Drawn on the tension side, it bulges from the straight "
    "line between its ends in the direction in which the load pushes. It is + if that side is the positive one."
)
_BULGE_OF_ANY_CURVE = "A curve bulges to + if its middle value exceeds the mean of its end values, and otherwise to −."


class DiagramRow(NamedTuple):
    """One interval of a diagram, named as the sheet names it."""

    interval: str
    start: str
    end: str
    shape: str


class DiagramTable(NamedTuple):
    """The table that the sheet gives a diagram part, filled in. `note` says why its curves bulge as they do."""

    part: Part
    remarks: str
    rows: Sequence[DiagramRow]
    note: str


@dataclass(frozen=True)
class SolvedProblem:
    """A problem with its working. `loads` shows the loads that an inverse problem hides, if the working does not."""

    title: str
    statement: str
    figure: Figure | None
    worked: WorkedSolution | None
    parts: Sequence[Part] = ()
    remark: str = ""
    picture: Picture | None = None
    loads: Figure | None = None
    moment_side: MomentSide = MomentSide.TENSION

    @property
    def sections(self) -> list[Section]:
        return lay_out(self.worked.steps, self.moment_side) if self.worked else []

    @property
    def lettered_parts(self) -> dict[str, Part]:
        """A table's first row stands for it."""
        lettered: dict[str, Part] = {}
        for part in self.parts:
            lettered.setdefault(part.letter, part)
        return lettered

    @property
    def answers(self) -> dict[str, str]:
        """By letter: as the working boxes it, or else as the key gives it. A table lists its rows.

        A diagram is left to `diagram_tables`.
        """
        boxed = self.worked.summary if self.worked else {}
        answers = {}
        for letter, part in self.lettered_parts.items():
            if isinstance(part.key, DiagramKey):
                continue
            if part.row:
                rows = [row for row in self.parts if row.letter == letter]
                answers[letter] = "; ".join(map(self._row_answer, rows))
            else:
                answers[letter] = boxed.get(letter) or _from_key(part)
        return answers

    def _row_answer(self, row: Part) -> str:
        """With the working's figures, and with no break between the label and its value."""
        key = row.key
        label = row.row.replace("$", r"\$")
        shown = key.shown.replace("$", r"\$")
        if self.worked and isinstance(key, NumberKey):
            shown = key.with_unit_and_sense(self.worked.write_number(key.value), key.value)
        return f"{label}: {shown}".replace(" ", "\N{NO-BREAK SPACE}")

    @property
    def diagram_tables(self) -> list[DiagramTable]:
        """From the keys, since the working may measure from other ends, or in other signs and units."""
        return [_filled_in(part, part.key) for part in self.parts if isinstance(part.key, DiagramKey)]

    @property
    def has_diagram_first(self) -> bool:
        """Whether the list of answers opens with the diagrams' tables, to keep to the order of the letters."""
        return bool(self.parts) and isinstance(self.parts[0].key, DiagramKey)

    @classmethod
    def of(cls, variant: Variant, keys: Sequence[Key] | None = None) -> "SolvedProblem":
        """`keys` are the stored ones, with which the working must agree."""
        worked = checked_solution(variant, keys)
        if variant.remark and variant.template.spec.working.lower() == "own":
            worked = None
        loads = None
        if variant.structure and variant.template.spec.given and not _draws_loads(worked, variant.structure):
            loads = structure_figure(variant.structure)
        return cls(
            title=variant.title,
            statement=variant.statement,
            figure=variant.figure,
            worked=worked,
            parts=variant.parts,
            remark=variant.remark,
            picture=variant.picture,
            loads=loads,
            moment_side=variant.moment_side,
        )


def _filled_in(part: Part, key: DiagramKey) -> DiagramTable:
    greatest = max(map(abs, key.ordinates))
    ordinates = [format_number(0 if is_zero(size, greatest) else size) for size in key.ordinates]
    rows = []
    for index, stretch in enumerate(key.stretches):
        start = ordinates[2 * index]
        end = ordinates[2 * index + 1]
        rows.append(DiagramRow(key.intervals[index], start, end, shape_in_words(stretch.degree, stretch.bulge)))
    remarks = [parse_unit(key.unit).label, by_faces(part.convention)]
    return DiagramTable(part, "; ".join(filter(None, remarks)), rows, _note_on_bulges(part, key))


def _note_on_bulges(part: Part, key: DiagramKey) -> str:
    if not any(key.bulges):
        return ""
    is_on_straight_members = part.quantities[0].name == "M" and not key.takes_any_curve
    return _BULGE_OF_MOMENT if is_on_straight_members else _BULGE_OF_ANY_CURVE


def _draws_loads(worked: WorkedSolution | None, structure: Structure) -> bool:
    """Whether the working has a drawing of the whole structure, on its supports and under its loads."""
    if worked is None:
        return False
    drawings = [block.drawing for step in worked.steps for block in step.blocks if isinstance(block, Illustration)]
    panels = [panel for drawing in drawings if isinstance(drawing, Stack) for panel in drawing.panels]
    sketches = [drawing for drawing in (*drawings, *panels) if isinstance(drawing, Sketch)]
    return any(sketch.structure == structure and sketch.supports and sketch.loads for sketch in sketches)


def _from_key(part: Part) -> str:
    """An author's own words, with their markup, or else text in which a dollar sign is no mathematics."""
    key = part.key
    if isinstance(key, OpenKey) and key.model_answer:
        return as_authored(key.model_answer)
    if isinstance(key, ChoiceKey) and len(key.correct) == 1 and isinstance(key.options[key.correct[0]], Authored):
        return key.options[key.correct[0]]
    unit = getattr(key, "unit", "") if key.kind == "formula" else ""
    shown = f"{key.shown} ({parse_unit(unit).label})" if unit else key.shown
    if shown in ("yes", "no"):
        shown = f"{part.ask} {shown.capitalize()}."
    return shown.replace("$", r"\$")


def solutions_document(
    title: str, owner: str, problems: Sequence[SolvedProblem], paper: str, *, html: bool = False, stamp: str = ""
) -> bytes:
    return render_document(
        "print/solutions.html", paper, html, title=title, owner=owner, problems=problems, stamp=stamp
    )
