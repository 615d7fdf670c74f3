"""What every format is written from, and how a mark is scaled and rounded."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal

from exgen.exchange.rosters import Person
from exgen.grading.results import StudentMarks


def hundredths(value: float, rounding: str = ROUND_HALF_UP) -> float:
    """To two decimals. The noise of earlier arithmetic goes first, so that 2.999999999 counts as 3."""
    return float(Decimal(f"{value:.6f}").quantize(Decimal("0.01"), rounding))


@dataclass(frozen=True)
class Column:
    """One assignment, worth `points`. `marks` are by student id. Files show them `scaled_to` any maximum given."""

    name: str
    title: str
    points: float
    marks: Mapping[str, StudentMarks]
    scaled_to: float | None = None

    @property
    def maximum(self) -> float:
        """As a file shows it."""
        return hundredths(self.scaled_to or self.points, ROUND_DOWN)

    def shown(self, earned: float, possible: float) -> float:
        """Points earned on a part, a problem or the whole, scaled and rounded, and never above what was possible."""
        scale = self.scaled_to / self.points if self.scaled_to and self.points else 1.0
        return min(hundredths(scale * earned), hundredths(scale * possible, ROUND_DOWN))

    @property
    def is_unfinished(self) -> bool:
        return any(marks.awaiting for marks in self.marks.values())

    def awaits_marking(self, person: Person) -> bool:
        return person.id in self.marks and bool(self.marks[person.id].awaiting)

    def is_in_review(self, student: str) -> bool:
        """Such a score lacks answers that may well be right, so no file gives it."""
        return student in self.marks and bool(self.marks[student].in_review)

    def has_grade(self, person: Person) -> bool:
        return person.id in self.marks and self.marks[person.id].has_grade and not self.is_in_review(person.id)

    def score(self, marks: StudentMarks) -> float | None:
        return None if marks.in_review else self.shown(marks.score, self.points)

    def grade(self, person: Person) -> float | None:
        if not self.has_grade(person):
            return None
        return self.score(self.marks[person.id])


@dataclass(frozen=True)
class Gradebook:
    """`headers` are the grade columns seen in the platforms' own exports, and `maxima` Canvas's points for them.

    `weighted_totals` are percentages by student id, for a whole term in which weights are set.
    Writers add `warnings`, and `instructions` for the person who imports the file.
    """

    people: Sequence[Person]
    columns: Sequence[Column]
    headers: Sequence[str] = ()
    maxima: Mapping[str, float] = field(default_factory=dict)
    weighted_totals: Mapping[str, float | None] | None = None
    warnings: list[str] = field(default_factory=list)
    instructions: list[str] = field(default_factory=list)

    def is_in_review(self, student: str) -> bool:
        return any(column.is_in_review(student) for column in self.columns)

    def warn(self, warning: str) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)

    def instruct(self, instruction: str) -> None:
        if instruction not in self.instructions:
            self.instructions.append(instruction)
