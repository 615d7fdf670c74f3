"""Drawing a template's parameters.

Parameters are drawn in the order written, so each range may use the earlier ones. A seed gives the same values for
good: any change to the order or the number of throws changes the variant that it stands for.
"""

import hashlib
import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import count
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.expressions.scope import Amount, Scope, Value
from exgen.mechanics.customary import Restatement
from exgen.mechanics.effort import spend
from exgen.mechanics.scalars import tidy
from exgen.mechanics.units import NUMBER, Units, parse_unit
from exgen.problems.pool import count_selections, draw_questions
from exgen.problems.template import LAYOUT, ParameterSpec, RangeSpec, Template
from exgen.structure_files.field_reader import FieldReader
from exgen.yaml_input.reading import at

# A template is refused once this many draws in a row break its conditions.
_MAX_DRAWS = 2000
_COUNTING_DRAWS = 600
# When a sample has met every set of values this often, there is hardly a set that it has missed.
_SIGHTINGS_OF_EACH = 3
_MAX_STEPS = 1e9
# Binary arithmetic may leave the last step of a range short by this share.
_STEP_SLACK = 1e-9
_DECIMALS = 12
# Kept among the values, under a name that no parameter can have.
_UNITS = "(units)"
_WORD = re.compile(r"[^\W\d][\w-]*")
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,9}(?:\.[0-9]{1,9})?")
_STEPS_TO_READ_A_NUMBER = 8

Values = Mapping[str, float | str]


class Count(NamedTuple):
    """How many sets of values there are. It is not exact where it is estimated from a sample."""

    number: int
    is_exact: bool


class _Draw(NamedTuple):
    """`obstacle` rules the values out: a condition that fails, or the name of a parameter whose range is empty."""

    values: Values
    obstacle: str | None


class _Dice:
    """Whole numbers from a hash, which no version of Python or NumPy can change.

    `outcomes` counts the ways in which the throws so far could have fallen.
    """

    def __init__(self, seed: str) -> None:
        self.seed = seed
        self.throws = count()
        self.outcomes = 1

    def below(self, limit: int) -> int:
        self.outcomes *= limit
        digest = hashlib.sha256(f"{next(self.throws)}:{self.seed}".encode()).digest()
        return int.from_bytes(digest) % limit


def draws(template: Template, seed: str, *, customary: bool = False, like: Values | None = None) -> Iterator[Values]:
    """Endless values that meet the conditions on them. They are in the same units as `like`, if that is given."""
    wants_customary = customary or (like is not None and _UNITS in like)
    is_customary = template.spec.customary and wants_customary
    dice = _Dice(seed)
    obstacles = Counter[str]()
    while obstacles.total() < _MAX_DRAWS:
        draw = _draw_values(template, dice, is_customary=is_customary)
        if draw.obstacle is None:
            obstacles.clear()
            pool = template.spec.pool
            yield {**draw.values, **draw_questions(pool, dice.below)} if pool else draw.values
        else:
            obstacles[draw.obstacle] += 1
    obstacle, times = obstacles.most_common(1)[0]
    cause = f"'{obstacle}' failed" if obstacle in template.spec.require else f"the range of {obstacle} was empty"
    with at(obstacle):
        raise ExgenError(f"no values meet the conditions: {cause} in {times} of {_MAX_DRAWS} draws.")


def count_draws(template: Template) -> Count:
    """How many different draws meet the conditions that need no solving."""
    count = _count_values(template)
    pool = template.spec.pool
    return count._replace(number=count.number * count_selections(pool)) if pool else count


def _count_values(template: Template) -> Count:
    """The same, for the layout and the parameters alone.

    A draw made among n1, then n2, ... choices stands for n1 * n2 * ... sets; the mean of that is Knuth's estimate.
    It is exact if every draw stands for as many.
    """
    estimates = []
    sightings = Counter[tuple[float | str, ...]]()
    for index in range(_COUNTING_DRAWS):
        dice = _Dice(f"count {index}")
        draw = _draw_values(template, dice, is_customary=False)
        if draw.obstacle is None:
            estimates.append(dice.outcomes)
            sightings[tuple(draw.values.values())] += 1
        else:
            estimates.append(0)
    if min(sightings.values(), default=0) >= _SIGHTINGS_OF_EACH:
        return Count(len(sightings), is_exact=True)
    mean = sum(estimates) / len(estimates)
    return Count(round(mean), is_exact=len(set(estimates)) == 1)


