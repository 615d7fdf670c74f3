"""Evaluating expressions over parameters, units and a structure's quantities, with dimensions checked."""

import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, cast

from exgen.errors import suggest
from exgen.expressions.arithmetic import FUNCTIONS, OPERATORS, bounded
from exgen.expressions.grammar import COMPARISONS, Call, ExpressionError, Name, Node, Number, Operation, Text, parse
from exgen.mechanics.customary import Restatement
from exgen.mechanics.effort import spend
from exgen.mechanics.quantities import SIGNATURES
from exgen.mechanics.scalars import format_number, is_formula, tidy
from exgen.mechanics.units import NAMED_UNITS, NUMBER, Dimension, Unit, Units, parse_unit

DEGREE = parse_unit("deg")
_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_COMPARERS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_FUNCTIONS_OF_SEVERAL = ("min", "max", "round", "floor", "pick")
_STEPS_PER_NODE = 4
_PRINTED_FIGURES = 6
# Numbers that differ by less than this share of their size compare as equal.
_EQUAL_WITHIN = 1e-9
# A sum that is smaller than this share of its first term is zero.
_CANCELS_WITHIN = 1e-11


@dataclass(frozen=True, slots=True)
class Amount:
    """A number in the structure's units, or in radians. With no `dimension` it is bare, and fits any.

    `unit` is the one it was given in, kept for printing and to tell an angle from a plain number.
    """

    number: float
    dimension: Dimension | None = None
    unit: Unit | None = None

    @property
    def is_angle(self) -> bool:
        return self.unit is not None and self.dimension == NUMBER and bool(self.unit.text)


Value = Amount | str | bool
_CONSTANTS: dict[str, Value] = {"true": True, "false": False, "pi": Amount(math.pi)}


class _Alike(NamedTuple):
    """Amounts of one dimension, as `numbers` on one scale. A result takes its dimension and unit from `pattern`."""

    pattern: Amount
    numbers: list[float]


