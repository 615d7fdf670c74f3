"""One student's copy of a problem."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from exgen.figures.drawings import Figure, MarkedSection, MomentSide
from exgen.figures.given import given_figure
from exgen.figures.insets import with_inset
from exgen.figures.outline import Outline
from exgen.figures.structure import structure_figure
from exgen.markup.pictures import Picture, picture_of
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.methods.stiffness.numbering import freedoms_figure
from exgen.problems.parameters import Values
from exgen.problems.parts.part import Part
from exgen.problems.template import Template

# These are fitted to what the problems of the bank hold.
_KILOBYTES = 55
_KILOBYTES_A_MEMBER = 1.5


@dataclass(frozen=True)
class Variant:
    """A template with its values drawn and its key solved.

    `values` is JSON. With the template's text it rebuilds this variant exactly. `statement` ends with what
    the model adds, such as the stiffness or an arch's inertia. `remark` is the author's own working.
    `moment_side` changes only what is drawn, and never a key.
    `stop_at` is the unbalanced moment at which a table of moment distribution may end.
    """

    template: Template
    values: Values
    title: str
    statement: str
    remark: str
    analysis: Analysis | None = field(compare=False)
    marks: tuple[MarkedSection, ...]
    parts: tuple[Part, ...]
    method: str | None
    redundants: tuple[Quantity, ...]
    moment_side: MomentSide = MomentSide.TENSION
    stop_at: float | None = None

    def drawn_with(self, moment_side: MomentSide) -> "Variant":
        """As a course with this setting shows it."""
        return self if moment_side is self.moment_side else replace(self, moment_side=moment_side)

    def worth(self, points: Mapping[str, float]) -> "Variant":
        """With these points for its parts."""
        return replace(self, parts=tuple(replace(part, points=points[part.name]) for part in self.parts))

    def without_bulges(self) -> "Variant":
        """As it is in an assignment whose diagrams do not ask which way a curve bulges."""
        return replace(self, parts=tuple(part.without_bulges() for part in self.parts))

    def outline_of(self, part: Part) -> Outline:
        """What a diagram part is drawn on, with moments on the course's side."""
        outline = part.outline
        assert outline is not None
        is_turned = outline.is_of_moments and self.moment_side is MomentSide.SAGGING_UP
        return outline.turned_over() if is_turned else outline

    def drawing_rule(self, part: Part) -> str:
        """What a student is told of the side to draw on. It is empty for N and V, and for an influence line."""
        outline = self.outline_of(part)
        if not outline.is_of_moments:
            return ""
        if self.moment_side is MomentSide.TENSION:
            return "draw it on the tension side"
        return "draw sagging upward" if outline.is_level else "draw it on the compression side"

    @property
    def picture(self) -> Picture | None:
        spec = self.template.spec.picture
        stored = self.template.original.picture
        return picture_of(stored, str(spec.alt), spec.width) if spec and stored else None

    @property
    def structure(self) -> Structure | None:
        return self.analysis.structure if self.analysis else None

    @property
    def kilobytes(self) -> float:
        """Roughly what it holds, with its figure."""
        members = len(self.structure.members) if self.structure else 0
        return _KILOBYTES + _KILOBYTES_A_MEMBER * members

    @cached_property
    def figure(self) -> Figure | None:
        """What the student is shown."""
        if self.analysis is None:
            return None
        structure = self.analysis.structure
        is_literal = self.template.original.is_literal
        if self._given_field:
            curves = self.given_curves(self.analysis)
            return given_figure(
                structure, self.marks, self._given_field, curves, self.moment_side, is_literal=is_literal
            )
        figure = structure_figure(
            structure, self.marks, with_dimensions=self.template.spec.dimensions, is_literal=is_literal
        )
        freedoms = freedoms_figure(structure, [quantity for part in self.parts for quantity in part.quantities])
        return with_inset(figure, freedoms) if freedoms else figure

    def given_curves(self, analysis: Analysis) -> dict[str, Piecewise]:
        """The diagram that the template gives, by member, in this structure or an altered one."""
        members = analysis.structure.members
        return {member.name: analysis.solution.field(member.name, self._given_field) for member in members}

    @property
    def _given_field(self) -> str:
        """N, V or M if that diagram is shown in place of the loads, and otherwise empty."""
        return (self.template.spec.given or "").upper()
