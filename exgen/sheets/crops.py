"""Pictures of what a student wrote in the boxes of their answer pages."""

import base64
from collections.abc import Sequence
from dataclasses import dataclass, field

from exgen.grading.results import PartMark


@dataclass(frozen=True)
class Crop:
    """`answer` is the text that it was taken for, if any. One that `is_students_own` was checked and sent by them."""

    box_id: int
    problem: int
    part: str
    answer: str
    is_students_own: bool
    png: bytes = field(repr=False)

    @property
    def url(self) -> str:
        return f"data:image/png;base64,{base64.b64encode(self.png).decode()}"


@dataclass(frozen=True)
class Crops:
    """One student's, oldest first."""

    every: Sequence[Crop] = ()

    def of(self, mark: PartMark) -> Crop | None:
        """The picture behind this mark. There is none if an answer that was typed has taken its place."""
        for crop in reversed(self.every):
            is_of_part = (crop.problem, crop.part) == (mark.problem, mark.part)
            is_marked_from_picture = mark.overridden and not crop.answer
            if is_of_part and (mark.in_review or crop.answer == mark.answer or is_marked_from_picture):
                return crop
        return None
