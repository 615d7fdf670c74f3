"""How problems are set out on a sheet. Lengths are in millimetres."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from math import ceil
from textwrap import wrap

from exgen.figures.drawings import Figure
from exgen.figures.outline import Outline
from exgen.markup.pieces import Authored
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant
from exgen.sheets.landmarks import with_landmarks
from exgen.sheets.questions import Question, Rubric, forms_of, questions_of, signs_of

# At this scale a figure's labels are of 7 points.
_SMALLEST_SCALE = 0.78
_SCALES = (1.0, 0.95, 0.9, 0.85)
# A compact figure shrinks toward this height.
_COMPACT_HEIGHT = 34.0
_WIDEST_BESIDE = 104.0
_PAGE_WIDTH = 176.0
# As print.css sets an ask beside a figure.
_LINE_HEIGHT = 4.6
_INDENTS = 14.0
# The height that a question takes with its box on its own line, and with its box under it.
_QUESTION_HEIGHT = 7.2
_STACKED_QUESTION_HEIGHT = 13.0
_CHARACTER_WIDTH = 1.75
_BEFORE_BLANK = 2.0
# An ask of more lines than this is shorter with its box under it.
_MOST_LINES_BY_BOX = 2
_FEWEST_CHARACTERS_TO_WRAP = 24
_FIT_BESIDE = ("number", "integer", "choice")


class Layout(StrEnum):
    """`compact` is as close as a textbook. `working` gives each problem a page, and rules the rest of it."""

    COMPACT = "compact"
    WORKING = "working"


@dataclass(frozen=True)
class SetProblem:
    """A variant as it stands on the page. `is_beside` puts its questions to the right of its figure."""

    variant: Variant
    questions: Sequence[Question]
    rubric: Rubric
    figure_width: float = 0.0
    is_beside: bool = False
    layout: Layout = Layout.COMPACT

    @property
    def may_break(self) -> bool:
        """A problem with diagrams is tall, and would leave a gap if it had to stay on one page."""
        return any(question.kind == "diagram" for question in self.questions)

    @property
    def signs(self) -> str:
        return signs_of(self.variant)

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)

    @property
    def forms(self) -> Authored:
        return forms_of(self.variant.parts, is_literal=self.variant.template.original.is_literal)

    def signs_for(self, question: Question) -> str:
        return signs_of(self.variant, question.parts)

    def outline_of(self, part: Part) -> Outline:
        return with_landmarks(self.variant.outline_of(part), self.variant)

    @cached_property
    def room_for_blanks(self) -> float | None:
        """Beside a figure, the width that the asks leave for their blanks. It is None if the blanks go underneath."""
        boxed = [question for question in self.questions if question.kind != "choice"]
        widths = [question.blank_width for question in boxed]
        if not boxed or None in widths:
            return None
        room = max(filter(None, widths)) + _BEFORE_BLANK
        characters = int((_PAGE_WIDTH - self.figure_width - _INDENTS - room) / _CHARACTER_WIDTH)
        most_lines = _MOST_LINES_BY_BOX if characters >= _FEWEST_CHARACTERS_TO_WRAP else 1
        asks = [_words_of(question, self.rubric) for question in boxed]
        return room if characters > 0 and all(len(wrap(ask, characters)) <= most_lines for ask in asks) else None


def set_out(variants: Sequence[Variant], layout: Layout = Layout.COMPACT) -> list[SetProblem]:
    """The problems of one document, which share a rubric."""
    rubric = Rubric.of(variants)
    return [_set_problem(variant, rubric, layout, is_alone=len(variants) == 1) for variant in variants]


def _set_problem(variant: Variant, rubric: Rubric, layout: Layout, *, is_alone: bool) -> SetProblem:
    questions = questions_of(variant.parts)
    figure = variant.figure
    if figure is None:
        return SetProblem(variant, questions, rubric)
    if layout is Layout.WORKING:
        return SetProblem(variant, questions, rubric, figure_width=min(figure.width, _PAGE_WIDTH), layout=layout)

    def at_scale(scale: float) -> SetProblem:
        width = min(scale * figure.width, _PAGE_WIDTH)
        is_beside = _is_shorter_beside(figure, scale, questions, rubric)
        return SetProblem(variant, questions, rubric, width, is_beside=is_beside)

    least_scale = min(1.0, max(_SMALLEST_SCALE, _COMPACT_HEIGHT / figure.height))
    smallest = at_scale(least_scale)
    # The figure grows into room that would be empty, as long as the questions keep their places.
    for scale in _SCALES:
        larger = at_scale(max(scale, least_scale))
        has_room = is_alone or scale * figure.height <= _height_beside(smallest)
        if has_room and _is_set_alike(larger, smallest):
            return larger
    return smallest


def _height_beside(problem: SetProblem) -> float:
    """The least that its questions take beside its figure."""
    if not problem.is_beside:
        return 0.0
    each = _QUESTION_HEIGHT if problem.room_for_blanks else _STACKED_QUESTION_HEIGHT
    return each * len(problem.questions)


def _is_set_alike(first: SetProblem, second: SetProblem) -> bool:
    if first.is_beside and second.is_beside:
        return first.room_for_blanks == second.room_for_blanks
    return first.is_beside == second.is_beside


def _is_shorter_beside(figure: Figure, scale: float, questions: Sequence[Question], rubric: Rubric) -> bool:
    """Beside the figure, the asks take more lines, and a box may go under its ask."""
    if scale * figure.width > _WIDEST_BESIDE or any(question.kind not in _FIT_BESIDE for question in questions):
        return False
    height = scale * figure.height
    room = _PAGE_WIDTH - scale * figure.width - _INDENTS
    lines = 0
    for question in questions:
        lines += ceil(len(_words_of(question, rubric)) * _CHARACTER_WIDTH / room)
    return lines * _LINE_HEIGHT < height


def _words_of(question: Question, rubric: Rubric) -> str:
    remarks = "; ".join(question.shared_remarks(rubric))
    return f"{question.first.ask} ({remarks})" if remarks else question.first.ask
