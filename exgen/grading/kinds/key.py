"""What every kind of key can do. A key is plain data, and is stored with its variant."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any, ClassVar, NamedTuple, Self

from exgen.grading.numerals import FULL_FIGURES, DecimalMark
from exgen.grading.verdicts import Judgement, Verdict

# Binary arithmetic may put a value that is on the boundary outside it, by this share of its size.
_BINARY_ERROR = 1e-11


class KeyNumber(NamedTuple):
    """One of a key's values, and how far an answer may be from it."""

    value: float
    tolerance: float


class Key(ABC):
    """The right answer to one part. It reads a student's text, and then judges that reading."""

    kind: ClassVar[str]
    max_characters: ClassVar[int] = 200
    unit: str

    @abstractmethod
    def read(self, text: str, decimal_mark: DecimalMark) -> Any:
        """The literal reading of the text, or `Unreadable`. It depends only on what the sheet shows.

        Earned marks rest on it, so it never changes. New ways of writing belong in `grading.natural`.
        """

    @abstractmethod
    def echo(self, reading: Any) -> str:
        """A reading in words, for the student to confirm."""

    @abstractmethod
    def judge(self, reading: Any) -> Judgement: ...

    @abstractmethod
    def answer(self, figures: int = FULL_FIGURES) -> str:
        """Text that is marked correct."""

    @abstractmethod
    def numbers(self) -> list[KeyNumber]:
        """Values with their tolerances, by which two keys of one part are compared."""

    @property
    def shown(self) -> str:
        """As printed in a solution."""
        return self.echo(self.read(self.answer(), None))

    def fitting(self, reading: Any, others: Iterable[Self]) -> Self | None:
        """Another key to this part, by which the reading is right."""
        for other in others:
            if other.judge(reading).verdict is Verdict.CORRECT:
                return other
        return None


def within(value: float, key: float, tolerance: float) -> bool:
    """The boundary counts as within."""
    return abs(value - key) <= tolerance + _BINARY_ERROR * max(abs(key), tolerance)
