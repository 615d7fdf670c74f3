"""The value of a tree of plain numbers, with no units and no structure."""

import math
import operator
from collections.abc import Callable, Mapping

from exgen.errors import suggest
from exgen.expressions.grammar import Call, ExpressionError, Name, Node, Number, Operation
from exgen.mechanics.scalars import direction, sqrt

_LARGEST = 1e100
_LONGEST_QUOTED_NAME = 30


def _tan(degrees: float) -> float:
    cos, sin = direction(degrees)
    return sin / cos


# Angles are in degrees, as they are everywhere in a structure file.
FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": sqrt,
    "abs": abs,
    "cos": lambda degrees: direction(degrees)[0],
    "sin": lambda degrees: direction(degrees)[1],
    "tan": _tan,
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}
OPERATORS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "negate": operator.neg,
}


def bounded(function: Callable[..., float], *arguments: object) -> float:
    """Call a function of real numbers, refusing a result that is not one of ordinary size."""
    try:
        result = function(*arguments)
        if isinstance(result, complex):
            raise ValueError
        if not abs(float(result)) < _LARGEST:
            raise OverflowError
    except ZeroDivisionError:
        raise ExpressionError("it divides by zero.") from None
    except OverflowError:
        raise ExpressionError("a number in it is too large.") from None
    except ValueError:
        raise ExpressionError("it has no real value.") from None
    return result


def calculate(node: Node, names: Mapping[str, float]) -> float:
    """The tree's value, with `names` standing for their numbers."""
    match node:
        case Number(text):
            return bounded(float, text)
        case Name(name) if name in names:
            return float(names[name])
        case Name("pi" | "π"):
            return math.pi
        case Name(name):
            hint = f" {suggest(name, names)}" if names else ""
            raise ExpressionError(f"unknown name '{name[:_LONGEST_QUOTED_NAME]}'.{hint}")
        case Call(name, (argument,)) if name in FUNCTIONS:
            return float(bounded(FUNCTIONS[name], calculate(argument, names)))
        case Call(name, _):
            hint = suggest(name, FUNCTIONS)
            raise ExpressionError(f"'{name[:_LONGEST_QUOTED_NAME]}' is not a function of one number. {hint}")
        case Operation(sign, operands) if sign in OPERATORS:
            values = [calculate(operand, names) for operand in operands]
            return bounded(OPERATORS[sign], *values)
    raise ExpressionError("only numbers, + - * / ^ and brackets may be used here.")
