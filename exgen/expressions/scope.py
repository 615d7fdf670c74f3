"""Evaluating expressions over parameters, units and a structure's quantities, with dimensions checked."""

import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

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
_ORDERS = dict(
    zip(COMPARISONS, (operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne), strict=True)
)
_OTHER_FUNCTIONS = ("min", "max", "round", "floor", "pick")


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


@dataclass(frozen=True)
class Scope:
    """`bare` is the unit of a bare number that meets its dimension; by default that is the structure's.

    `quantity` gives the value of a call such as Ry(B), where a solved structure is at hand.
    `restatement` turns values into those that the student sees.
    """

    names: Mapping[str, Value]
    units: Units
    bare: Unit | None = None
    quantity: Callable[[Call], Value] | None = None
    restatement: Restatement = field(default_factory=Restatement)

    def given(self, number: float, unit: Unit | None) -> Amount:
        return Amount(self.units.from_unit(number, unit), unit.measures, unit) if unit else Amount(number)

    def number(self, source: str | Node, wanted: Dimension | Unit) -> float:
        """The value in a unit, or in the structure's unit for a dimension."""
        amount = self.amount(parse(source) if isinstance(source, str) else source)
        dimension = wanted.measures if isinstance(wanted, Unit) else wanted
        if amount.dimension not in (None, dimension):
            raise ExpressionError(
                f"this is {amount.dimension.describe()} where {dimension.describe()} is needed. "
                "Check the units, and that any parameter in it has one."
            )
        is_plain = amount.dimension is None or (wanted == DEGREE and not amount.is_angle)
        return tidy(
            amount.number if is_plain or not isinstance(wanted, Unit) else self.units.to_unit(amount.number, wanted)
        )

    def holds(self, source: str | Node) -> bool:
        value = self.evaluate(parse(source) if isinstance(source, str) else source)
        if not isinstance(value, bool):
            raise ExpressionError("a condition is needed here, such as a < L / 2.")
        return value

    def fill(self, text: str) -> str:
        """Text with each {expression} replaced by its value and unit."""
        return _PLACEHOLDER.sub(lambda found: self.printed(self.evaluate(parse(found[1]))), text)

    def printed(self, value: Value) -> str:
        if not isinstance(value, Amount):
            return str(value).lower() if isinstance(value, bool) else value
        unit = value.unit or self.units.unit(value.dimension or NUMBER)
        if is_formula(value.number) or not unit.text:
            return format_number(value.number, 6)
        gap = "" if unit == DEGREE else "\N{NO-BREAK SPACE}"
        number = self.restatement.value(self.units.to_unit(value.number, unit), unit)
        return format_number(number, 6) + gap + self.restatement.unit(unit).label

    def amount(self, node: Node) -> Amount:
        value = self.evaluate(node)
        if not isinstance(value, Amount):
            raise ExpressionError(
                f"a number is needed here, not {'a condition' if isinstance(value, bool) else repr(value)}."
            )
        return value

    def evaluate(self, node: Node) -> Value:
        spend(4)
        match node:
            case Number(text):
                return Amount(bounded(float, text))
            case Text(text):
                return text
            case Name(name):
                return self._named(name)
            case Call():
                return self._call(node)
            case Operation("if", (condition, chosen, other)):
                return self.evaluate(chosen if self.holds(condition) else other)
            case Operation("not", (operand,)):
                return not self.holds(operand)
            case Operation("and" | "or" as word, operands):
                return (all if word == "and" else any)(map(self.holds, operands))
            case Operation(sign, (left, right)) if sign in COMPARISONS:
                return self._compare(sign, left, right)
        return self._arithmetic(node.operator, [self.amount(operand) for operand in node.operands])

    def _named(self, name: str) -> Value:
        if name in self.names:
            return self.names[name]
        if name in NAMED_UNITS:
            return self.given(1, parse_unit(name))
        if name in ("true", "false", "pi"):
            return Amount(math.pi) if name == "pi" else name == "true"
        raise ExpressionError(f"unknown name '{name}'. {suggest(name, self.names or NAMED_UNITS)}")

    def _alike(self, amounts: list[Amount]) -> tuple[Amount, list[float]]:
        """An amount that shows their common dimension, and their numbers on one scale."""
        model = next((amount for amount in amounts if amount.dimension is not None), amounts[0])
        for amount in amounts:
            if model.dimension is not None and amount.dimension not in (None, model.dimension):
                raise ExpressionError(f"it mixes {model.dimension.describe()} with {amount.dimension.describe()}.")
        bare = (
            self.bare if self.bare and self.bare.measures == model.dimension else model.unit if model.is_angle else None
        )
        return model, [a.number if a.dimension is not None else self.given(a.number, bare).number for a in amounts]

    def _compare(self, sign: str, left: Node, right: Node) -> bool:
        first, second = self.evaluate(left), self.evaluate(right)
        if not (isinstance(first, Amount) and isinstance(second, Amount)):
            if type(first) is not type(second) or sign not in ("==", "!="):
                raise ExpressionError("it compares values of different kinds.")
            return (first == second) == (sign == "==")
        a, b = self._alike([first, second])[1]
        same = not (is_formula(a) or is_formula(b)) and math.isclose(a, b, rel_tol=1e-9)
        return bool(_ORDERS[sign](a, a if same else b))

    def _arithmetic(self, sign: str, amounts: list[Amount]) -> Amount:
        first, second = amounts[0], amounts[-1]
        if sign in ("+", "-", "%", "negate"):
            model, numbers = self._alike(amounts)
            if sign == "%" and any(map(is_formula, numbers)):
                raise ExpressionError("% needs numbers, not symbols.")
            total = bounded(OPERATORS.get(sign, operator.mod), *numbers)
            # Equal values must cancel to a true zero, or a key of 1e-15 would reject the answer 0.
            cancels = not is_formula(total) and abs(total) < 1e-11 * abs(float(numbers[0]))
            return replace(model, number=0.0 if cancels else total)
        number = bounded(OPERATORS[sign], first.number, second.number)
        if sign == "^":
            return Amount(number, _raised(first.dimension, float(second.number)))
        if second.dimension is None or (second.dimension == NUMBER and not second.is_angle):
            return Amount(number, first.dimension or second.dimension, first.unit)
        dimension = (first.dimension or NUMBER).times(second.dimension, 1 if sign == "*" else -1)
        return Amount(number, dimension, second.unit if sign == "*" and first.dimension in (None, NUMBER) else None)

    def _call(self, call: Call) -> Value:
        name, arguments = call.name, call.arguments
        if name in SIGNATURES:
            if self.quantity is None:
                raise ExpressionError(f"{name}(...) comes from solving the structure, so it cannot be used here.")
            return self.quantity(call)
        if name in FUNCTIONS and len(arguments) == 1:
            return self._function(name, arguments[0])
        if name == "pick" and len(arguments) > 1:
            index = float(self.number(arguments[0], NUMBER))
            if index not in range(1, len(arguments)):
                raise ExpressionError(f"pick's first argument must count from 1 to {len(arguments) - 1}.")
            return self.evaluate(arguments[int(index)])
        if name in _OTHER_FUNCTIONS and arguments:
            model, numbers = self._alike([self.amount(argument) for argument in arguments])
            if name in ("min", "max"):
                return replace(model, number=(min if name == "min" else max)(numbers))
            step = numbers[1] if len(numbers) > 1 else 1
            share = tidy(float(bounded(operator.truediv, numbers[0], step)))
            steps = math.floor(share) if name == "floor" else math.copysign(math.floor(abs(share) + 0.5), share)
            return replace(model, number=steps * step)
        known = [*FUNCTIONS, *_OTHER_FUNCTIONS, *SIGNATURES]
        if name in known:
            raise ExpressionError(f"{name} has the wrong number of arguments.")
        hint = f"To multiply, write {name}*(...)." if name in self.names else suggest(name, known)
        raise ExpressionError(f"unknown function '{name}'. {hint}")

    def _function(self, name: str, argument: Node) -> Amount:
        if name in ("sqrt", "abs"):
            amount = self.amount(argument)
            number = bounded(FUNCTIONS[name], self._exact(amount.number))
            return replace(amount, number=number) if name == "abs" else Amount(number, _raised(amount.dimension, 0.5))
        plain = self.number(argument, NUMBER if name.startswith("a") else DEGREE)
        return Amount(bounded(FUNCTIONS[name], plain if name.startswith("a") else self._exact(plain)))

    def _exact(self, number: float) -> float:
        """Among symbols, sqrt(3) stays a root instead of becoming a decimal."""
        numbers: list[Any] = [value.number for value in self.names.values() if isinstance(value, Amount)]
        return next((formula.symbols.number(number) for formula in numbers if is_formula(formula)), number)


def _raised(dimension: Dimension | None, power: float) -> Dimension | None:
    if dimension is None:
        return None
    force, length = dimension.force * power, dimension.length * power
    if force % 1 or length % 1:
        raise ExpressionError(f"{dimension.describe()} cannot be raised to that power.")
    return Dimension(int(force), int(length))
