"""Ways in which drawn values can spoil a question."""

from collections.abc import Iterator

from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.number import NumberKey
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad, LineLoad, Load
from exgen.mechanics.scalars import format_number, is_zero
from exgen.problems.parts.part import Part
from exgen.problems.ties import ties
from exgen.problems.variant import Variant

# Below this share of the values it comes from, a key is lost in their rounding to three figures.
SMALLEST_SHARE = 0.03


def unfairness(variant: Variant) -> Iterator[str]:
    for part in variant.parts:
        key = part.key
        if isinstance(key, NumberKey) and key.value and key.tolerance < SMALLEST_SHARE * part.beside / 10:
            if abs(key.value) < SMALLEST_SHARE * part.beside:
                sizes = f"{format_number(key.value)}, beside values of {format_number(part.beside)}"
                yield f"the key of part {part.name} is so small ({sizes}) that honest rounding fails."
        elif isinstance(key, DiagramKey) and not any(key.ordinates) and not any(key.degrees):
            yield f"part {part.name} is trivial: its diagram is zero throughout."
    keys = [part.key for part in variant.parts]
    if all(isinstance(key, NumberKey | FormulaKey) and not any(value for value, _ in key.numbers()) for key in keys):
        yield "the question is trivial: every key is zero."
    if (analysis := variant.analysis) and not analysis.structure.is_symbolic:
        yield from _idle_loads(analysis)
        for part in variant.parts:
            yield from (f"part {part.name} is ambiguous: {reason}" for reason in ties(analysis, part))
            yield from (f"part {part.name} is trivial: {reason}" for reason in _empty_extremes(analysis, part))


def _idle_loads(analysis: Analysis) -> Iterator[str]:
    loads, settles = analysis.structure.loads, any(each.settles for each in analysis.structure.supports.values())
    if not all(any(load.sizes) for load in loads):
        yield "the question is trivial: a load is zero."
    # Beside other loads, one on a support is usual: the half panel loads of a roof truss.
    elif loads and not settles and all(_goes_into_support(analysis, load) for load in loads):
        yield "the question is trivial: every load goes straight into a support."


def _goes_into_support(analysis: Analysis, load: Load) -> bool:
    """Whether it stands on a support that is rigid in every direction in which it acts."""
    if isinstance(load, LineLoad):
        return False
    if isinstance(load, JointLoad):
        joint = load.joint
    else:
        member, span = analysis.assembly.members[load.member], analysis.assembly.axes[load.member].span
        joint = member.start if is_zero(load.at, span) else member.end if is_zero(load.at - span, span) else ""
    rigid = [each.direction for each in analysis.assembly.restraints.get(joint, ()) if not each.flexibility]
    # The directions are at right angles to one another, so the squares of what they take add up.
    taken = sum((x * load.fx + y * load.fy + turning * load.m) ** 2 for x, y, turning in rigid)
    return bool(rigid) and is_zero(taken - load.fx**2 - load.fy**2 - load.m**2, taken)


def _empty_extremes(analysis: Analysis, part: Part) -> Iterator[str]:
    for quantity in part.quantities:
        if quantity.name.startswith(("at_max_", "at_min_")):
            position, span = analysis.value(quantity), analysis.assembly.axes[str(quantity.arguments[0])].span
            if is_zero(position * (span - position), span**2):
                yield "the extreme is at the end of the member."
        elif quantity.name in ("max_M", "min_M") and len(part.quantities) == 1:
            sign, word = (1, "positive") if quantity.name == "max_M" else (-1, "negative")
            if sign * analysis.value(quantity) < 0:
                yield f"M is nowhere {word} in {quantity.arguments[0]}, so {quantity} is its smallest size, not a peak."
