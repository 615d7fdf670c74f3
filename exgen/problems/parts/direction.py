"""Which way a part's answer counts as positive."""

import math
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.grading.directions import OPPOSITES
from exgen.mechanics.quantities import Quantity
from exgen.problems.parts.part import BuildContext
from exgen.problems.senses import convention, natural_sense, wordless_convention
from exgen.structure_files.asking import Question


class Direction(NamedTuple):
    """`sign` turns the answer as written into one that is positive toward `sense`. `words` are for the sheet."""

    sense: str
    sign: int
    words: str


def direction_of(positive: str | None, question: Question, context: BuildContext) -> Direction:
    """The direction that a part's `positive` asks for, or else the one that its answer has as written."""
    wanted = context.reader.word(positive, tuple(OPPOSITES)) if positive else ""
    written = _as_written(question, context)
    if not wanted:
        return written
    if written.sense and wanted not in (written.sense, OPPOSITES[written.sense]):
        raise ExgenError(f"`positive` must be {written.sense} or {OPPOSITES[written.sense]} for this answer.")
    if written.words and not written.sense:
        raise ExgenError(f"`positive: {wanted}` does not describe this answer, which is {written.words}.")
    is_reversed = written.sense and wanted != written.sense
    return Direction(sense=wanted, sign=-1 if is_reversed else 1, words=_in_words(wanted, question))


def _as_written(question: Question, context: BuildContext) -> Direction:
    quantity = question.only_quantity()
    sense = natural_sense(context.structure, quantity) if quantity else _sense_of_expression(question, context)
    if quantity and not sense:
        return Direction(sense="", sign=1, words=wordless_convention(context.structure, quantity))
    return Direction(sense=sense, sign=1, words=_in_words(sense, question) if sense else "")


def _in_words(sense: str, question: Question) -> str:
    """An end moment turns the member one way and the joint the other, so the words say which is meant."""
    if any(quantity.plain.name.endswith(("end_moment", "first_balance")) for quantity in question.quantities):
        return f"{convention(sense)} on the member"
    return convention(sense)


def _sense_of_expression(question: Question, context: BuildContext) -> str:
    """An answer such as -uy(B) or Ry(A) + Ry(B) has a direction if it reverses with its quantities.

    Those that have a direction must share it, and must all move the answer the same way: Ry(A) - Ry(B) has none.
    """
    senses = {quantity: natural_sense(context.structure, quantity) for quantity in question.quantities}
    directed = [quantity for quantity, sense in senses.items() if sense]
    if len({senses[quantity] for quantity in directed}) != 1:
        return ""
    slopes = _slopes(question, directed, context)
    if not slopes or min(slopes) * max(slopes) <= 0:
        return ""
    sense = senses[directed[0]]
    # A minus sign before unit_load turns the unit load round, and leaves the convention alone.
    keeps_sense = slopes[0] > 0 or all(quantity.name == "unit_load" for quantity in directed)
    return sense if keeps_sense else OPPOSITES[sense]


def _slopes(question: Question, quantities: list[Quantity], context: BuildContext) -> list[float]:
    """How much the answer moves as each quantity goes from 0 to 1. Empty if it is not linear in them.

    The test of linearity is that the slopes foretell the answer with every quantity at -2.
    """

    def answer(trial: dict[Quantity, float]) -> float:
        scope = question.using(lambda quantity: trial[quantity] if quantity in trial else context.solved(quantity))
        return float(scope.amount(question.node).number)

    zeros = dict.fromkeys(quantities, 0.0)
    try:
        base = answer(zeros)
        slopes = [answer(zeros | {quantity: 1.0}) - base for quantity in quantities]
        change = answer(dict.fromkeys(quantities, -2.0)) - base
    except ExgenError:
        return []
    return slopes if math.isclose(change, -2 * sum(slopes)) else []
