"""What the tutor asks for: a part of the problem, or a value or a function on the way to one."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from exgen.derivation.asked import SAME_SIZE
from exgen.derivation.expansion import Expansion, NotPolynomial
from exgen.derivation.expressions import Constant, Expr, Factor, Given, Letter, Negation, Stiffness, Term
from exgen.derivation.functions import Expanded, Function
from exgen.derivation.scope import Scope
from exgen.derivation.values import Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.grading.directions import OPPOSITES
from exgen.grading.kinds.formula import FormulaKey
from exgen.grading.kinds.key import Key, KeyNumber
from exgen.grading.kinds.number import NumberKey
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import is_formula
from exgen.mechanics.units import FORCE, MOMENT
from exgen.problems.parts.part import Part

_TOLERANCE = 0.01
# A value of zero may be missed by this share of the largest value of its kind.
_NEAR_ZERO = 0.002
# A function is compared at these shares of the longest member.
_SAMPLE_SHARES = (0.07, 0.23, 0.41, 0.67, 0.93)
_SAMPLES_OF_SYMBOLS = 8
# A working's words for a sense, as the reader of answers knows them.
_DIRECTIONS = {"upward": "up", "downward": "down", "to the right": "right", "to the left": "left"}


@dataclass(frozen=True)
class Question:
    """`symbol` is TeX. `label` is the working's own, such as ΣM = 0 about A. `positive` says which sense that is.

    One that asks for a `part` has that part's key. If it asks for a `value`, the answer is `scale` times its number.
    One that `is_answer` is a part, or has the size of a part's answer, so that a verdict on it is worth marks.
    One that asks for a function has that `function`, multiplied out.
    """

    key: Key
    symbol: str = ""
    label: Sentence | None = None
    positive: str = ""
    part: Part | None = field(default=None, repr=False)
    value: Value | None = None
    scale: float = 1.0
    is_answer: bool = False
    function: Expanded | None = field(default=None, repr=False)

    def key_in(self, scope: Scope) -> Key | None:
        """The key as it would be if the earlier values were those of `scope`. None if it does not follow them."""
        if self.value is not None and isinstance(self.key, NumberKey):
            return replace(self.key, value=self.scale * scope.stored(self.value))
        if self.function and isinstance(self.key, FormulaKey):
            (letter,) = self.key.symbols
            positions = [point[letter] for point in self.key.points]
            return _function_key(self.function.expand(scope), letter, positions)
        return None


class QuestionWriter:
    """`values` are all that the working shows. `stop_at` is where a table of moment distribution may end."""

    def __init__(
        self, structure: Structure, parts: Sequence[Part], values: Sequence[Value], stop_at: float | None = None
    ) -> None:
        self._stop_at = stop_at
        self._structure = structure
        self._values = values
        self._answer_sizes = [abs(number.value) for part in parts for number in _measured(part.key)]

    def for_part(self, part: Part, value: Value | None = None, label: Sentence | None = None) -> Question:
        """`value` is the one that it asks for, if there is one."""
        symbol = value.symbol if value else ""
        if value is None or not isinstance(part.key, NumberKey) or is_formula(value.stored) or not value.stored:
            return Question(part.key, symbol, label, part=part, is_answer=True)
        scale = part.key.value / value.stored
        return Question(part.key, symbol, label, part=part, value=value, scale=scale, is_answer=True)

    def for_value(self, value: Value, label: Sentence | None) -> Question | None:
        """None if it has no name, or if there is nothing to work out."""
        if not value.symbol or is_stated(value):
            return None
        sense = value.measure.senses.positive
        direction = sense if sense in OPPOSITES else _DIRECTIONS.get(sense, "")
        if self._structure.is_symbolic:
            return Question(self._key_in_symbols(value, direction), value.symbol, label, sense)
        size = float(value.stored)
        key = NumberKey(size, self._tolerance(value), self._unit(value), direction)
        is_answer = any(abs(abs(size) - other) <= SAME_SIZE * other for other in self._answer_sizes if other)
        return Question(key, value.symbol, label, sense, value=value, is_answer=is_answer)

    def for_function(self, function: Function, label: Sentence | None) -> Question | None:
        """None unless it is a polynomial in one position, such as M(x).

        An unknown that the working solves for only later is still a letter in it, as it was when it was written.
        """
        if self._structure.is_symbolic:
            return None
        try:
            expanded = function.expanded or Expanded(function.expression)
        except NotPolynomial:
            return None
        letters = expanded.expansion.letters
        if len(letters) > 1 or not all(map(_is_position, letters)):
            return None
        name = letters[0].symbol if letters else "x"
        longest = max(self._structure.axis(member).span for member in self._structure.members)
        positions = [share * longest for share in _SAMPLE_SHARES]
        key = _function_key(expanded.expansion, name, positions)
        return Question(key, function.symbol, label, function=expanded)

    def _unit(self, value: Value) -> str:
        measure = value.measure
        if measure.times:
            return self._structure.units.unit(measure.dimension, times=measure.times.symbol).text
        if measure.per:
            return self._structure.units.unit(measure.dimension, measure.per.symbol).text
        if measure.own_unit:
            return "deg" if measure.own_unit == "°" else measure.own_unit
        return self._structure.units.unit(measure.dimension).text

    def _tolerance(self, value: Value) -> float:
        if value.stored:
            return max(_TOLERANCE * abs(float(value.stored)), self._error_of_stopping(value))
        alike = [other for other in self._values if self._unit(other) == self._unit(value)]
        return _NEAR_ZERO * max(abs(float(other.stored)) for other in alike)

    def _error_of_stopping(self, value: Value) -> float:
        """A stopped table misses an end moment by up to its limit, and an end force by two of those over a span."""
        if self._stop_at and value.measure.dimension == MOMENT:
            return self._stop_at
        if self._stop_at and value.measure.dimension == FORCE:
            return 2 * self._stop_at / min(self._structure.axis(member).span for member in self._structure.members)
        return 0.0

    def _key_in_symbols(self, value: Value, direction: str) -> FormulaKey:
        from exgen.mechanics.symbolic.assumptions import symbols_of

        symbols = symbols_of(self._structure)
        chosen = symbols.possible.nonzero()[0][:_SAMPLES_OF_SYMBOLS]
        points = [{symbol.name: float(row[index]) for symbol, row in symbols.samples.items()} for index in chosen]
        if is_formula(value.stored):
            formula = str(value.stored.formula).replace("**", "^")
            sizes = [float(value.stored.samples[index]) for index in chosen]
        else:
            formula = repr(float(value.stored))
            sizes = [float(value.stored)] * len(points)
        tolerances = [_TOLERANCE * abs(size) for size in sizes]
        return FormulaKey(formula, "", points, sizes, tolerances, positive=direction)


def is_stated(value: Value) -> bool:
    """Whether the working reads it off the figure, quotes it, or sees it at a glance."""
    expression: Expr = value.expression
    while isinstance(expression, Negation | Term | Factor):
        expression = expression.inner
    return isinstance(expression, Given | Constant)


def _measured(key: Key) -> Sequence[KeyNumber]:
    return key.numbers() if key.kind in ("number", "diagram") else []


def _is_position(letter: Letter) -> bool:
    return not isinstance(letter, Unknown | Stiffness) and len(letter.symbol) == 1 and letter.symbol.islower()


def _function_key(expansion: Expansion, letter: str, positions: Sequence[float]) -> FormulaKey:
    terms = [_terms_at(expansion, position) for position in positions]
    return FormulaKey(
        formula=" + ".join(f"({size!r})*{letter}^{power}" for power, size in _powers(expansion).items()),
        printed="",
        points=[{letter: position} for position in positions],
        values=[sum(each) for each in terms],
        tolerances=[_TOLERANCE * sum(map(abs, each)) for each in terms],
    )


def _powers(expansion: Expansion) -> dict[int, float]:
    """The coefficient of each power of its one letter."""
    return {sum(part.power for part in monomial): float(size) for monomial, size in expansion.coefficients.items()}


def _terms_at(expansion: Expansion, position: float) -> list[float]:
    return [size * position**power for power, size in _powers(expansion).items()]
