"""One student's copy of a problem."""

from dataclasses import dataclass, field
from functools import cached_property

from exgen.figures.drawings import Figure, MarkedSection
from exgen.figures.given import given_figure
from exgen.figures.structure import structure_figure
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.problems.parameters import Values
from exgen.problems.parts.part import Part
from exgen.problems.template import Template


@dataclass(frozen=True)
class Variant:
    """A template with its values drawn and its key solved.

    `values` is JSON. With the template's text it rebuilds this variant exactly. `statement` ends with what
    the model adds, such as the stiffness or an arch's inertia. `remark` is the author's note for the solution.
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

    @property
    def structure(self) -> Structure | None:
        return self.analysis.structure if self.analysis else None

    @cached_property
    def figure(self) -> Figure | None:
        """What the student is shown."""
        if self.analysis is None:
            return None
        structure = self.analysis.structure
        if self._given_field:
            return given_figure(structure, self.marks, self._given_field, self.given_curves(self.analysis))
        return structure_figure(structure, self.marks, with_dimensions=self.template.spec.dimensions)

    def given_curves(self, analysis: Analysis) -> dict[str, Piecewise]:
        """The diagram that the template gives, by member, in this structure or an altered one."""
        members = analysis.structure.members
        return {member.name: analysis.solution.field(member.name, self._given_field) for member in members}

    @property
    def _given_field(self) -> str:
        """N, V or M if that diagram is shown in place of the loads, and otherwise empty."""
        return (self.template.spec.given or "").upper()
