"""Filling in sentences, and writing amounts with their units."""

import re
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from exgen.derivation.expressions import Constant, Expr
from exgen.derivation.measures import A_NUMBER, Amount, Decimals, Measure, Numbers
from exgen.derivation.printing.numerals import Numerals
from exgen.derivation.printing.tex import Writer
from exgen.derivation.values import Unknown, Value
from exgen.derivation.wording import Sentence
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import round_figures
from exgen.mechanics.units import STIFFNESSES
from exgen.sentences import listed

_FIGURES_OF_A_FLOAT = 12
_PLACEHOLDER = re.compile(r"<([a-z][a-z_0-9]*)>")
_PLAIN_AMOUNT = re.compile(r"(?P<number>-?[\d.]+)(?:\\;\\text\{(?P<unit>[^{}]*)\})?")


class Prose:
    def __init__(self, structure: Structure, numerals: Numerals) -> None:
        self._structure = structure
        self._numerals = numerals
        self._numbers = Writer(numerals)
        self._symbols = Writer(numerals, in_symbols=True)

    def sentence(self, sentence: Sentence | None, *, is_tex: bool = False) -> str:
        """With `is_tex`, the whole of it is mathematics."""
        if sentence is None:
            return ""

        def filled(placeholder: re.Match[str]) -> str:
            dollars_before = sentence.text.count("$", 0, placeholder.start())
            return self.field(sentence.fields[placeholder[1]], is_tex=is_tex or dollars_before % 2 == 1)

        return _PLACEHOLDER.sub(filled, sentence.text)

    def field(self, content: object, *, is_tex: bool = False) -> str:
        if isinstance(content, Sentence):
            return self.sentence(content, is_tex=is_tex)
        if isinstance(content, str):
            return content if is_tex else content.replace("$", r"\$")
        if isinstance(content, list):
            return listed([self.field(item, is_tex=is_tex) for item in content], last=", " if is_tex else " and ")
        if type(content) is tuple:
            return ", ".join(self.field(item, is_tex=is_tex) for item in content)
        if isinstance(content, Amount) and not is_tex:
            return self._amount_in_words(content)
        tex = self._mathematics(content)
        return tex if is_tex else in_text(tex)

    def cell(self, content: object) -> str:
        """In a table, an expression is its number."""
        if isinstance(content, Expr):
            return in_text(self.number(content))
        if isinstance(content, Decimals):
            return in_text(to_decimal_places(content.size, content.places))
        text = self.field(content)
        # A row has room for a fraction at its full size.
        return text.replace(r"\frac", r"\dfrac") if isinstance(content, Numbers) else text

    def number(self, size: Any, measure: Measure | None = None) -> str:
        """Of an expression or a plain number, with its stiffness and without its unit."""
        if isinstance(size, Value | Unknown):
            return self._numbers(size)
        number = size.number if isinstance(size, Expr) else size
        return self._numbers(Value("", Constant(number), measure or A_NUMBER))

    def unit(self, measure: Measure) -> str:
        """The unit that follows the number. After 2492/EI that is kN·m³, and after 1.5EI it is /m."""
        if self._structure.is_symbolic and measure.own_unit != "°":
            return ""
        if measure.times:
            name = measure.times.symbol
            return self._structure.units.unit(measure.dimension, times=name).label.removeprefix(name)
        if measure.per:
            dimension = measure.dimension.times(STIFFNESSES[measure.per.symbol])
            return self._structure.units.unit(dimension).label
        label = measure.own_unit or self._structure.units.unit(measure.dimension).label
        # After a number, 1/m would read as more of that number.
        return f"per {label.removeprefix('1/')}" if label.startswith("1/") else label

    def _mathematics(self, content: object) -> str:
        if isinstance(content, Amount):
            measure = _measure_of(content)
            return with_unit(self.number(content.size, measure), self.unit(measure))
        if isinstance(content, Numbers):
            return Writer(self._numerals, open_letters=content.open_letters)(content.expression)
        if isinstance(content, Expr):
            return self._symbols(content)
        return self.number(content)

    def _amount_in_words(self, amount: Amount) -> str:
        measure = _measure_of(amount)
        number = in_text(self.number(amount.size, measure))
        unit = self.unit(measure)
        space = "" if unit in ("", "°") else "\N{NO-BREAK SPACE}"
        return f"{number}{space}{unit}"


def to_decimal_places(size: float, places: int) -> str:
    """Halves are rounded away from zero, as students do, and a zero has no sign."""
    rounded = round_figures(size, _FIGURES_OF_A_FLOAT).quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
    return f"{rounded if rounded else abs(rounded):f}"


def with_unit(number: str, unit: str) -> str:
    """In TeX."""
    if unit == "°":
        return rf"{number}^\circ"
    if unit.startswith("/"):
        return rf"{number}\text{{{unit}}}"
    return rf"{number}\;\text{{{unit}}}" if unit else number


def _measure_of(amount: Amount) -> Measure:
    if amount.measure:
        return amount.measure
    return amount.size.measure if isinstance(amount.size, Value | Unknown) else A_NUMBER


def in_text(tex: str) -> str:
    """A plain number, with or without a unit, needs no typesetting."""
    plain = _PLAIN_AMOUNT.fullmatch(tex)
    if plain is None:
        return f"${tex}$"
    return " ".join(filter(None, [plain["number"].replace("-", "−"), plain["unit"]]))
