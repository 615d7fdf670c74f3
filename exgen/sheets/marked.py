"""A student's marked sheet."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from exgen.figures.compared import Trace, compared_figure
from exgen.figures.compared_frames import compared_on_outline
from exgen.figures.drawings import Figure
from exgen.grading.judging import read
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import LINEAR, DiagramKey, Stretch, shape_as_typed
from exgen.grading.results import PartMark, StudentMarks
from exgen.grading.rules import ReadingRules
from exgen.grading.verdicts import Unreadable
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant
from exgen.sheets.crops import Crops
from exgen.sheets.questions import signs_of
from exgen.sheets.sheet import Sheet, printed_for

_NONE = Crops()


@dataclass(frozen=True)
class MarkedPart:
    """`diagram` stands in for an answer that can be drawn. `chosen` are the options that its letters stand for."""

    part: Part
    mark: PartMark
    diagram: Figure | None = None
    chosen: Sequence[str] = ()


@dataclass(frozen=True)
class MarkedProblem:
    variant: Variant
    parts: list[MarkedPart]

    @property
    def signs(self) -> str:
        return signs_of(self.variant)


def feedback_pdf(
    sheet: Sheet, marks: StudentMarks, rules: ReadingRules, *, shows_key: bool, crops: Crops = _NONE
) -> bytes:
    """`rules` are those by which the answers were read. The right diagrams are drawn only if it `shows_key`."""
    marks_by_part = {(mark.problem, mark.part): mark for mark in marks.parts}
    problems = []
    for number, variant in enumerate(sheet.variants, 1):
        parts = []
        for part in variant.parts:
            parts.append(_marked_part(variant, part, marks_by_part[number, part.name], rules, shows_key))
        problems.append(MarkedProblem(variant, parts))
    title = f"{sheet.title}: marks"
    return printed_for(sheet, "print/feedback.html", title, marks=marks, problems=problems, crops=crops)


def _marked_part(variant: Variant, part: Part, mark: PartMark, rules: ReadingRules, shows_key: bool) -> MarkedPart:
    key = part.key
    as_typed = MarkedPart(part, mark)
    if not isinstance(key, DiagramKey | ChoiceKey) or not mark.answer.strip():
        return as_typed
    try:
        reading = read(mark.answer, key, rules)
    except Unreadable:
        return as_typed
    if isinstance(key, ChoiceKey):
        return replace(as_typed, chosen=[key.options[index] for index in sorted(reading)])
    right = _right_traces(variant, part, key) if shows_key else []
    answer = _answer_traces(reading, key, right)
    outline = variant.outline_of(part)
    if outline.is_level and outline.runs_rightward:
        figure = compared_figure(key.lengths, answer, right, positive_is_down=outline.positive_is_down)
    else:
        figure = compared_on_outline(outline, answer, right)
    return replace(as_typed, diagram=figure)


def _answer_traces(reading: Sequence[Stretch], key: DiagramKey, right: Sequence[Trace]) -> list[Trace]:
    """A student gives only a curve's ends and its shape. Where that shape is right, it bends as the right one does."""
    traces = []
    for interval, stretch in enumerate(reading):
        trace = Trace(stretch.first, stretch.last, shape_as_typed(stretch.degree, stretch.bulge))
        if stretch.degree > LINEAR:
            is_right = bool(right) and key.has_shape(interval, stretch)
            trace = replace(trace, rises=right[interval].rises if is_right else None, bulge=stretch.bulge or 1)
        traces.append(trace)
    return traces


def _right_traces(variant: Variant, part: Part, key: DiagramKey) -> list[Trace]:
    near = _ordinates_at(1 / 3, variant, part)
    far = _ordinates_at(2 / 3, variant, part)
    traces = []
    for interval, stretch in enumerate(key.stretches):
        trace = Trace(stretch.first, stretch.last, shape_as_typed(stretch.degree, stretch.bulge))
        if stretch.degree > LINEAR:
            trace = replace(trace, rises=(near[interval] - trace.at(1 / 3), far[interval] - trace.at(2 / 3)))
        traces.append(trace)
    return traces


def _ordinates_at(share: float, variant: Variant, part: Part) -> Sequence[float]:
    """One for each interval, this far along it. They are derived as the key is, so they have its sign and unit."""
    analysis = variant.analysis
    assert analysis is not None
    moved = {}
    for start, end in zip(part.quantities[::2], part.quantities[1::2], strict=True):
        moved[start] = start.with_position(start.position + share * (end.position - start.position))
    key = part.derive(lambda quantity: analysis.value(moved.get(quantity, quantity)))
    assert isinstance(key, DiagramKey)
    return key.ordinates[::2]
