"""Which way a part's answer counts as positive."""

import math
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.grading.directions import OPPOSITES
from exgen.problems.parts.part import BuildContext
from exgen.problems.senses import convention, natural_sense, wordless_convention
from exgen.structure_files.asking import Question


class Direction(NamedTuple):
    """`sign` turns the answer as written into one that is positive toward `sense`. `words` are for the sheet."""

    sense: str
    sign: int
    words: str


def direction_of(positive: str | None, question: Question, setting: BuildContext) -> Direction:
    wanted = setting.reader.word(positive, tuple(OPPOSITES)) if positive else ""
    natural, note = _sense_as_written(question, setting) if question.terms else ("", "")
    whose = " on the member" * any(quantity.name.endswith("end_moment") for quantity in question.quantities)
    if not wanted:
        return Direction(natural, 1, convention(natural) + whose if natural else note)
    if natural and wanted not in (natural, OPPOSITES[natural]):
        raise ExgenError(f"`positive` must be {natural} or {OPPOSITES[natural]} for this answer.")
    if note:
        raise ExgenError(f"`positive: {wanted}` does not describe this answer, which is {note}.")
    return Direction(wanted, -1 if natural and wanted != natural else 1, convention(wanted) + whose)


def _sense_as_written(question: Question, setting: BuildContext) -> tuple[str, str]:
    """An answer such as -uy(B) or Ry(A) + Ry(B) has a direction if it reverses with its quantities."""
    structure = setting.analysis.structure
    if quantity := question.only_quantity():
        sense = natural_sense(structure, quantity)
        return sense, "" if sense else wordless_convention(structure, quantity)
    signed = {q: sense for q in question.quantities if (sense := natural_sense(structure, q))}
    if len(set(signed.values())) != 1:
        return "", ""

    def answer(others: float, chosen: object = None) -> float:
        trial = {q: 1.0 if q == chosen else others for q in signed}
        return float(
            question.using(lambda q: trial[q] if q in trial else setting.solved(q)).amount(question.node).number
        )

    try:
        base = answer(0.0)
        slopes = [answer(0.0, q) - base for q in signed]
        is_odd = math.isclose(answer(-2.0) - base, -2 * sum(slopes))
    except ExgenError:
        return "", ""
    sense = next(iter(signed.values()))
    if not is_odd or min(slopes) * max(slopes) <= 0:
        return "", ""
    # A minus sign before unit_load turns the unit load round, and leaves the convention alone.
    keeps_sense = slopes[0] > 0 or all(quantity.name == "unit_load" for quantity in signed)
    return sense if keeps_sense else OPPOSITES[sense], ""
