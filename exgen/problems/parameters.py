"""Drawing a template's parameters."""

import hashlib
import math
import re
from collections import Counter
from collections.abc import Mapping
from itertools import count

from exgen.errors import ExgenError
from exgen.expressions.scope import Amount, Scope, Value, tidy
from exgen.mechanics.units import NUMBER, Units, parse_unit
from exgen.problems.field_reader import FieldReader
from exgen.problems.template import ParameterSpec, Template
from exgen.problems.yaml_file import at

MAX_DRAWS = 2000

Values = Mapping[str, float | str]


class _Dice:
    """Whole numbers from a hash, which no version of Python or NumPy can change."""

    def __init__(self, seed: str) -> None:
        self.seed = seed
        self.throws = count()

    def below(self, limit: int) -> int:
        return int.from_bytes(hashlib.sha256(f"{next(self.throws)}:{self.seed}".encode()).digest()) % limit


def _empty_reader(template: Template) -> FieldReader:
    structure = template.spec.structure
    return FieldReader(Scope({}, structure.units.chosen() if structure else Units()))


def _having(reader: FieldReader, name: str, spec: ParameterSpec, drawn: float | str | None) -> FieldReader:
    unit = parse_unit(spec.unit) if spec.unit else None
    value: Value
    if spec.value is not None and unit is None:
        value = reader.value(spec.value)
    elif isinstance(drawn, str):
        value = drawn
    else:
        value = reader.scope.given(_number(reader, spec, spec.value) if drawn is None else drawn, unit)
    return reader.having({str(name): value})


def _number(reader: FieldReader, spec: ParameterSpec, field: str | None, default: float = 0) -> float:
    """In the parameter's own unit or, where it has none, in the structure's."""
    if spec.unit:
        unit = parse_unit(spec.unit)
        return reader.in_unit(unit).number(field, unit, default)
    value = reader.value(field) if field else None
    return reader.number(field, (value.dimension if isinstance(value, Amount) else None) or NUMBER, default)


def reader_for(template: Template, values: Values) -> FieldReader:
    """Evaluates the template's fields with these drawn values."""
    reader = _empty_reader(template)
    for name, spec in template.spec.parameters.items():
        reader = _having(reader, name, spec, None if spec.value is not None else values[name])
    return reader


def draw_values(template: Template, seed: str) -> Values:
    dice, obstacles = _Dice(seed), Counter[str]()
    for _ in range(MAX_DRAWS):
        values, obstacle = _draw_once(template, dice)
        if obstacle is None:
            return values
        obstacles[obstacle] += 1
    ((obstacle, times),) = obstacles.most_common(1)
    cause = f"'{obstacle}' failed" if obstacle in template.spec.require else f"the range of {obstacle} was empty"
    with at(obstacle):
        raise ExgenError(f"no values meet the conditions: {cause} in {times} of {MAX_DRAWS} draws.")


def _draw_once(template: Template, dice: _Dice) -> tuple[Values, str | None]:
    """The values, and the condition or parameter that rules them out."""
    reader, values = _empty_reader(template), {}
    for name, spec in template.spec.parameters.items():
        drawn = None
        if spec.value is None:
            if (drawn := _draw(reader, spec, dice)) is None:
                return {}, name
            values[str(name)] = drawn
        reader = _having(reader, name, spec, drawn)
    return values, next((condition for condition in template.spec.require if not reader.holds(condition)), None)


def _draw(reader: FieldReader, spec: ParameterSpec, dice: _Dice) -> float | str | None:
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
