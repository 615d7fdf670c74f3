"""A variant's parts as the two things that every platform can mark: a number, and a choice.

A diagram is asked by its ordinates and shapes, and a formula in x by its values. A multiple of one symbol is asked by
its coefficient, and any other formula in symbols has no such form. A table has a box for each row, and an open
question has none.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_UP, Decimal
from typing import ClassVar

from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.diagram import LINEAR, SHAPES, DiagramKey, Stretch
from exgen.grading.kinds.formula import FormulaKey, evaluate
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.grading.kinds.open import OpenKey
from exgen.problems.parts.part import Part

# Rounding moves a key by this share of its tolerance at most.
_ROUNDING_SHARE = Decimal("0.01")
_TOLERANCE_FIGURES = 4
# From the first degree up. Its two ordinates tell a level line from a sloping one.
# A zero or a shape can be guessed, so it counts for this share of another ordinate.
_GUESSABLE_WEIGHT = 0.25
_BULGES = {1: ", bulging toward positive values", 0: "", -1: ", bulging toward negative values"}
# Where a formula is asked, as shares of its interval.
_POSITIONS = (0.15, 0.5, 0.85)


@dataclass(frozen=True)
class NumberBox:
    """Anything within `tolerance` of `value` is right. `label` tells it from the part's other boxes."""

    is_choice: ClassVar[bool] = False
    label: str
    points: float
    value: Decimal
    tolerance: Decimal

    @property
    def accepts_zero(self) -> bool:
        return abs(self.value) <= self.tolerance


@dataclass(frozen=True)
class ChoiceBox:
    """`correct` holds indexes of `options`, and is never empty."""

    is_choice: ClassVar[bool] = True
    label: str
    points: float
    options: Sequence[str]
    correct: Sequence[int]
    several: bool = False


Box = NumberBox | ChoiceBox


@dataclass(frozen=True)
class Task:
    """A part with its boxes, which share its points. `how` explains boxes that stand for something larger."""

    part: Part
    boxes: Sequence[Box]
    how: str = ""

    @property
    def points(self) -> float:
        return sum(box.points for box in self.boxes) if self.part.row else self.part.points

    @property
    def is_open(self) -> bool:
        return isinstance(self.part.key, OpenKey)

    @property
    def rules(self) -> str:
        return "; ".join(rule for rule in (self.part.convention, self.part.note) if rule)

    @property
    def takes_decimals(self) -> bool:
        return not isinstance(self.part.key, ChoiceKey | IntegerKey | OpenKey)


def task_of(part: Part) -> Task | None:
    """None if no boxes can stand for the part."""
    key = part.key
    if isinstance(key, ChoiceKey):
        return Task(part, [_choice_box(key, part.points)])
    if isinstance(key, OpenKey):
        return Task(part, [])
    if isinstance(key, DiagramKey):
        return Task(part, _diagram_boxes(key, part.points), "Draw it on paper, and answer from your drawing.")
    if isinstance(key, FormulaKey) and key.symbols == ["x"]:
        return Task(part, _formula_boxes(key, part.points), "Write it on paper, and work out its value.")
    is_constant = isinstance(key, FormulaKey) and not key.symbols
    if is_constant or isinstance(key, NumberKey | IntegerKey):
        ((value, tolerance),) = key.numbers()
        return Task(part, [number_box(part.row, part.points, value, tolerance)])
    return _coefficient_task(part, key) if isinstance(key, FormulaKey) else None


def _coefficient_task(part: Part, key: FormulaKey) -> Task | None:
    """None unless the formula is a number, other than zero, times one symbol."""
    for symbol in key.symbols:
        sizes = [point[symbol] for point in key.points]
        if not all(sizes) or len(set(sizes)) == 1:
            continue
        first, *others = (value / size for value, size in zip(key.values, sizes, strict=True))
        if first and all(math.isclose(other, first) for other in others):
            tolerance = min(abs(reach / size) for reach, size in zip(key.tolerances, sizes, strict=True))
            box = number_box(part.row, part.points, first, tolerance)
            # The note keeps its tolerance, and loses its request for a formula.
            note = part.note.removeprefix(f"a formula in {', '.join(key.symbols)}, ")
            return Task(replace(part, note=note), [box], f"Give only the number that multiplies {symbol}.")
    return None