@dataclass(frozen=True)
class Scope:
    """What the names in an expression mean, and the means to evaluate it.

    `bare` is the unit of a bare number that meets its dimension; by default that is the structure's.
    `quantity` gives the value of a call such as Ry(B), where a solved structure is at hand.
    `restatement` turns values into those that the student sees.
    """

    names: Mapping[str, Value]
    units: Units
    bare: Unit | None = None
    quantity: Callable[[Call], Value] | None = None
    restatement: Restatement = field(default_factory=Restatement)

    def asking(self, quantity: Callable[[Call], Value]) -> "Scope":
        """This scope, with that source for the values of calls such as Ry(B)."""
        return Scope(self.names, self.units, self.bare, quantity, self.restatement)

    def given(self, number: float, unit: Unit | None) -> Amount:
        """The amount that a number in this unit stands for. With no unit it is bare."""
        if unit is None:
            return Amount(number)
        return Amount(self.units.from_unit(number, unit), dimension=unit.measures, unit=unit)

    def number(self, source: str | Node, wanted: Dimension | Unit) -> float:
        """The value in a unit, or in the structure's unit for a dimension."""
        amount = self.amount(parse(source) if isinstance(source, str) else source)
        dimension = wanted.measures if isinstance(wanted, Unit) else wanted
        if amount.dimension not in (None, dimension):
            raise ExpressionError(
                f"this is {amount.dimension.describe()} where {dimension.describe()} is needed. "
                "Check the units, and that any parameter in it has one."
            )
        if not isinstance(wanted, Unit) or amount.dimension is None:
            return tidy(amount.number)
        if wanted == DEGREE and not amount.is_angle:
            # A ratio, such as a / L, is taken as that many degrees and not as radians.
            return tidy(amount.number)
        return tidy(self.units.to_unit(amount.number, wanted))

    def holds(self, source: str | Node) -> bool:
        """Whether a condition is true."""
        value = self.evaluate(parse(source) if isinstance(source, str) else source)
        if not isinstance(value, bool):
            raise ExpressionError("a condition is needed here, such as a < L / 2.")
        return value

    def fill(self, text: str) -> str:
        """Text with each {expression} replaced by its value and unit."""
        if "{" not in text:
            return str(text)
        return _PLACEHOLDER.sub(lambda found: self.printed(self.evaluate(parse(found[1]))), text)

    def printed(self, value: Value) -> str:
        """The value as a student reads it, with its unit."""
        if isinstance(value, bool):
            return "true" if value else "false"
        if not isinstance(value, Amount):
            return value
        unit = value.unit or self.units.unit(value.dimension or NUMBER)
        if is_formula(value.number) or not unit.text:
            return format_number(value.number, _PRINTED_FIGURES)
        gap = "" if unit == DEGREE else "\N{NO-BREAK SPACE}"
        number = self.restatement.value(self.units.to_unit(value.number, unit), unit)
        return format_number(number, _PRINTED_FIGURES) + gap + self.restatement.unit(unit).label

    def amount(self, node: Node) -> Amount:
        """The value of a tree that must give a number."""
        value = self.evaluate(node)
        if isinstance(value, Amount):
            return value
        if isinstance(value, bool):
            raise ExpressionError("a number is needed here, not a condition.")
        raise ExpressionError(f"a number is needed here, not {value!r}.")

    def evaluate(self, node: Node) -> Value:
        """The value of any tree. Of `if`, `and` and `or`, only the operands that matter are evaluated."""
        spend(_STEPS_PER_NODE)
        match node:
            case Number(text):
                return Amount(bounded(float, text))
            case Text(text):
                return text
            case Name(name):
                return self._named(name)
            case Call():
                return self._call(node)
            case Operation("if", (condition, if_true, if_false)):
                return self.evaluate(if_true if self.holds(condition) else if_false)
            case Operation("not", (operand,)):
                return not self.holds(operand)
            case Operation("and", (left, right)):
                return self.holds(left) and self.holds(right)
            case Operation("or", (left, right)):
                return self.holds(left) or self.holds(right)
            case Operation(sign, (left, right)) if sign in COMPARISONS:
                return self._compare(sign, self.evaluate(left), self.evaluate(right))
        amounts = [self.amount(operand) for operand in node.operands]
        if node.operator in ("+", "-", "%", "negate"):
            return _sum(node.operator, self._alike(amounts))
        first, second = amounts
        if node.operator == "^":
            return _power(first, second)
        return _product(node.operator, first, second)

    def _named(self, name: str) -> Value:
        if name in self.names:
            return self.names[name]
        if name in NAMED_UNITS:
            return self.given(1, parse_unit(name))
        if name in _CONSTANTS:
            return _CONSTANTS[name]
        raise ExpressionError(f"unknown name '{name}'. {suggest(name, self.names or NAMED_UNITS)}")

    def _alike(self, amounts: list[Amount]) -> _Alike:
        """Make amounts ready to add or compare. Bare numbers take the dimension of the others."""
        pattern = _first_with_dimension(amounts)
        bare_unit = self._bare_unit_beside(pattern)
        numbers = []
        for amount in amounts:
            if amount.dimension is None:
                amount = self.given(amount.number, bare_unit)
            elif pattern.dimension is not None and amount.dimension != pattern.dimension:
                mixed = f"it mixes {pattern.dimension.describe()} with {amount.dimension.describe()}."
                has_plain = NUMBER in (pattern.dimension, amount.dimension)
                raise ExpressionError(f"{mixed} Check that each parameter in it has a `unit`." if has_plain else mixed)
            numbers.append(amount.number)
        return _Alike(pattern, numbers)

    def _bare_unit_beside(self, amount: Amount) -> Unit | None:
        """The unit of the 5 in `amount + 5`. None stands for the structure's own."""
        if self.bare and self.bare.measures == amount.dimension:
            return self.bare
        if amount.is_angle:
            return amount.unit
        return None

    def _compare(self, sign: str, first: Value, second: Value) -> bool:
        compare = _COMPARERS[sign]
        if not (isinstance(first, Amount) and isinstance(second, Amount)):
            if type(first) is not type(second) or sign not in ("==", "!="):
                raise ExpressionError("it compares values of different kinds.")
            return bool(compare(first, second))
        left, right = self._alike([first, second]).numbers
        if not (is_formula(left) or is_formula(right)) and math.isclose(left, right, rel_tol=_EQUAL_WITHIN):
            right = left
        return bool(compare(left, right))

    def _call(self, call: Call) -> Value:
        name = call.name
        if name in SIGNATURES:
            if self.quantity is None:
                raise ExpressionError(f"{name}(...) comes from solving the structure, so it cannot be used here.")
            return self.quantity(call)
        match call.arguments:
            case (argument,) if name in FUNCTIONS:
                return self._function(name, argument)
            case (index, *options) if options and name == "pick":
                return self._pick(index, options)
            case (_, *_) if name in _FUNCTIONS_OF_SEVERAL:
                return _function_of_several(name, self._alike([self.amount(argument) for argument in call.arguments]))
        known = [*FUNCTIONS, *_FUNCTIONS_OF_SEVERAL, *SIGNATURES]
        if name in known:
            raise ExpressionError(f"{name} has the wrong number of arguments.")
        hint = f"To multiply, write {name}*(...)." if name in self.names else suggest(name, known)
        raise ExpressionError(f"unknown function '{name}'. {hint}")

    def _pick(self, index: Node, options: list[Node]) -> Value:
        """Only the option that is picked is evaluated."""
        count = float(self.number(index, NUMBER))
        if count not in range(1, len(options) + 1):
            raise ExpressionError(f"pick's first argument must count from 1 to {len(options)}.")
        return self.evaluate(options[int(count) - 1])

    def _function(self, name: str, argument: Node) -> Amount:
        """One of `FUNCTIONS`, each with its rule for dimensions."""
        function = FUNCTIONS[name]
        if name in ("cos", "sin", "tan"):
            return Amount(bounded(function, self._exact(self.number(argument, DEGREE))))
        if name in ("acos", "asin", "atan"):
            return Amount(bounded(function, self.number(argument, NUMBER)))
        amount = self.amount(argument)
        number = bounded(function, self._exact(amount.number))
        if name == "sqrt":
            return Amount(number, _raised(amount.dimension, 0.5))
        return replace(amount, number=number)

    def _exact(self, number: float) -> float:
        """Among symbols, sqrt(3) stays a root instead of becoming a decimal."""
        for value in self.names.values():
            if isinstance(value, Amount) and is_formula(value.number):
                return cast(float, cast(Any, value.number).symbols.number(number))
        return number


