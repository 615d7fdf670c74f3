"""What a hand method is asked, and the derivation that it returns."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from exgen.derivation.expressions import Expr, Letter
from exgen.derivation.functions import Function
from exgen.derivation.measures import Measure
from exgen.derivation.scope import AS_WORKED, Scope
from exgen.derivation.values import Relation, System, Value
from exgen.derivation.wording import Sentence
from exgen.figures.drawings import MarkedSection
from exgen.figures.teaching.layout import Drawing
from exgen.figures.teaching.signs import Sign
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import Unit


@dataclass(frozen=True)
class Ask:
    """One thing to find: a part of a problem, or an entry of a structure file's `find`.

    `kind` is the part's. `sign` is −1 where the part counts its one quantity positive in the other sense, as it does
    a deflection "downward positive". A numeric part has its key as `size`, in its `unit`. A choice has its right
    options as `chosen`.
    """

    quantities: tuple[Quantity, ...]
    letter: str = ""
    kind: str = "number"
    sign: int = 1
    size: float | None = None
    unit: Unit | None = None
    chosen: tuple[str, ...] = ()


@dataclass(frozen=True)
class Request:
    """`sections` are those that the student's figure names. A structure that `is_known_stable` is not checked.

    `stop_at` is the unbalanced moment at which the sheet tells a student to end a table of moment distribution.
    """

    structure: Structure
    asks: Sequence[Ask]
    redundants: Sequence[Quantity] = ()
    sections: Sequence[MarkedSection] = ()
    is_known_stable: bool = False
    stop_at: float | None = None

    @cached_property
    def wanted(self) -> list[Quantity]:
        return list(dict.fromkeys(quantity for ask in self.asks for quantity in ask.quantities))


class Finding(NamedTuple):
    """A value on a line of its own. `principle` is TeX that follows its symbol, such as a sum in sigma notation."""

    value: Value
    principle: str
    label: Sentence | None


class Findings(NamedTuple):
    """Small values on one line, each with its numbers only."""

    values: Sequence[Value]
    label: Sentence | None


class Extent(NamedTuple):
    """What a function measures, and the words that say where it holds."""

    measure: Measure
    holds: Sentence


class Definition(NamedTuple):
    """A function on a line of its own. `open_letters` had no number then. It is the formula for what it `gives`."""

    function: Function
    principle: str
    label: Sentence | None
    open_letters: Sequence[Letter]
    gives: Sequence[Quantity]
    runs_on: bool = False
    extent: Extent | None = None


class Statement(NamedTuple):
    """An equation that is written down and not solved on that line."""

    relation: Relation
    open_letters: Sequence[Letter]
    only_in_symbols: bool = False


class Check(NamedTuple):
    """An equation that the working has not used, and that its results must satisfy."""

    relation: Relation


class Display(NamedTuple):
    """A line of pure TeX, such as a theorem."""

    tex: Sentence


class Conclusion(NamedTuple):
    """A sentence that answers the parts about these quantities, where the answer is no number."""

    sentence: Sentence
    quantities: Sequence[Quantity]


class Grid(NamedTuple):
    """A table. A cell is anything that a sentence's field may be, but an expression gives its number."""

    header: Sequence[object]
    rows: Sequence[Sequence[object]]


class Picture(NamedTuple):
    """A drawing, which is made only if it is shown. `diagrams` names those of N, V and M that it holds.

    For an influence line, `diagrams` is "influence", and `line_of` is its effect.
    """

    make: Callable[[], Drawing]
    diagrams: str
    line_of: Quantity | None = None


Block = Sentence | Finding | Findings | System | Definition | Statement | Check | Display | Conclusion | Grid | Picture


@dataclass(frozen=True)
class Step:
    """A closing step, such as the check, has no number."""

    title: Sentence
    blocks: list[Block] = field(default_factory=list)
    is_numbered: bool = True


class Answer(NamedTuple):
    """A quantity is `sign` times this expression, which is in the working's own signs."""

    expression: Expr
    sign: int

    def within(self, scope: Scope) -> float:
        size: float = scope(self.expression)
        return size if self.sign > 0 else -size


class Story(NamedTuple):
    """All that a student is told: the plan, the signs that are used, and the steps."""

    plan: Sequence[Sentence]
    signs: Sequence[Sign]
    steps: Sequence[Step]


@dataclass(frozen=True)
class Derivation:
    """`steps` lead to the answers. `tell` adds those that no answer needs, so that marking does not pay for them.

    `read_forces` gives a force at a section that was not asked for.
    """

    title: str
    request: Request
    answers: Mapping[Quantity, Answer]
    steps: Sequence[Step]
    tell: Callable[[], Story]
    read_forces: Callable[[Quantity], float] | None = None

    @cached_property
    def story(self) -> Story:
        return self.tell()

    @cached_property
    def results(self) -> dict[Quantity, float]:
        """Every quantity that was asked for, unrounded and in the structure's units."""
        return {quantity: self.answers[quantity].within(AS_WORKED) for quantity in self.request.wanted}

    def value(self, quantity: Quantity) -> float:
        if quantity in self.results or not self.read_forces:
            return self.results[quantity]
        return self.read_forces(quantity)