def with_rows_joined(tasks: Sequence[Task]) -> list[Task]:
    """The rows of a table become one task, for which the first stands."""
    by_letter: dict[str, Task] = {}
    for task in tasks:
        earlier = by_letter.get(task.part.letter)
        by_letter[task.part.letter] = replace(earlier, boxes=[*earlier.boxes, *task.boxes]) if earlier else task
    return list(by_letter.values())


def exact(value: float) -> Decimal:
    """Without the noise of binary arithmetic."""
    return Decimal(f"{value:.12g}")


def number_box(label: str, points: float, value: float, tolerance: float) -> NumberBox:
    """Platforms show the key as it is written, so it is rounded to as few figures as its tolerance allows.

    The tolerance grows by what the key moved, so that everything accepted before rounding is accepted after it.
    """
    key = exact(value)
    reach = exact(tolerance)
    if not reach:
        return NumberBox(label, points, key, reach)
    decimals = 0
    while abs(round(key, decimals) - key) > _ROUNDING_SHARE * reach:
        decimals += 1
    shown = round(key, decimals)
    reach += abs(shown - key)
    last_place = Decimal(1).scaleb(reach.adjusted() + 1 - _TOLERANCE_FIGURES)
    return NumberBox(label, points, shown, reach.quantize(last_place, ROUND_UP))


def _choice_box(key: ChoiceKey, points: float) -> ChoiceBox:
    if not key.several:
        return ChoiceBox("", points, key.options, key.correct)
    # Ticking nothing would count as no answer.
    options = [*key.options, "none of these"]
    correct = key.correct or [len(options) - 1]
    return ChoiceBox("", points, options, correct, several=True)


def _diagram_boxes(key: DiagramKey, points: float) -> list[Box]:
    weighted: list[Box] = []
    for number, interval in enumerate(key.intervals):
        for index, end in enumerate(("start", "end"), 2 * number):
            box = number_box(f"{interval}: value just inside its {end}", 1, key.ordinates[index], key.tolerances[index])
            if box.accepts_zero:
                box = replace(box, points=_GUESSABLE_WEIGHT)
            weighted.append(box)
        weighted.append(_shape_box(f"{interval}: shape", key.stretches[number], key))
    total = sum(box.points for box in weighted)
    return [replace(box, points=points * box.points / total) for box in weighted]


def _shape_box(label: str, right: Stretch, key: DiagramKey) -> ChoiceBox:
    """A box has one right option, so a curve that bends both ways is asked for its degree alone."""
    asks_bulge = bool(key.bulges) and (right.degree <= LINEAR or right.bulge != 0)
    options = {(LINEAR, 0): "straight"}
    for degree in key.curves:
        for bulge in (1, -1) if asks_bulge else (0,):
            options[degree, bulge] = SHAPES[degree] + _BULGES[bulge]
    correct = list(options).index((max(right.degree, LINEAR), right.bulge))
    return ChoiceBox(label, _GUESSABLE_WEIGHT, tuple(options.values()), [correct])


def _formula_boxes(key: FormulaKey, points: float) -> list[Box]:
    sampled = [point["x"] for point in key.points]
    start = min(sampled)
    length = max(sampled) - start
    # Rounding to a tenth of the length, or finer, keeps each position inside the interval.
    decimals = -math.floor(math.log10(length / 10))
    boxes: list[Box] = []
    for share in _POSITIONS:
        x = round(start + share * length, decimals)
        value = evaluate(key.formula, {"x": x})
        boxes.append(number_box(f"At x = {x:.10g}", points / len(_POSITIONS), value, max(key.tolerances)))
    return boxes