def _first_with_dimension(amounts: list[Amount]) -> Amount:
    """Or the first of all, if all are bare."""
    for amount in amounts:
        if amount.dimension is not None:
            return amount
    return amounts[0]


def _sum(sign: str, terms: _Alike) -> Amount:
    """An operation that keeps its terms' dimension: a sum, a difference, a remainder or a change of sign."""
    if sign == "%" and any(map(is_formula, terms.numbers)):
        raise ExpressionError("% needs numbers, not symbols.")
    operation = operator.mod if sign == "%" else OPERATORS[sign]
    total = bounded(operation, *terms.numbers)
    # Equal values must cancel to a true zero, or a key of 1e-15 would reject the answer 0.
    if not is_formula(total) and abs(total) < _CANCELS_WITHIN * abs(float(terms.numbers[0])):
        total = 0.0
    return Amount(total, terms.pattern.dimension, terms.pattern.unit)


def _product(sign: str, first: Amount, second: Amount) -> Amount:
    """A product or a quotient. An amount that is only scaled keeps its unit, as in 2 * L and L / 2."""
    number = bounded(OPERATORS[sign], first.number, second.number)
    if second.dimension is None or (second.dimension == NUMBER and not second.is_angle):
        return Amount(number, dimension=first.dimension or second.dimension, unit=first.unit)
    first_dimension = first.dimension or NUMBER
    if sign == "/":
        return Amount(number, dimension=first_dimension.times(second.dimension, -1))
    unit = second.unit if first_dimension == NUMBER else None
    return Amount(number, dimension=first_dimension.times(second.dimension), unit=unit)


def _power(base: Amount, exponent: Amount) -> Amount:
    number = bounded(OPERATORS["^"], base.number, exponent.number)
    return Amount(number, _raised(base.dimension, float(exponent.number)))


def _function_of_several(name: str, arguments: _Alike) -> Amount:
    if name == "min":
        number = min(arguments.numbers)
    elif name == "max":
        number = max(arguments.numbers)
    else:
        number = _in_whole_steps(name, arguments.numbers)
    return replace(arguments.pattern, number=number)


def _in_whole_steps(name: str, numbers: list[float]) -> float:
    """floor(x, step), or round(x, step) with halves away from zero. The step is 1 unless given."""
    step = numbers[1] if len(numbers) > 1 else 1
    steps = tidy(float(bounded(operator.truediv, numbers[0], step)))
    if name == "floor":
        return math.floor(steps) * step
    return math.copysign(math.floor(abs(steps) + 0.5), steps) * step


def _raised(dimension: Dimension | None, power: float) -> Dimension | None:
    """The dimension of a power. One that is not whole, such as the root of a length, is refused."""
    if dimension is None:
        return None
    powers = [own * power for own in dimension]
    if any(each % 1 for each in powers):
        raise ExpressionError(f"{dimension.describe()} cannot be raised to that power.")
    return Dimension(*map(int, powers))
