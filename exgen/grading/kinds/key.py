"""What every kind of key can do. A key is plain data, and is stored with its variant."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any, ClassVar, Self

from exgen.grading.numerals import DecimalMark
from exgen.grading.verdicts import Judgement, Verdict


class Key(ABC):
    kind: ClassVar[str]
    max_characters: ClassVar[int] = 200
    unit: str

    @abstractmethod
    def read(self, text: str, mark: DecimalMark) -> Any:
        """The literal reading of the text, or `Unreadable`. It depends only on what the sheet shows.

        Earned marks rest on it, so it never changes. New ways of writing belong in `grading.natural`.
        """

    @abstractmethod
    def echo(self, reading: Any) -> str:
        """A reading in words, for the student to confirm."""

    @abstractmethod
    def judge(self, reading: Any) -> Judgement: ...

    @abstractmethod
    def answer(self, figures: int = 12) -> str:
        """Text that is marked correct."""

    @abstractmethod
    def numbers(self) -> list[tuple[float, float]]:
        """Values with their tolerances, by which two keys of one part are compared."""

    @property
    def shown(self) -> str:
        """As printed in a solution."""
        return self.echo(self.read(self.answer(), None))

    def fitting(self, reading: Any, others: Iterable[Self]) -> Self | None:
        """Another key to this part, by which the reading is right."""
        return next((other for other in others if other.judge(reading).verdict is Verdict.CORRECT), None)


def within(value: float, key: float, tolerance: float) -> bool:
    # The boundary counts, though binary arithmetic may put it a hair outside.
    return abs(value - key) <= tolerance + 1e-11 * max(abs(key), tolerance)
