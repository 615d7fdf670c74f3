"""The numbers that a sheet's text gives, in any of the ways that an author might type them."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from exgen.errors import ExgenError
from exgen.mechanics.scalars import lowered
from exgen.mechanics.units import Dimension, Unit, Units, parse_unit

_AMOUNT = re.compile(
    r"""
    (?<![A-Za-z\d.])                                         # not the 2 of the joint L2
    (?P<digits>\d*\.?\d+(?:e-?\d+)?)                         # 4.5 or 45e-1
    (?:\s?[×x]\s?10\^?(?P<power>-?\d+|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?      # ×10³ or x 10^3
    (?=\s?(?P<word>°?[A-Za-z]+(?:[·*/^][A-Za-z\d]+|[²³⁴])*)?)  # the next word, which may be a unit
    """,
    re.VERBOSE,
)
_THOUSANDS_SEPARATOR = re.compile(r"(?<=\d)[,\s](?=\d{3}(?!\d))")
# These turn "kN per metre" into kN/m and "kip-ft" into kip*ft, and are applied in order.
_SPELLINGS = (
    (r"\bmet(?:re|er)s?\b", "m"),
    (r"\bf(?:oo|ee)t\b", "ft"),
    (r"\sper\s(?=m\b|ft\b)", "/"),
    (r"(?:(?<=N)|(?<=kip)|(?<=lb))[\s.-](?=m\b|ft\b)", "*"),
)
# A printed number gives a value that it matches to this share.
_MATCH = 1e-5


class _Amount(NamedTuple):
    number: float
    unit: Unit | None


class Printed:
    """Some texts, and the numbers in them. Values are asked for in `units`."""

    def __init__(self, units: Units, *texts: str) -> None:
        self.units = units
        self.text = "; ".join(texts)
        shortened = self.text
        for spelling, short in _SPELLINGS:
            shortened = re.sub(spelling, short, shortened)
        # 1,200 may be one number or two.
        ungrouped = _THOUSANDS_SEPARATOR.sub("", shortened)
        self._amounts = {*_amounts_in(shortened), *_amounts_in(ungrouped)}

    def has(self, value: float, dimension: Dimension | None = None) -> bool:
        """Whether its size is there. A number with no unit stands for any kind of value, but 2 m is not 2 kN."""
        for number, unit in self._amounts:
            if unit and dimension is not None:
                if unit.dimension != dimension:
                    continue
                number = self.units.from_unit(number, unit)
            if math.isclose(number, abs(value), rel_tol=_MATCH):
                return True
        return False

    @property
    def has_force(self) -> bool:
        """Whether some number has a force in its unit, as a moment and a stress do."""
        return any(amount.unit and amount.unit.dimension.force for amount in self._amounts)


def _amounts_in(text: str) -> Iterator[_Amount]:
    for found in _AMOUNT.finditer(text):
        power = lowered(found["power"] or "0")
        number = float(found["digits"]) * float(f"1e{power}")
        yield _Amount(number, _unit_named(found["word"]))


def _unit_named(word: str | None) -> Unit | None:
    if not word:
        return None
    try:
        return parse_unit(word)
    except ExgenError:
        return None
