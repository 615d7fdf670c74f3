"""One student's copy of a problem."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from exgen.figures.drawings import Drawing
from exgen.grading.keys import Key
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity


@dataclass(frozen=True)
class Part:
    """`ask` is plain text. `tolerance_note` is the rule as printed ("1 %"), which gives no key away.

    Where the answer is one quantity, `quantity` names it, and the key is `scale` times its value
    in the structure's units. `quantities` lists all that the answer uses. For a number,
    `compute` gives the answer in the part's unit from any source of those quantities.
    """

    name: str
    ask: str
    key: Key
    points: float = 1
    tolerance_note: str = ""
    quantity: Quantity | None = None
    scale: float = 1
    quantities: tuple[Quantity, ...] = ()
    compute: Callable[[Callable[[Quantity], float]], float] | None = None


@dataclass(frozen=True)
class Variant:
    """A template with its values drawn and its key solved.

    `values` is JSON. With the template's text it rebuilds this variant exactly. `statement` is plain
    text, and `notes` are sentences that the model adds, such as the stiffness or an arch's inertia.
    """

    template_id: str
    title: str
    values: Mapping[str, float | str]
    statement: str
    notes: tuple[str, ...]
    structure: Structure | None
    drawings: tuple[Drawing, ...]
    parts: tuple[Part, ...]
    method: str | None = None
    redundants: tuple[Quantity, ...] = ()
