"""The words round the boxes of an answer page, each with its place, for `print/answers.html` to print."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from exgen.problems.parts.part import Part
from exgen.sheets.answer_pages.arranging import BEFORE_BUBBLE_LABEL, BODY, HEADING_HEIGHT, LABEL_WIDTH, UNIT_WIDTH
from exgen.sheets.answer_pages.boxes import AnswerPage, Box, Bubble
from exgen.sheets.answer_pages.frame import CLEAR_MARGIN, Rect
from exgen.sheets.layouts import SetProblem

# In characters: what a heading's two lines hold, and what a label's three do.
_LONGEST_HEADING = 230
_LONGEST_ASK = 48
_LABEL_HEIGHT = 12.0
_BUBBLE_LABEL_WIDTH = 40.0


@dataclass(frozen=True)
class LabelledBox:
    box: Box
    part: Part

    @property
    def label_place(self) -> Rect:
        return Rect(self.box.place.x - CLEAR_MARGIN - LABEL_WIDTH, self.box.place.y, LABEL_WIDTH, _LABEL_HEIGHT)

    @property
    def unit_place(self) -> Rect:
        return Rect(self.box.place.right + CLEAR_MARGIN, self.box.place.y, UNIT_WIDTH, self.box.place.height)

    @property
    def has_short_ask(self) -> bool:
        return len(self.part.ask) <= _LONGEST_ASK

    def place_of_label(self, bubble: Bubble) -> Rect:
        ring = bubble.place
        return Rect(ring.right + BEFORE_BUBBLE_LABEL, ring.y, _BUBBLE_LABEL_WIDTH, ring.height)


@dataclass(frozen=True)
class ProblemOnPage:
    """Those boxes of a problem that are on one page."""

    number: int
    problem: SetProblem
    boxes: Sequence[LabelledBox]

    @property
    def heading_place(self) -> Rect:
        return Rect(BODY.x, self.boxes[0].box.place.y - CLEAR_MARGIN - HEADING_HEIGHT, BODY.width, HEADING_HEIGHT)

    @property
    def signs(self) -> str:
        """Half a rule would mislead, so one that is too long is left to the problem's own page."""
        signs = self.problem.signs
        return signs if len(self.problem.variant.title) + len(signs) <= _LONGEST_HEADING else "as the problem states"


@dataclass(frozen=True)
class LabelledPage:
    page: AnswerPage
    problems: Sequence[ProblemOnPage]


def labelled(page: AnswerPage, problems: Sequence[SetProblem]) -> LabelledPage:
    """`problems` are all those of the sheet, in order."""
    on_page = []
    for number, boxes in groupby(page.boxes, key=lambda box: box.problem):
        problem = problems[number - 1]
        parts = {part.name: part for part in problem.variant.parts}
        on_page.append(ProblemOnPage(number, problem, [LabelledBox(box, parts[box.part]) for box in boxes]))
    return LabelledPage(page, on_page)
