"""A variant's worked solution, and the check of its key against that."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from exgen.errors import ExgenError
from exgen.grading.kinds.formula import FormulaKey, evaluate
from exgen.grading.kinds.key import Key
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import format_number, is_formula
from exgen.methods.registry import work
from exgen.methods.steps import Step, Unsuitable, WorkedSolution
from exgen.problems.building import build_variant
from exgen.problems.variant import Variant

# The two solutions must agree to this share of the key, or of its tolerance where the key is near zero.
_OF_KEY, _OF_TOLERANCE = 1e-6, 1e-3


class Disagreement(ExgenError):
    """The hand method and the key differ."""


def checked_solution(variant: Variant, keys: Sequence[Key] | None = None) -> WorkedSolution | None:
    """None if there is no structure, or the template names no method and none suits.

    `keys` are the stored ones, where the variant was issued earlier.
    """
    if variant.structure is None:
        return None
    keys = keys or [part.key for part in variant.parts]
    if variant.structure.is_symbolic:
        return _with_numbers(variant, variant.structure, keys)
    wanted = list(dict.fromkeys(quantity for part in variant.parts for quantity in part.quantities))
    try:
        worked = work(variant.method, variant.structure, wanted, variant.redundants)
    except Unsuitable:
        if variant.method is None:
            return None
        raise
    for part, key in zip(variant.parts, keys, strict=True):
        _compare(part.name, key.numbers(), (value for value, _ in part.derive(worked.value).numbers()))
    return worked


def _compare(part: str, key: Iterable[tuple[float, float]], by_hand: Iterable[float]) -> None:
    for (value, tolerance), other in zip(key, by_hand, strict=True):
        if not abs(other - value) <= max(_OF_KEY * abs(value), _OF_TOLERANCE * tolerance, 1e-12):
            raise Disagreement(
                f"the key of part {part} is {format_number(value, 8)}, but the hand method gives "
                f"{format_number(other, 8)}."
            )


def _with_numbers(variant: Variant, structure: Structure, keys: Sequence[Key]) -> WorkedSolution | None:
    """Hand methods need numbers. One load at a time with every symbol 1 gives each term's coefficient."""
    from exgen.mechanics.assumptions import symbols_of

    symbols = symbols_of(structure)
    typical = {symbol.name: float(f"{values[symbols.typical]:.3g}") for symbol, values in symbols.samples.items()}
    general = _instance(variant, typical, keys)
    loads = _names(size for load in structure.loads for size in load.sizes)
    places = [value for point in structure.joints.values() for value in point]
    lengths = _names([*places, *(getattr(x, name, 0) for x in structure.loads for name in ("at", "start", "end"))])
    loads = [name for name in loads if name not in lengths]
    if general is None:
        return None
    if len(lengths) > 1 or not loads:
        chosen = ", ".join(f"${name} = {format_number(value)}$" for name, value in typical.items())
        opening = Step("A case in numbers", [f"Take {chosen}. The same steps in symbols give the formulas."])
        return replace(general, steps=[opening, *general.steps])
    return replace(general, steps=[step for load in loads for step in _unit_case(variant, typical, loads, load, keys)])


def _unit_case(
    variant: Variant, names: Iterable[str], loads: list[str], load: str, keys: Sequence[Key]
) -> Iterator[Step]:
    values = {name: float(name == load or name not in loads) for name in names}
    ones = " = ".join(name for name, value in values.items() if value)
    words = f"Put ${ones} = 1$. Each result is then the coefficient of the term in ${load}$, whose powers follow from"
    yield Step(f"The term in {load}", [f"{words} its dimensions."])
    worked = _instance(variant, values, keys)
    yield from worked.steps if worked else ()


def _names(values: Iterable[Any]) -> list[str]:
    formulas = (value.expression for value in values if is_formula(value))
    return sorted({symbol.name for formula in formulas for symbol in formula.free_symbols})


def _instance(variant: Variant, values: dict[str, float], keys: Sequence[Key]) -> WorkedSolution | None:
    instance = build_variant(variant.template, variant.values, values)
    for part, key in zip(instance.parts, keys, strict=True):
        if isinstance(key, FormulaKey) and isinstance(part.key, FormulaKey):
            _compare(part.name, part.key.numbers(), (evaluate(key.formula, {**values, **p}) for p in part.key.points))
    return checked_solution(instance)
