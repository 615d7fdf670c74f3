"""Ways in which drawn values can spoil a question: a key lost in rounding, a trivial question or an ambiguous one."""

from collections.abc import Iterator

from exgen.grading.kinds.diagram import DiagramKey
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import NumberKey
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import ConcentratedLoad, Load
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import format_number, is_zero
from exgen.problems.checks.load_kinds import joint_under
from exgen.problems.checks.peaks import locates_member_extreme
from exgen.problems.checks.ties import ties
from exgen.problems.parts.part import Part
from exgen.problems.variant import Variant

# Below this share of the values it comes from, a key is lost in their rounding to three figures.
_SMALLEST_SHARE = 0.03


def unfairness(variant: Variant) -> Iterator[str]:
    """Each reason why the variant should not be given to a student."""
    for part in variant.parts:
        yield from _vanishing_key(part)
    if all(_is_zero_key(part.key) for part in variant.parts):
        yield "the question is trivial: every key is zero."
    analysis = variant.analysis
    if analysis is None or analysis.structure.is_symbolic:
        return
    yield from _idle_loads(analysis)
    for part in variant.parts:
        for reason in ties(analysis, part):
            yield f"part {part.name} is ambiguous: {reason}"
        for reason in _empty_extremes(analysis, part):
            yield f"part {part.name} is trivial: {reason}"


def _vanishing_key(part: Part) -> Iterator[str]:
    key = part.key
    if isinstance(key, NumberKey) and _is_lost_in_rounding(key, part.beside):
        yield (
            f"the key of part {part.name} is so small ({format_number(key.value)}, "
            f"beside values of {format_number(part.beside)}) that honest rounding fails."
        )
    if isinstance(key, DiagramKey) and not any(key.ordinates) and not any(key.degrees):
        yield f"part {part.name} is trivial: its diagram is zero throughout."


def _is_lost_in_rounding(key: NumberKey, beside: float) -> bool:
    """An exact zero is not lost, and nor is a key whose tolerance is wide enough for the error."""
    smallest_safe_key = _SMALLEST_SHARE * beside
    rounding_error = smallest_safe_key / 10
    return 0 < abs(key.value) < smallest_safe_key and key.tolerance < rounding_error


def _is_zero_key(key: Key) -> bool:
    return isinstance(key, NumberKey | FormulaKey) and not any(value for value, _ in key.numbers())


def _idle_loads(analysis: Analysis) -> Iterator[str]:
    structure = analysis.structure
    if not all(any(load.sizes) for load in (*structure.loads, *structure.strains)):
        yield "the question is trivial: a load is zero."
    # Beside other loads, one on a support is usual: the half panel loads of a roof truss.
    elif structure.loads and _only_supports_are_loaded(analysis):
        yield "the question is trivial: every load goes straight into a support."


def _only_supports_are_loaded(analysis: Analysis) -> bool:
    structure = analysis.structure
    if structure.strains or any(support.settles for support in structure.supports.values()):
        return False
    return all(_goes_into_support(analysis, load) for load in structure.loads)


def _goes_into_support(analysis: Analysis, load: Load) -> bool:
    """Whether it stands on a support that is rigid in every direction in which it acts."""
    joint = joint_under(load, analysis.structure)
    if joint is None:
        return False
    assert isinstance(load, ConcentratedLoad)
    restraints = analysis.assembly.restraints.get(joint, ())
    rigid = [restraint.direction for restraint in restraints if not restraint.flexibility]
    if not rigid:
        return False
    # The directions are at right angles to one another, so the squares of what they take add up.
    taken = sum((x * load.fx + y * load.fy + turning * load.m) ** 2 for x, y, turning in rigid)
    return is_zero(taken - load.fx**2 - load.fy**2 - load.m**2, taken)


def _empty_extremes(analysis: Analysis, part: Part) -> Iterator[str]:
    """Extremes that are asked for, where there is no peak to find."""
    for quantity in part.quantities:
        if locates_member_extreme(quantity):
            position = analysis.value(quantity)
            span = analysis.assembly.axes[quantity.member].span
            if is_zero(position * (span - position), span**2):
                yield "the extreme is at the end of the member."
    if len(part.quantities) == 1:
        (quantity,) = part.quantities
        if sign := _absent_moment_sign(analysis, quantity):
            yield f"M is nowhere {sign} in {quantity.member}, so {quantity} is its smallest size, not a peak."


def _absent_moment_sign(analysis: Analysis, quantity: Quantity) -> str | None:
    """The sign that `max_M` or `min_M` looks for, if the member has no moment of that sign."""
    if quantity.name == "max_M" and analysis.value(quantity) < 0:
        return "positive"
    if quantity.name == "min_M" and analysis.value(quantity) > 0:
        return "negative"
    return None