def reader_for(template: Template, values: Values) -> FieldReader:
    """Evaluates the template's fields with these drawn values."""
    reader = _empty_reader(template, values)
    for name, parameter in template.spec.parameters.items():
        drawn = None
        if parameter.is_drawn:
            if name not in values:
                raise ExgenError(f"{template.source}: no value was drawn for the parameter {name}.")
            drawn = values[name]
        reader = _with_parameter(reader, name, parameter, drawn)
    return reader


def _draw_values(template: Template, dice: _Dice, *, is_customary: bool) -> _Draw:
    """One try at the layout and every parameter."""
    values: dict[str, float | str] = {}
    if is_customary:
        values[_UNITS] = "us"
    if template.spec.layouts:
        values[LAYOUT] = 1 + dice.below(len(template.spec.layouts))
    reader = _empty_reader(template, values)
    for name, parameter in template.spec.parameters.items():
        drawn = None
        if parameter.is_drawn:
            drawn = _draw_value(reader, _range_in_use(reader, parameter), dice)
            if drawn is None:
                return _Draw(values={}, obstacle=name)
            values[str(name)] = drawn
        reader = _with_parameter(reader, name, parameter, drawn)
    for condition in template.spec.require:
        if condition not in template.solved_conditions and not reader.holds(condition):
            return _Draw(values, obstacle=condition)
    return _Draw(values, obstacle=None)


def _draw_value(reader: FieldReader, spec: RangeSpec, dice: _Dice) -> float | str | None:
    """None if the range is empty."""
    if spec.choose:
        choice = spec.choose[dice.below(len(spec.choose))]
        is_word = _WORD.fullmatch(choice) and choice not in reader.scope.names
        return str(choice) if is_word else _number(reader, spec, choice)
    low = _number(reader, spec, spec.start)
    high = _number(reader, spec, spec.end)
    step = _number(reader, spec, spec.step, default=1)
    with at(spec.step or spec.start):
        if step <= 0 or (high - low) / step > _MAX_STEPS:
            raise ExgenError("`step` must be positive, and give at most a billion values.")
    steps = math.floor((high - low) / step + _STEP_SLACK)
    if steps < 0:
        return None
    return round(tidy(low + dice.below(steps + 1) * step), _DECIMALS)


def _empty_reader(template: Template, values: Values) -> FieldReader:
    """It knows the units and the layout, but no parameter yet."""
    names: dict[str, Value] = {}
    if template.spec.layouts:
        names[LAYOUT] = Amount(float(values[LAYOUT]))
    structure = template.spec.structure
    units = structure.units.chosen() if structure else Units()
    restatement = Restatement(is_customary=values.get(_UNITS) == "us")
    return FieldReader(Scope(names, units, restatement=restatement))


def _range_in_use(reader: FieldReader, parameter: ParameterSpec) -> RangeSpec:
    if parameter.us and reader.scope.restatement.is_customary:
        return parameter.us
    return parameter


def _with_parameter(reader: FieldReader, name: str, parameter: ParameterSpec, drawn: float | str | None) -> FieldReader:
    """`drawn` is None for a parameter that has a `value`."""
    return reader.having({str(name): _parameter_value(reader, parameter, drawn)})


def _parameter_value(reader: FieldReader, parameter: ParameterSpec, drawn: float | str | None) -> Value:
    spec = _range_in_use(reader, parameter)
    unit = parse_unit(spec.unit) if spec.unit else None
    if spec.value is not None and unit is None:
        return reader.value(spec.value)
    if isinstance(drawn, str):
        return drawn
    number = _number(reader, spec, spec.value) if drawn is None else drawn
    if unit and spec is parameter.us:
        # Restating it later must give back the round number that was drawn.
        number /= reader.scope.restatement.value(1, unit)
    return reader.scope.given(number, unit)


def _number(reader: FieldReader, spec: RangeSpec, field: str | None, default: float = 0) -> float:
    """In the parameter's own unit or, where it has none, in the structure's."""
    if field is None:
        return default
    # Most ends of a range are plain numbers, and a range is read at every draw.
    if _PLAIN_NUMBER.fullmatch(field):
        spend(_STEPS_TO_READ_A_NUMBER)
        return tidy(float(field))
    if spec.unit:
        unit = parse_unit(spec.unit)
        return reader.in_unit(unit).number(field, unit, default)
    value = reader.value(field) if field else None
    dimension = value.dimension if isinstance(value, Amount) else None
    return reader.number(field, dimension or NUMBER, default)
