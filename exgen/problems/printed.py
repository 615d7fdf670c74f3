"""The numbers that a sheet's text gives."""

import math
import re
from collections.abc import Iterator

from exgen.errors import ExgenError
from exgen.mechanics.units import Dimension, Unit, Units, parse_unit

_AMOUNT = re.compile(
    r"(?<![A-Za-z\d.])(\d*\.?\d+(?:e-?\d+)?)(?:\s?[×x]\s?10\^?(-?\d+|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?"
    r"(?=\s?([A-Za-z]+(?:[·*/^][A-Za-z\d]+|[²³⁴])*)?)"
)
_GROUPING = re.compile(r"(?<=\d)[,\s](?=\d{3}(?!\d))")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SPELLINGS = (
    (r"\bmet(?:re|er)s?\b", "m"),
    (r"\bf(?:oo|ee)t\b", "ft"),
    (r"\sper\s(?=m\b|ft\b)", "/"),
    (r"(?:(?<=N)|(?<=kip)|(?<=lb))[\s.-](?=m\b|ft\b)", "*"),
)


class Printed:
    """Values are asked for in `units`."""

    def __init__(self, units: Units, *texts: str) -> None:
        self.units, self.text = units, "; ".join(texts)
        text = self.text
        for spelling, short in _SPELLINGS:
            text = re.sub(spelling, short, text)
        # 1,200 may be one number or two.
        self.amounts = {*_amounts(text), *_amounts(_GROUPING.sub("", text))}

    def has(self, value: float, dimension: Dimension | None = None) -> bool:
        """Whether its size is there. A number with no unit stands for any kind of value, but 2 m is not 2 kN."""
        for number, unit in self.amounts:
            if unit and dimension is not None:
                number = self.units.from_unit(number, unit) if unit.dimension == dimension else math.nan
            if math.isclose(number, abs(value), rel_tol=1e-5):
                return True
        return False


def _amounts(text: str) -> Iterator[tuple[float, Unit | None]]:
    for digits, power, word in _AMOUNT.findall(text):
        try:
            unit = parse_unit(word) if word else None
        except ExgenError:
            unit = None
        yield float(digits) * float(f"1e{power.translate(_LOWERED) or 0}"), unit
