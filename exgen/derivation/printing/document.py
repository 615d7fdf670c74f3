"""A worked solution as it is printed.

Mathematics is TeX. In sentences, labels, captions and cells it stands between dollar signs.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Self

from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.teaching.layout import Drawing
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import format_number


class Boxed(str):
    """A paragraph or a cell that answers the parts with these letters."""

    letters: Sequence[str]

    def __new__(cls, text: str, letters: Sequence[str] = ()) -> Self:
        boxed = super().__new__(cls, text)
        boxed.letters = letters
        return boxed


@dataclass(frozen=True)
class Outcome:
    """A result. `shown` is its number and unit in TeX.

    Where it answers parts, `letters` are theirs. If they ask for it in another unit or with the other sign, then
    `restated` is that form, which takes the box.
    """

    symbol: str
    value: float
    unit: str = ""
    sense: str = ""
    shown: str = ""
    letters: Sequence[str] = ()
    restated: str = ""


def sense_note(result: str, sense: str) -> str:
    """What follows a result. "−5 kN (downward)" could be read as a double negative, so that is spelt out."""
    if not sense:
        return ""
    return f"(negative, so {sense})" if result.startswith("-") else f"({sense})"


@dataclass(frozen=True)
class Equation:
    """In symbols, then with the numbers, then `simplified`, then what it gives.

    Either each form is a relation, with its own equals sign, or the forms are equal to one another. In that case
    `symbols` starts with the name of what is found. `letters` are those of the parts that ask for its last form.
    One that `runs_on` may share the line of the one before, and one that `leads_on` is kept with the next.
    A `note` follows the last form, to give a formula's unit and range.
    """

    symbols: str = ""
    numbers: str = ""
    outcomes: tuple[Outcome, ...] = ()
    label: str = ""
    simplified: Sequence[str] = ()
    is_relation: bool = False
    is_check: bool = False
    runs_on: bool = False
    letters: Sequence[str] = ()
    leads_on: bool = False
    note: str = ""

    @property
    def forms(self) -> list[str]:
        return [form for form in (self.symbols, self.numbers, *self.simplified) if form]


@dataclass(frozen=True)
class Table:
    """One that `is_summed` has columns of numbers to be added up."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    is_summed: bool = False


@dataclass(frozen=True)
class Illustration:
    """`diagrams` names those of N, V and M that it holds, and `letters` are of the parts that ask for them."""

    drawing: Drawing
    diagrams: str = ""
    letters: Sequence[str] = ()

    @property
    def caption(self) -> str:
        return self.drawing.caption

    def figure(self, moment_side: MomentSide = MomentSide.TENSION) -> Figure:
        return self.drawing.figure(moment_side)


Block = str | Equation | Table | Illustration


@dataclass(frozen=True)
class Step:
    title: str
    blocks: list[Block]
    is_numbered: bool = True


@dataclass(frozen=True)
class WorkedSolution:
    """`results` holds every quantity asked for, unrounded and in the structure's units.

    `summary` gives, by letter, the answer of each part that the working boxes as a number or a formula.
    `write_number` gives any number with the figures that the working has for it.
    """

    title: str
    steps: Sequence[Step]
    results: Mapping[Quantity, float]
    read_forces: Callable[[Quantity], float] | None = None
    summary: Mapping[str, str] = field(default_factory=dict)
    write_number: Callable[[float], str] = format_number

    def value(self, quantity: Quantity) -> float:
        """Also a force between the sections that were asked for."""
        if quantity in self.results or not self.read_forces:
            return self.results[quantity]
        return self.read_forces(quantity)
