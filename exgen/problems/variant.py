"""One student's copy of a problem."""

from collections.abc import Mapping
from dataclasses import dataclass

from exgen.figures.drawings import Mark
from exgen.grading.keys import NumberKey
from exgen.mechanics.model import Structure


@dataclass(frozen=True)
class Part:
    """`convention` says which way is positive. `tolerance_note` is the rule, and gives no key away."""

    name: str
    ask: str
    key: NumberKey
    points: float
    convention: str
    tolerance_note: str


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
