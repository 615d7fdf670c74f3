"""A variant's worked solution, and the check of its key against that."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from exgen.derivation.graph import Ask, Derivation, Request
from exgen.derivation.printing.document import Step, WorkedSolution
from exgen.derivation.printing.lines import FailedCheck
from exgen.derivation.printing.solution import print_solution
from exgen.errors import ExgenError
from exgen.grading.kinds.choice import ChoiceKey
from exgen.grading.kinds.formula import FormulaKey, evaluate
from exgen.grading.kinds.key import Key
from exgen.grading.kinds.number import IntegerKey, NumberKey
from exgen.mechanics.effort import limited
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import parse_unit
from exgen.methods.registry import derive
from exgen.methods.unsuitable import Unsuitable
from exgen.problems.building import build_variant
from exgen.problems.parts.part import Part
from exgen.problems.stiffness_step import with_stiffness_step
from exgen.problems.typed_keys import has_solved_parts
from exgen.problems.variant import Variant

# The two solutions must agree to this share of the key, or of its tolerance where the key is near zero.
_SHARE_OF_KEY = 1e-6
_SHARE_OF_TOLERANCE = 1e-3
_NEGLIGIBLE = 1e-12
_CASE_IN_NUMBERS = (
    "This solution is worked in numbers, for one case: {values}, with forces in {force} and lengths in {length}. "
    "The same steps in symbols give the formulas that are asked for."
)


class Disagreement(ExgenError):
    """The hand method and the key differ."""


def checked_solution(variant: Variant, keys: Sequence[Key] | None = None) -> WorkedSolution | None:
    """None if no part asks anything of a solved structure, or the template names no method and none suits.

    `keys` are the stored ones, where the variant was issued earlier.
    """
    derivation = checked_derivation(variant, keys)
    if derivation is None:
        return None
    if variant.structure and variant.structure.is_symbolic:
        in_symbols = _in_symbols(variant, variant.structure, keys or [part.key for part in variant.parts])
        return in_symbols or _in_numbers(derivation, variant.structure)
    return with_stiffness_step(print_solution(derivation), variant)


def checked_derivation(variant: Variant, keys: Sequence[Key] | None = None) -> Derivation | None:
    """The same, before it is printed, which is all that the check of a key needs.

    Formulas are slow, so a structure with symbols is worked at two sets of their values. The typical case is given.
    """
    if variant.structure is None or not has_solved_parts(variant):
        return None
    keys = keys or [part.key for part in variant.parts]
    if variant.structure.is_symbolic:
        _checked_case(variant, _other_values(variant.structure), keys)
        return _checked_case(variant, _typical_values(variant.structure), keys)
    try:
        derivation = derive(variant.method, request_of(variant, variant.structure))
    except Unsuitable:
        if variant.method is None:
            return None
        raise
    for part, key in zip(variant.parts, keys, strict=True):
        by_hand = [value for value, _ in part.derive(derivation.value).numbers()]
        _require_agreement(part.name, key, by_hand)
    return derivation


def request_of(variant: Variant, structure: Structure) -> Request:
    asks = [_ask_of(part) for part in variant.parts]
    return Request(structure, asks, variant.redundants, variant.marks, stop_at=variant.stop_at)


def _ask_of(part: Part) -> Ask:
    key = part.key
    ask = Ask(part.quantities, part.letter, key.kind, part.sign)
    if isinstance(key, NumberKey):
        return replace(ask, size=key.value, unit=parse_unit(key.unit))
    if isinstance(key, ChoiceKey):
        return replace(ask, chosen=tuple(key.options[index] for index in key.correct))
    return replace(ask, size=key.value) if isinstance(key, IntegerKey) else ask


def _require_agreement(part_name: str, key: Key, by_hand: Iterable[float]) -> None:
    for (value, tolerance), other in zip(key.numbers(), by_hand, strict=True):
        allowed = max(_SHARE_OF_KEY * abs(value), _SHARE_OF_TOLERANCE * tolerance, _NEGLIGIBLE)
        # Put this way round, a result that is not a number disagrees.
        agrees = abs(other - value) <= allowed
        if not agrees:
            raise Disagreement(
                f"the key of part {part_name} is {format_number(value, 8)}, but the hand method gives "
                f"{format_number(other, 8)}."
            )


def _in_symbols(variant: Variant, structure: Structure, keys: Sequence[Key]) -> WorkedSolution | None:
    """None if the method needs numbers, if its steps depend on how the symbols compare, or if it takes too long."""
    try:
        with limited(count_calls=True):
            derivation = derive(variant.method, request_of(variant, structure))
            for part, key in zip(variant.parts, keys, strict=True):
                _require_same_formula(part.name, part.derive(derivation.value), key)
            return print_solution(derivation)
    except (Disagreement, FailedCheck):
        raise
    except ExgenError:
        return None


def _require_same_formula(part_name: str, by_hand: Key, key: Key) -> None:
    if isinstance(key, FormulaKey) and isinstance(by_hand, FormulaKey):
        _require_agreement(part_name, key, (evaluate(by_hand.formula, point) for point in key.points))
    else:
        _require_agreement(part_name, key, (value for value, _ in by_hand.numbers()))


def _in_numbers(typical_case: Derivation, structure: Structure) -> WorkedSolution:
    """It has no summary, so that the list of answers gives the keys' formulas."""
    values = ", ".join(f"${name} = {value:g}$" for name, value in _typical_values(structure).items())
    units = structure.units
    sentence = _CASE_IN_NUMBERS.format(values=values, force=units.force, length=units.length)
    worked = print_solution(typical_case)
    opening = Step("A case in numbers", [sentence], is_numbered=False)
    return replace(worked, steps=[opening, *worked.steps], summary={})


def _typical_values(structure: Structure) -> dict[str, float]:
    """A value for each symbol, to three figures, that meets the structure's assumptions."""
    from exgen.mechanics.symbolic.assumptions import symbols_of

    symbols = symbols_of(structure)
    return {symbol.name: float(f"{samples[symbols.typical]:.3g}") for symbol, samples in symbols.samples.items()}


def _other_values(structure: Structure) -> dict[str, float]:
    """Another set that meets them, since a wrong formula can be right at one."""
    from exgen.mechanics.symbolic.assumptions import symbols_of

    symbols = symbols_of(structure)
    others = (index for index in symbols.possible.nonzero()[0] if index != symbols.typical)
    chosen = next(others, symbols.typical)
    return {symbol.name: float(samples[chosen]) for symbol, samples in symbols.samples.items()}


def _checked_case(variant: Variant, values: dict[str, float], keys: Sequence[Key]) -> Derivation | None:
    """The derivation with these values for the symbols. Each formula among the keys must agree with it."""
    case = build_variant(variant.template, variant.values, values)
    for part, key in zip(case.parts, keys, strict=True):
        if isinstance(key, FormulaKey) and isinstance(part.key, FormulaKey):
            from_formula = (evaluate(key.formula, {**values, **point}) for point in part.key.points)
            _require_agreement(part.name, part.key, from_formula)
    return checked_derivation(case)
