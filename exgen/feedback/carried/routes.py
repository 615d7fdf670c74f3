"""The keys that a part would have if a student's earlier answers were right, by every sound route."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from exgen.errors import ExgenError
from exgen.feedback.carried.along_graph import formulas_following, numbers_following
from exgen.feedback.carried.approximate import diagram_following
from exgen.feedback.carried.back_substitution import numbers_by_substitution
from exgen.feedback.carried.errors import CarriedErrors
from exgen.feedback.carried.from_diagram import movement_following
from exgen.feedback.carried.from_influence_line import effect_following
from exgen.feedback.carried.implied import keys_implied
from exgen.feedback.worked import WorkedVariant
from exgen.grading.kinds.diagram import Stretch
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.quantities import Quantity
from exgen.problems.parts.part import Part

# A student's earlier readings by part, with None for one that is right.
Earlier = Mapping[str, Any]

_LINEAR = 1e-9


class _Response(NamedTuple):
    """An answer that is linear in its quantity. It is `right`, and gains `rise` when the quantity gains `step`."""

    right: float
    step: float
    rise: float


class Routes:
    def __init__(self, worked: WorkedVariant) -> None:
        self._worked = worked
        self._analysis = worked.variant.analysis
        self._responses: dict[str, _Response | None] = {}

    @property
    def _is_symbolic(self) -> bool:
        return bool(self._analysis and self._analysis.structure.is_symbolic)

    def along_working(self, name: str, earlier: Earlier) -> Iterator[Key]:
        """By the method of the worked solution."""
        part = self._worked.parts[name]
        if self._is_symbolic and isinstance(part.key, FormulaKey):
            yield from formulas_following(self._worked, name, part.key, self._of_kind(earlier, "formula"))
        elif part.key.kind == "diagram" and part.quantities[0].approximation:
            yield from diagram_following(self._worked, part, self._of_kind(earlier, "number"))
        elif part.key_for:
            numbers = numbers_following(self._worked, name, self._of_kind(earlier, "number", "integer"))
            yield from map(part.key_for, numbers)

    def by_statics(self, name: str, earlier: Earlier) -> Iterator[Key]:
        """By any free body, since students take other routes than the working does."""
        if self._carried_errors is None:
            return
        parts = self._worked.parts
        names = list(parts)
        found = (self._error(each, reading) for each, reading in self._of_kind(earlier, "number").items())
        errors = dict(error for error in found if error)
        later = [quantity for each in names[names.index(name) :] for quantity in parts[each].quantities]
        with suppress(ExgenError):
            for lookup in self._carried_errors.lookups(errors, parts[name].quantities, later):
                with suppress(ExgenError):
                    yield parts[name].derive(lookup)

    def spare(self, name: str, earlier: Earlier) -> Iterator[Key]:
        """By the less usual routes to a number, for a part that has few others."""
        part = self._worked.parts[name]
        if self._is_symbolic or part.key.kind != "number" or part.key_for is None:
            return
        numbers = self._of_kind(earlier, "number")
        yield from map(part.key_for, numbers_by_substitution(self._worked, name, numbers))
        yield from keys_implied(self._worked, name, numbers)

    def from_diagram(self, name: str, diagram: str, reading: Sequence[Stretch]) -> Iterator[Key]:
        """A movement, or the effect of a load, from the student's `reading` of the earlier part `diagram`."""
        if self._analysis and not self._is_symbolic:
            parts = self._worked.parts
            yield from movement_following(self._analysis, parts[diagram], reading, parts[name])
            yield from effect_following(self._analysis, parts[diagram], reading, parts[name])

    @cached_property
    def _carried_errors(self) -> CarriedErrors | None:
        return CarriedErrors(self._analysis) if self._analysis and not self._is_symbolic else None

    def _of_kind(self, earlier: Earlier, *kinds: str) -> dict[str, Any]:
        return {name: reading for name, reading in earlier.items() if self._worked.parts[name].key.kind in kinds}

    def _error(self, name: str, number: float | None) -> tuple[Quantity, float] | None:
        """The error in the one quantity that a part is a multiple of."""
        part = self._worked.parts[name]
        forces = [quantity for quantity in part.quantities if quantity.name not in ("length", "height")]
        varying = forces or list(part.quantities)
        if self._analysis is None or len(varying) != 1:
            return None
        (quantity,) = varying
        if number is None:
            return quantity, 0.0
        if name not in self._responses:
            self._responses[name] = _response(part, quantity, self._analysis)
        response = self._responses[name]
        if response is None:
            return None
        return quantity, (number - response.right) * response.step / response.rise


def _response(part: Part, quantity: Quantity, analysis: Analysis) -> _Response | None:
    """None if the answer is not linear in the quantity."""
    true = analysis.value(quantity)
    step = 2 * abs(true) or 1.0

    def answer(error: float) -> float:
        key = part.derive(lambda each: true + error if each == quantity else analysis.value(each))
        return key.numbers()[0].value

    with suppress(ExgenError):
        low, middle, high = answer(-step), answer(0), answer(step)
        is_linear = abs(low + high - 2 * middle) <= _LINEAR * abs(high - low)
        if high != low and is_linear:
            return _Response(right=middle, step=step, rise=high - middle)
    return None
