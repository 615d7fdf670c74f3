"""Units of force and length, and of everything made from them.

A general unit library reads `kNm`, `k` or `lb` as something else, and knows nothing of results
given per EI, so the few units that statics needs are tabled here.
"""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from exgen.errors import ExgenError, suggest
from exgen.mechanics.scalars import raised


class Dimension(NamedTuple):
    """Powers of force and length. An angle has neither."""

    force: int = 0
    length: int = 0

    def times(self, other: "Dimension", power: int = 1) -> "Dimension":
        return Dimension(self.force + power * other.force, self.length + power * other.length)

    def describe(self) -> str:
        return _DIMENSION_NAMES.get(self) or f"a quantity in {Units().unit(self).label}"


NUMBER = Dimension()
FORCE = Dimension(1, 0)
LENGTH = Dimension(0, 1)
MOMENT = Dimension(1, 1)
LINE_LOAD = Dimension(1, -1)
STRESS = Dimension(1, -2)
RIGIDITY = Dimension(1, 2)
AREA = Dimension(0, 2)
INERTIA = Dimension(0, 4)

_DIMENSION_NAMES = {
    NUMBER: "a plain number or angle",
    FORCE: "a force",
    LENGTH: "a length",
    MOMENT: "a moment or energy",
    LINE_LOAD: "a force per length",
    STRESS: "a stress",
    RIGIDITY: "a flexural rigidity",
    AREA: "an area",
    INERTIA: "a second moment of area",
}

_POUND, _INCH, _FOOT = 4.4482216152605, 0.0254, 0.3048

NAMED_UNITS: dict[str, tuple[float, Dimension]] = {
    "N": (1.0, FORCE),
    "kN": (1e3, FORCE),
    "MN": (1e6, FORCE),
    "daN": (10.0, FORCE),
    "kgf": (9.80665, FORCE),
    "tf": (9806.65, FORCE),
    "lb": (_POUND, FORCE),
    "lbf": (_POUND, FORCE),
    "kip": (1e3 * _POUND, FORCE),
    "mm": (1e-3, LENGTH),
    "cm": (1e-2, LENGTH),
    "m": (1.0, LENGTH),
    "in": (_INCH, LENGTH),
    "ft": (_FOOT, LENGTH),
    "Nm": (1.0, MOMENT),
    "Nmm": (1e-3, MOMENT),
    "kNm": (1e3, MOMENT),
    "J": (1.0, MOMENT),
    "kJ": (1e3, MOMENT),
    "Pa": (1.0, STRESS),
    "kPa": (1e3, STRESS),
    "MPa": (1e6, STRESS),
    "GPa": (1e9, STRESS),
    "psi": (_POUND / _INCH**2, STRESS),
    "ksi": (1e3 * _POUND / _INCH**2, STRESS),
    "rad": (1.0, NUMBER),
    "mrad": (1e-3, NUMBER),
    "deg": (math.pi / 180, NUMBER),
}
STIFFNESSES = {"EI": RIGIDITY, "EA": FORCE, "GA": FORCE}

_FACTOR = re.compile(r"([*/]?)([A-Za-z]+|1)(?:\^(-?\d))?")
_FROM_PRINT = str.maketrans({"·": "*", "⋅": "*", "²": "^2", "³": "^3", "⁴": "^4", "°": "deg"})


@dataclass(frozen=True)
class Unit:
    """`factor` turns a value into newtons and metres.

    In a unit such as kN*m^3/EI, `per` is "EI", and `factor` and `dimension` are those of kN*m^3.
    """

    text: str
    factor: float
    dimension: Dimension
    per: str | None = None

    @property
    def measures(self) -> Dimension:
        """The dimension with the stiffness divided out: a length, for kN*m^3/EI."""
        return self.dimension.times(STIFFNESSES[self.per], -1) if self.per else self.dimension

    @property
    def label(self) -> str:
        """As printed: kN·m³/EI."""
        text = re.sub(r"\^(-?\d)", lambda power: raised(power[1]), self.text)
        return text.replace("*", "·").replace("deg", "°")


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """Read named units joined by * and /, such as `kN*m^2`. Empty text is no unit."""
    plain = re.sub(r"\s*([*/^])\s*", r"\1", text.strip().translate(_FROM_PRINT).replace("**", "^"))
    plain = "*".join(plain.split())
    factors = _FACTOR.findall(plain)
    rebuilt = "".join(f"{sign}{name}{'^' if power else ''}{power}" for sign, name, power in factors)
    if rebuilt != plain or len(factors) > 6 or plain.startswith(("*", "/")):
        raise ExgenError(f"'{text[:40]}' is not a unit. Write it like kN, kN*m, kN/m or mm^4.")
    factor, dimension, per = 1.0, NUMBER, None
    for sign, name, power in factors:
        exponent = int(power or 1) * (-1 if sign == "/" else 1)
        if name in STIFFNESSES and exponent == -1 and per is None:
            per = name
        elif name in NAMED_UNITS:
            size, measured = NAMED_UNITS[name]
            factor, dimension = factor * size**exponent, dimension.times(measured, exponent)
        elif name != "1":
            raise ExgenError(f"unknown unit '{name}'. {suggest(name, NAMED_UNITS)}")
    return Unit(plain, factor, dimension, per)


@dataclass(frozen=True)
class Units:
    """The units that a structure's bare numbers are in."""

    force: str = "kN"
    length: str = "m"

    def __post_init__(self) -> None:
        for name, dimension in ((self.force, FORCE), (self.length, LENGTH)):
            if name not in NAMED_UNITS or NAMED_UNITS[name][1] != dimension:
                known = [unit for unit, (_, measured) in NAMED_UNITS.items() if measured == dimension]
                raise ExgenError(f"'{name}' is not a unit of {dimension.describe()}. {suggest(name, known)}")

    def factor(self, dimension: Dimension) -> float:
        """Turns a value of this dimension into newtons and metres."""
        force, length = NAMED_UNITS[self.force][0], NAMED_UNITS[self.length][0]
        return force**dimension.force * length**dimension.length

    def unit(self, dimension: Dimension, per: str | None = None) -> Unit:
        """The unit of a dimension: kN*m for a moment, or kN*m^3/EI for a length per EI."""
        if per:
            dimension = dimension.times(STIFFNESSES[per])
        powers = ((self.force, dimension.force), (self.length, dimension.length))
        above = [name if power == 1 else f"{name}^{power}" for name, power in powers if power > 0]
        below = [name if power == -1 else f"{name}^{-power}" for name, power in powers if power < 0]
        below += [per] if per else []
        return parse_unit("/".join(["*".join(above) or ("1" if below else ""), *below]))

    def to_unit(self, value: float, unit: Unit) -> float:
        return value * self.factor(unit.dimension) / unit.factor

    def from_unit(self, value: float, unit: Unit) -> float:
        return value * unit.factor / self.factor(unit.dimension)
