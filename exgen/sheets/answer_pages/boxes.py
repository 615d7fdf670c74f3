"""The places on an answer page where a student answers. They are stored as printed, so a scan never lays them out."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any, Self

from exgen.sheets.answer_pages.frame import Rect

# The width of a box's outline and of a bubble's, in millimetres. Both are black, and centred on the edge of the place.
OUTLINE_WIDTH = 0.3


class BoxKind(StrEnum):
    """Nothing is printed inside a box, but for a choice's bubbles and the axes of a diagram."""

    NUMBER = "number"
    CHOICE = "choice"
    FORMULA = "formula"
    DIAGRAM = "diagram"
    OPEN = "open"


@dataclass(frozen=True)
class Bubble:
    """An empty circle that fills `place`. `answer` is what a student would type for this option."""

    answer: str
    place: Rect


@dataclass(frozen=True)
class Box:
    """The place for one part. A choice has no outline: `place` holds its bubbles, each with a label on its right."""

    problem: int
    part: str
    kind: BoxKind
    place: Rect
    bubbles: tuple[Bubble, ...] = ()
    takes_several: bool = False

    @property
    def field_name(self) -> str:
        """Of its form field in the PDF."""
        return f"{self.problem}:{self.part}"

    def stored(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_stored(cls, fields: Mapping[str, Any]) -> Self:
        return cls(
            problem=fields["problem"],
            part=fields["part"],
            kind=BoxKind(fields["kind"]),
            place=Rect(*fields["place"]),
            bubbles=tuple(Bubble(bubble["answer"], Rect(*bubble["place"])) for bubble in fields["bubbles"]),
            takes_several=fields["takes_several"],
        )


@dataclass(frozen=True)
class AnswerPage:
    """Page `number` of one student's `count`. Its `code` tells it from every other page, and signs nobody in."""

    code: str
    number: int
    count: int
    boxes: tuple[Box, ...]
