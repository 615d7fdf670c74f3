"""Drawing a template's parameters."""

import hashlib
import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import count

from exgen.errors import ExgenError
from exgen.expressions.scope import Amount, Scope, Value
from exgen.mechanics.customary import Restatement
from exgen.mechanics.scalars import tidy
from exgen.mechanics.units import NUMBER, Units, parse_unit
from exgen.problems.field_reader import FieldReader
from exgen.problems.template import LAYOUT, ParameterSpec, RangeSpec, Template
from exgen.problems.yaml_file import at

MAX_DRAWS = 2000
_COUNTING_DRAWS = 600
# Kept among the values, under a name that no parameter can have.
_UNITS = "(units)"

Values = Mapping[str, float | str]


class _Dice:
    """Whole numbers from a hash, which no version of Python or NumPy can change."""

    def __init__(self, seed: str) -> None:
        self.seed = seed
        self.throws = count()
        self.outcomes = 1

    def below(self, limit: int) -> int:
        self.outcomes *= limit
        return int.from_bytes(hashlib.sha256(f"{next(self.throws)}:{self.seed}".encode()).digest()) % limit


def _empty_reader(template: Template, values: Values) -> FieldReader:
    structure, restatement = template.spec.structure, Restatement(values.get(_UNITS) == "us")
    names: dict[str, Value] = {LAYOUT: Amount(float(values[LAYOUT]))} if template.spec.layouts else {}
    return FieldReader(Scope(names, structure.units.chosen() if structure else Units(), restatement=restatement))


def _range(reader: FieldReader, spec: ParameterSpec) -> RangeSpec:
    return spec.us if spec.us and reader.scope.restatement.is_customary else spec


def _having(reader: FieldReader, name: str, parameter: ParameterSpec, drawn: float | str | None) -> FieldReader:
    spec = _range(reader, parameter)
    unit = parse_unit(spec.unit) if spec.unit else None
    value: Value
    if spec.value is not None and unit is None:
        value = reader.value(spec.value)
    elif isinstance(drawn, str):
        value = drawn
    else:
        number = _number(reader, spec, spec.value) if drawn is None else drawn
        if unit and spec is not parameter:
            # Restating it later must give back the round number that was drawn.
            number /= reader.scope.restatement.value(1, unit)
        value = reader.scope.given(number, unit)
    return reader.having({str(name): value})


def _number(reader: FieldReader, spec: RangeSpec, field: str | None, default: float = 0) -> float:
    """In the parameter's own unit or, where it has none, in the structure's."""
    if spec.unit:
        unit = parse_unit(spec.unit)
        return reader.in_unit(unit).number(field, unit, default)
    value = reader.value(field) if field else None
    return reader.number(field, (value.dimension if isinstance(value, Amount) else None) or NUMBER, default)


def reader_for(template: Template, values: Values) -> FieldReader:
    """Evaluates the template's fields with these drawn values."""
    reader = _empty_reader(template, values)
    for name, spec in template.spec.parameters.items():
        if spec.value is None and name not in values:
            raise ExgenError(f"{template.source}: no value was drawn for the parameter {name}.")
        reader = _having(reader, name, spec, None if spec.value is not None else values[name])
    return reader


def draws(template: Template, seed: str, *, customary: bool = False, like: Values | None = None) -> Iterator[Values]:
    """Endless values that meet the conditions on them. They are in the same units as `like`, if that is given."""
    dice, obstacles = _Dice(seed), Counter[str]()
    is_customary = template.spec.customary and (customary or _UNITS in (like or {}))
    while obstacles.total() < MAX_DRAWS:
        values, obstacle = _draw_once(template, dice, is_customary)
        if obstacle is None:
            obstacles.clear()
            yield values
        else:
            obstacles[obstacle] += 1
    ((obstacle, times),) = obstacles.most_common(1)
    cause = f"'{obstacle}' failed" if obstacle in template.spec.require else f"the range of {obstacle} was empty"
    with at(obstacle):
        raise ExgenError(f"no values meet the conditions: {cause} in {times} of {MAX_DRAWS} draws.")


def count_draws(template: Template) -> tuple[int, bool]:
    """How many sets of values there are, and whether that is exact.

    A draw made among n1, then n2, ... choices stands for n1 * n2 * ... sets; the mean of that is Knuth's estimate.
    """
    weights, seen = [], Counter[tuple[object, ...]]()
    for k in range(_COUNTING_DRAWS):
        values, obstacle = _draw_once(template, dice := _Dice(f"count {k}"), False)
        weights.append(0 if obstacle else dice.outcomes)
        seen.update([] if obstacle else [tuple(values.values())])
    if min(seen.values(), default=0) > 2:
        return len(seen), True
    return round(sum(weights) / len(weights)), len(set(weights)) == 1


def _draw_once(template: Template, dice: _Dice, is_customary: bool) -> tuple[Values, str | None]:
    """The values, and the condition or parameter that rules them out."""
    values: dict[str, float | str] = {_UNITS: "us"} if is_customary else {}
    if template.spec.layouts:
        values[LAYOUT] = 1 + dice.below(len(template.spec.layouts))
    reader = _empty_reader(template, values)
    for name, spec in template.spec.parameters.items():
        drawn = None
        if spec.value is None:
            if (drawn := _draw(reader, _range(reader, spec), dice)) is None:
                return {}, name
            values[str(name)] = drawn
        reader = _having(reader, name, spec, drawn)
    conditions = (text for text in template.spec.require if text not in template.solved_conditions)
    return values, next((condition for condition in conditions if not reader.holds(condition)), None)


def _draw(reader: FieldReader, spec: RangeSpec, dice: _Dice) -> float | str | None:
    if spec.choose:
        choice = spec.choose[dice.below(len(spec.choose))]
        is_word = re.fullmatch(r"[^\W\d][\w-]*", choice) and choice not in reader.scope.names
        return str(choice) if is_word else _number(reader, spec, choice)
    low, high, step = (_number(reader, spec, field, 1) for field in (spec.start, spec.end, spec.step))
    with at(spec.step or spec.start):
        if step <= 0 or (high - low) / step > 1e9:
            raise ExgenError("`step` must be positive, and give at most a billion values.")
    steps = math.floor((high - low) / step + 1e-9)
    return None if steps < 0 else round(tidy(low + dice.below(steps + 1) * step), 12)
