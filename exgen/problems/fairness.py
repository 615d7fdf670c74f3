"""Ways in which drawn values can spoil a question."""

from collections.abc import Iterator

from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.number import NumberKey
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import PointLoad, sizes_of
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import format_number, is_zero
from exgen.problems.variant import Variant

# Below this share of the values it comes from, a key is lost in their rounding to three figures.
SMALLEST_SHARE = 0.03
# Two peaks this close in size cannot be told apart by hand.
_TIE = 0.01


def unfairness(variant: Variant) -> Iterator[str]:
    for part in variant.parts:
        key = part.key
        if isinstance(key, NumberKey) and key.value and key.tolerance < SMALLEST_SHARE * part.beside / 10:
            if abs(key.value) < SMALLEST_SHARE * part.beside:
                sizes = f"{format_number(key.value)}, beside values of {format_number(part.beside)}"
                yield f"the key of part {part.name} is so small ({sizes}) that honest rounding fails."
        elif isinstance(key, DiagramKey) and not any(key.ordinates) and not any(key.degrees):
            yield f"part {part.name} is trivial: its diagram is zero throughout."
    numbers = [part.key.value for part in variant.parts if isinstance(part.key, NumberKey)]
    if len(numbers) == len(variant.parts) and not any(numbers):
        yield "the question is trivial: every key is zero."
    if variant.analysis and not variant.analysis.structure.is_symbolic:
        yield from _idle_loads(variant.analysis.structure)
        for part in variant.parts:
            for quantity in (q for q in part.quantities if q.name.startswith(("at_max_", "at_min_"))):
                if fault := _position_fault(variant.analysis, quantity):
                    yield f"part {part.name} is {fault}"


def _idle_loads(structure: Structure) -> Iterator[str]:
    for load in structure.loads:
        if not any(sizes_of(load)):
            yield "the question is trivial: a load is zero."
        elif isinstance(load, PointLoad) and not load.m:
            member, span = structure.member(load.member), structure.axis(load.member).span
            for joint, position in ((member.start, 0), (member.end, span)):
                if joint in structure.supports and is_zero(load.at - position, span):
                    yield f"the question is trivial: a load on {load.member} stands on the support {joint}."


def _position_fault(analysis: Analysis, quantity: Quantity) -> str:
    _, end, field = quantity.name.split("_")
    curve = analysis.solution.field(str(quantity.arguments[0]), field)
    position, value = curve.maximum() if end == "max" else curve.minimum()
    edges, sign = {edge for piece in curve.pieces for edge in piece[:2]}, 1 if end == "max" else -1
    for x, other in curve.key_ordinates():
        if abs(x - position) > 0.01 * curve.end and abs(other - value) <= _TIE * abs(value):
            is_level = abs(other - value) <= 1e-9 * abs(value)
            dips = sign * curve((x + position) / 2) < sign * other or x not in edges
            if is_level or dips:
                return f"ambiguous: {field} has that extreme at both {format_number(position)} and {format_number(x)}."
    if is_zero(position * (curve.end - position), curve.end**2):
        return "trivial: the extreme is at the end of the member."
    return ""
