"""A part of a variant, and what it is built from."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from string import ascii_lowercase

from exgen.errors import ExgenError
from exgen.figures.outline import Outline
from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.key import Key
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.stiffness import StiffnessCheck
from exgen.problems.texts import filled_text
from exgen.structure_files.asking import Asker, Lookup
from exgen.structure_files.field_reader import FieldReader


@dataclass(frozen=True)
class ExpectedMistake:
    """A wrong answer that the template's author expects, as the `key` that would accept it."""

    key: Key
    hint: str
    name: str


@dataclass(frozen=True)
class Part:
    """`derive` gives the key from any source of the `quantities`: a hand method, or a student's own values.

    `convention` says which way is positive. `note` says how to answer, and gives no key away.
    `beside` is the size of the values that a number is worked out among, in its unit.
    `sign` is −1 where it asks for one quantity, and counts that positive in the other sense.
    `letter` is what students know it by, as in (a). `symbol` is TeX, such as M_A, and may be empty.
    `row` is its label, such as AB, if it is a row of a table. A table's rows share their `letter` and `ask`.
    `subject` is the quantity that it asks for, if the answer is nothing else.
    `key_for` gives the key that a number or a count would have, with its tolerance, if that were the answer.
    `outline` is what a diagram is drawn on, with moments on the tension side.
    """

    key: Key
    derive: Callable[[Lookup], Key] = field(compare=False)
    quantities: tuple[Quantity, ...]
    note: str
    convention: str = ""
    beside: float = 0.0
    sign: int = 1
    key_for: Callable[[float], Key] | None = field(default=None, compare=False)
    subject: Quantity | None = None
    outline: Outline | None = field(default=None, compare=False)
    name: str = ""
    letter: str = ""
    symbol: str = ""
    row: str = ""
    ask: str = ""
    points: float = 1.0
    mistakes: tuple[ExpectedMistake, ...] = ()

    @property
    def wording(self) -> str:
        """What feedback calls it. The rows of a table have one `ask`, so each adds its label."""
        return f"{self.ask.rstrip('.')}: {self.row}" if self.row else self.ask

    def without_bulges(self) -> "Part":
        """As it is in an assignment whose diagrams do not ask which way a curve bulges."""
        if not isinstance(self.key, DiagramKey):
            return self

        def stripped(key: Key) -> Key:
            assert isinstance(key, DiagramKey)
            return replace(key, bulges=())

        return replace(self, key=stripped(self.key), derive=lambda lookup: stripped(self.derive(lookup)))


def letter_of(index: int) -> str:
    """Counting from zero: a to z, and then aa, ab and so on."""
    earlier, place = divmod(index, len(ascii_lowercase))
    return (letter_of(earlier - 1) if earlier else "") + ascii_lowercase[place]


@dataclass(frozen=True)
class BuildContext:
    """What every part of one variant is built from.

    `reader` knows the drawn values. `stiffness` holds the solved structure, where the template has one.
    For a row of a table, `table_peak` is the size of the table's largest answer.
    A problem `is_iterated` if its method only approaches the answers, as moment distribution does.
    A variant that `is_issued` has passed its checks, so the slow ones are not made again.
    """

    reader: FieldReader
    stiffness: StiffnessCheck | None
    is_literal: bool = False
    table_peak: float = 0.0
    is_iterated: bool = False
    is_issued: bool = False

    def text(self, field: str) -> str:
        """A statement, ask or option with its values filled in. It is plain text that remembers its markup."""
        return filled_text(field, self.reader, is_literal=self.is_literal)

    @property
    def asker(self) -> Asker:
        return Asker(self.stiffness.analysis if self.stiffness else None, self.reader.scope)

    @property
    def analysis(self) -> Analysis:
        if self.stiffness is None:
            raise ExgenError("this kind of part needs a `structure`.")
        return self.stiffness.analysis

    @property
    def structure(self) -> Structure:
        return self.analysis.structure

    def solved(self, quantity: Quantity) -> float:
        """The `Lookup` that gives the real key."""
        return self.analysis.value(quantity)
