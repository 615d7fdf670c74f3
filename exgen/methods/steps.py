r"""A worked solution as data.

Mathematics is written in a small part of TeX: \frac, \sqrt, ^, _, \left( \right), \int, \sum,
\partial, \langle \rangle, \times, \cdot, \text, \bar, \sin \cos \tan, Greek letters, arrows,
relations and spaces. In text, captions and table cells it stands between dollar signs.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from exgen.errors import ExgenError
from exgen.figures.drawings import Drawing
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity


class Unsuitable(ExgenError):
    """The method does not suit the structure or cannot find a quantity. The message says why."""


@dataclass(frozen=True)
class Equation:
    """One calculation: in symbols, then with the numbers, then its result. Any of the three may be empty.

    Each is a whole relation in TeX, such as `B_y = 15.63`. `unit` and `sense` ("upward") are plain
    text that follows the result.
    """

    symbols: str = ""
    numbers: str = ""
    result: str = ""
    unit: str = ""
    sense: str = ""


@dataclass(frozen=True)
class Table:
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    footer: tuple[str, ...] = ()
    caption: str = ""


Block = str | Equation | Table | Drawing


@dataclass(frozen=True)
class Step:
    """A heading, then sentences, equations, tables and drawings in reading order."""

    title: str
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class WorkedSolution:
    """`results` holds every quantity asked for, unrounded and in the structure's units."""

    title: str
    steps: tuple[Step, ...]
    results: Mapping[Quantity, float]


@dataclass(frozen=True)
class Request:
    """What a method is to find. With no `redundants`, a method that needs them chooses its own."""

    structure: Structure
    wanted: Sequence[Quantity]
    redundants: Sequence[Quantity] = ()


Method = Callable[[Request], WorkedSolution]
