"""What follows from an answer that the working has no value for, such as a stiffness F / ux(D).

Such an answer implies a value of its one quantity, and later parts are worked out from that.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress

from exgen.derivation.lanes import Lanes
from exgen.derivation.values import Value
from exgen.errors import ExgenError
from exgen.feedback.carried.along_graph import Trial
from exgen.feedback.worked import WorkedVariant
from exgen.grading.kinds.key import Key
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.quantities import Quantity
from exgen.problems.parts.part import Part
from exgen.structure_files.asking import Lookup

Implied = Mapping[Quantity, float]

# The student reads these off the figure.
_DATA = ("length", "height")
# These grow in proportion to a load.
_RESPONSES = ("Rx", "Ry", "Rm", "R", "N", "V", "M", "end_moment", "ux", "uy", "rotation")
_SAME = 1e-9


def keys_implied(worked: WorkedVariant, name: str, earlier: Mapping[str, float | None]) -> Iterator[Key]:
    """The keys that a part would have if the earlier numbers were right. None stands for one that is."""
    analysis = worked.variant.analysis
    wrong = [part for part, number in earlier.items() if number is not None]
    if analysis is None or all(part in worked.asked for part in (name, *wrong)):
        return
    implied = _values_implied(worked, analysis, earlier)
    for lookup in _lookups(worked, analysis, implied):
        with suppress(ExgenError):
            key = worked.parts[name].derive(lookup)
            if math.isfinite(key.numbers()[0].value):
                yield key


def _values_implied(worked: WorkedVariant, analysis: Analysis, earlier: Mapping[str, float | None]) -> Implied:
    """Of two answers about one quantity, the student works on from the later."""
    implied = {}
    for name, number in earlier.items():
        part = worked.parts[name]
        varying = [quantity for quantity in part.quantities if quantity.name not in _DATA]
        if len(varying) != 1:
            continue
        (quantity,) = varying
        value = analysis.value(quantity) if number is None else _value_that_gives(number, part, quantity, analysis)
        if value is not None:
            implied[quantity] = value
    return implied


def _value_that_gives(number: float, part: Part, quantity: Quantity, analysis: Analysis) -> float | None:
    """None unless the answer is in proportion to the quantity, directly or inversely."""
    right = part.key.numbers()[0].value
    if not (right and number):
        return None
    for ratio in (number / right, right / number):
        value = ratio * analysis.value(quantity)
        with suppress(ExgenError):
            key = part.derive(_lookup_with({quantity: value}, analysis.value))
            if math.isclose(key.numbers()[0].value, number, rel_tol=_SAME):
                return value
    return None


def _lookups(worked: WorkedVariant, analysis: Analysis, implied: Implied) -> Iterator[Lookup]:
    errors = {quantity: value for quantity, value in implied.items() if value != analysis.value(quantity)}
    if not errors:
        return
    yield _lookup_with(implied, analysis.value)
    if worked.derivation:
        yield _lookup_with(implied, _along_working(worked, implied))
    for quantity, value in errors.items():
        if _is_driven_by(quantity, analysis):
            yield _in_proportion(value / analysis.value(quantity), analysis)


def _lookup_with(values: Implied, others: Callable[[Quantity], float]) -> Lookup:
    return lambda quantity: values[quantity] if quantity in values else others(quantity)


def _along_working(worked: WorkedVariant, implied: Implied) -> Lookup:
    assert worked.derivation is not None
    answers = worked.derivation.answers
    trial: Trial = {}
    for quantity, value in implied.items():
        answer = answers[quantity]
        if isinstance(answer.expression, Value):
            trial[answer.expression] = Value("", answer.sign * value, answer.expression.measure)
    lanes = Lanes([trial])
    return lambda quantity: answers[quantity].sign * float(lanes.values(answers[quantity].expression)[0])


def _is_driven_by(movement: Quantity, analysis: Analysis) -> bool:
    """Whether it is the movement of an indeterminate structure's one load, so each force is a stiffness times it."""
    structure = analysis.structure
    if movement.name not in ("ux", "uy") or movement.has_position or len(structure.loads) != 1:
        return False
    if structure.strains or any(support.settles for support in structure.supports.values()):
        return False
    (load,) = structure.loads
    if not isinstance(load, JointLoad) or load.m or not analysis.value(Quantity("static_degree")):
        return False
    across = load.fy if movement.name == "ux" else load.fx
    if across:
        return False
    # Another joint may move with the loaded one, as the two ends of a girder do.
    at_load = analysis.value(Quantity(movement.name, (load.joint,)))
    return math.isclose(analysis.value(movement), at_load, rel_tol=_SAME)


def _in_proportion(ratio: float, analysis: Analysis) -> Lookup:
    def value(quantity: Quantity) -> float:
        true = analysis.value(quantity)
        return ratio * true if quantity.name in _RESPONSES else true

    return value
