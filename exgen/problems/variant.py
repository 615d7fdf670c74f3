"""One student's copy of a problem."""

from collections.abc import Mapping
from dataclasses import dataclass

from exgen.figures.drawings import Mark
from exgen.grading.keys import NumberKey
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import parse_unit
from exgen.problems.asking import Lookup, Question


@dataclass(frozen=True)
class Part:
    """`convention` says which way is positive. `tolerance_note` is the rule, and gives no key away."""

    name: str
    ask: str
    key: NumberKey
    points: float
    convention: str
    tolerance_note: str
    question: Question
    sign: int

    def value_from(self, lookup: Lookup) -> float:
        """The answer in the part's unit, from any source of the quantities in it."""
        return self.sign * self.question.using(lookup).number(self.question.node, parse_unit(self.key.unit))


@dataclass(frozen=True)
class Variant:
    """A template with its values drawn and its key solved.

    `values` is JSON. With the template's text it rebuilds this variant exactly. `notes` are sentences
    that the model adds to the statement, such as the stiffness or an arch's inertia.
    """

    title: str
    values: Mapping[str, float | str]
    statement: str
    notes: tuple[str, ...]
    structure: Structure | None
    marks: tuple[Mark, ...]
    parts: tuple[Part, ...]
    method: str | None
    redundants: tuple[Quantity, ...]
