"""Units of force, length and temperature, and of everything made from them.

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
    """Powers of force, length and temperature. An angle has none."""

    force: int = 0
    length: int = 0
    temperature: int = 0

    def times(self, other: "Dimension", power: int = 1) -> "Dimension":
        """This multiplied by a power of the other. A power of -1 divides."""
        return Dimension(
            self.force + power * other.force,
            self.length + power * other.length,
            self.temperature + power * other.temperature,
        )

    def describe(self) -> str:
        """For a message, as in "a force per length"."""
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
# A temperature is always a change of one.
TEMPERATURE = Dimension(temperature=1)
EXPANSION = Dimension(temperature=-1)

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
    TEMPERATURE: "a change of temperature",
    EXPANSION: "an expansion per degree",
}


class NamedUnit(NamedTuple):
    """A unit of one word. `factor` turns a value into newtons and metres."""

    factor: float
    dimension: Dimension


# In newtons and metres.
_POUND = 4.4482216152605
INCH = 0.0254
FOOT = 0.3048

NAMED_UNITS = {
    "N": NamedUnit(1.0, FORCE),
    "kN": NamedUnit(1e3, FORCE),
    "MN": NamedUnit(1e6, FORCE),
    "daN": NamedUnit(10.0, FORCE),
    "kgf": NamedUnit(9.80665, FORCE),
    "tf": NamedUnit(9806.65, FORCE),
    "lb": NamedUnit(_POUND, FORCE),
    "lbf": NamedUnit(_POUND, FORCE),
    "kip": NamedUnit(1e3 * _POUND, FORCE),
    "mm": NamedUnit(1e-3, LENGTH),
    "cm": NamedUnit(1e-2, LENGTH),
    "m": NamedUnit(1.0, LENGTH),
    "in": NamedUnit(INCH, LENGTH),
    "ft": NamedUnit(FOOT, LENGTH),
    "Nm": NamedUnit(1.0, MOMENT),
    "Nmm": NamedUnit(1e-3, MOMENT),
    "kNm": NamedUnit(1e3, MOMENT),
    "J": NamedUnit(1.0, MOMENT),
    "kJ": NamedUnit(1e3, MOMENT),
    "Pa": NamedUnit(1.0, STRESS),
    "kPa": NamedUnit(1e3, STRESS),
    "MPa": NamedUnit(1e6, STRESS),
    "GPa": NamedUnit(1e9, STRESS),
    "psi": NamedUnit(_POUND / INCH**2, STRESS),
    "ksi": NamedUnit(1e3 * _POUND / INCH**2, STRESS),
    "rad": NamedUnit(1.0, NUMBER),
    "mrad": NamedUnit(1e-3, NUMBER),
    "deg": NamedUnit(math.pi / 180, NUMBER),
    "degC": NamedUnit(1.0, TEMPERATURE),
    "degF": NamedUnit(5 / 9, TEMPERATURE),
}
STIFFNESSES = {"EI": RIGIDITY, "EA": FORCE, "GA": FORCE}

# One term of a unit, such as the /m^2 of kN/m^2.
_TERM = re.compile(r"(?P<sign>[*/]?)(?P<name>[A-Za-z]+|1)(?:\^(?P<power>-?\d))?")
_MAX_TERMS = 6
_LONGEST_QUOTED = 40
_FROM_PRINT = str.maketrans({"·": "*", "⋅": "*", "²": "^2", "³": "^3", "⁴": "^4", "°": "deg"})


@dataclass(frozen=True)
class Unit:
    """`factor` turns a value into newtons and metres.

    In a unit such as kN*m^3/EI, `per` is "EI", and `factor` and `dimension` are those of kN*m^3.
    Likewise in EI/m, `times` is "EI", and they are those of 1/m.
    """

    text: str
    factor: float
    dimension: Dimension
    per: str | None = None
    times: str | None = None

    @property
    def measures(self) -> Dimension:
        """The dimension with the stiffness counted in: a length for kN*m^3/EI, and a moment for EI/m."""
        if self.times:
            return self.dimension.times(STIFFNESSES[self.times])
        return self.dimension.times(STIFFNESSES[self.per], -1) if self.per else self.dimension

    @property
    def label(self) -> str:
        """As printed: kN·m³/EI."""
        text = re.sub(r"\^(-?\d)", lambda power: raised(power[1]), self.text)
        return text.replace("*", "·").replace("deg", "°")


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """Read named units joined by * and /, such as `kN*m^2`. Empty text is no unit."""
    plain = _plain_spelling(text)
    terms = list(_TERM.finditer(plain))
    is_all_terms = "".join(term[0] for term in terms) == plain
    if not is_all_terms or len(terms) > _MAX_TERMS or plain.startswith(("*", "/")):
        raise ExgenError(f"'{text[:_LONGEST_QUOTED]}' is not a unit. Write it like kN, kN*m, kN/m or mm^4.")
    factor = 1.0
    dimension = NUMBER
    per = None
    times = None
    for term in terms:
        name = term["name"]
        power = int(term["power"] or 1)
        if term["sign"] == "/":
            power = -power
        is_first_stiffness = name in STIFFNESSES and not (per or times)
        if is_first_stiffness and power == -1:
            per = name
        elif is_first_stiffness and power == 1:
            times = name
        elif name in NAMED_UNITS:
            factor *= NAMED_UNITS[name].factor ** power
            dimension = dimension.times(NAMED_UNITS[name].dimension, power)
        elif name != "1":
            raise ExgenError(f"unknown unit '{name}'. {suggest(name, NAMED_UNITS)}")
    return Unit(text=plain, factor=factor, dimension=dimension, per=per, times=times)


def _plain_spelling(text: str) -> str:
    """In keyboard signs and without spaces: `kN m²` becomes `kN*m^2`."""
    typed = text.strip().translate(_FROM_PRINT).replace("**", "^")
    closed_up = re.sub(r"\s*([*/^])\s*", r"\1", typed)
    return "*".join(closed_up.split())


@dataclass(frozen=True)
class Units:
    """The units that a structure's bare numbers are in."""

    force: str = "kN"
    length: str = "m"

    def __post_init__(self) -> None:
        _check_measures(self.force, FORCE)
        _check_measures(self.length, LENGTH)

    @property
    def is_customary(self) -> bool:
        return self.length in ("ft", "in")

    @property
    def small_length(self) -> Unit:
        """The unit in which a settlement, a misfit or a depth is stated."""
        return parse_unit("in" if self.is_customary else "mm")

    @property
    def degree(self) -> str:
        """The unit of temperature goes with that of length."""
        return "degF" if self.is_customary else "degC"

    def factor(self, dimension: Dimension) -> float:
        """Turns a value of this dimension into newtons and metres."""
        force = NAMED_UNITS[self.force].factor
        length = NAMED_UNITS[self.length].factor
        factor = force**dimension.force * length**dimension.length
        if dimension.temperature:
            factor *= NAMED_UNITS[self.degree].factor ** dimension.temperature
        return factor

    def unit(self, dimension: Dimension, per: str | None = None, times: str | None = None) -> Unit:
        """The unit of a dimension: kN*m for a moment, kN*m^3/EI for a length per EI, or EI/m for a moment times EI."""
        if per:
            dimension = dimension.times(STIFFNESSES[per])
        above = []
        if times:
            dimension = dimension.times(STIFFNESSES[times], -1)
            above.append(times)
        below = []
        for name, power in zip((self.force, self.length, self.degree), dimension, strict=True):
            term = name if abs(power) == 1 else f"{name}^{abs(power)}"
            if power > 0:
                above.append(term)
            elif power < 0:
                below.append(term)
        if per:
            below.append(per)
        if below and not above:
            above.append("1")
        return parse_unit("/".join(["*".join(above), *below]))

    def to_unit(self, value: float, unit: Unit) -> float:
        """A value in these units, as a number of `unit`."""
        return value * self.factor(unit.dimension) / unit.factor

    def from_unit(self, value: float, unit: Unit) -> float:
        """A number of `unit`, as a value in these units."""
        return value * unit.factor / self.factor(unit.dimension)


def _check_measures(name: str, dimension: Dimension) -> None:
    if str(name) not in NAMED_UNITS or NAMED_UNITS[name].dimension != dimension:
        suitable = [other for other, unit in NAMED_UNITS.items() if unit.dimension == dimension]
        raise ExgenError(f"'{name}' is not a unit of {dimension.describe()}. {suggest(str(name), suitable)}")
