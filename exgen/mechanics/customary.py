"""A problem in kN and m, restated in US customary units.

A true conversion gives 19.685 ft. Instead each metre becomes 4 ft and each kilonewton 0.2 kip. The new
structure is similar to the old, so its numbers stay round and every condition on them still holds. Likewise each degree
Celsius becomes 2 °F, and the expansion per degree is halved.
"""

import re
from dataclasses import dataclass

from exgen.mechanics.quantities import Quantity, dimension_of, is_elastic
from exgen.mechanics.units import NUMBER, Dimension, Unit, Units, parse_unit

CUSTOMARY = Units("kip", "ft")
_KIPS_FOR_A_KILONEWTON = 0.2
_FEET_FOR_A_METRE = 4.0
_FAHRENHEIT_FOR_A_CELSIUS = 2.0
_COUNTERPARTS = {
    "kN": "kip",
    "MN": "kip",
    "N": "lb",
    "m": "ft",
    "cm": "in",
    "mm": "in",
    "Nm": "lb*ft",
    "Nmm": "lb*in",
    "kNm": "kip*ft",
    "kJ": "kip*ft",
    "J": "lb*ft",
    "GPa": "ksi",
    "MPa": "ksi",
    "kPa": "psi",
    "Pa": "psi",
    "degC": "degF",
}
_UNIT_NAME = re.compile("[A-Za-z]+")


@dataclass(frozen=True)
class Restatement:
    """It changes nothing unless `is_customary`. `per` is the dimension of a stiffness given only as ratios."""

    is_customary: bool = False
    per: Dimension = NUMBER

    def factor(self, dimension: Dimension) -> float:
        """What a number of this dimension is multiplied by, to go from kN and m to kips and feet."""
        if not self.is_customary:
            return 1
        factor = _KIPS_FOR_A_KILONEWTON**dimension.force * _FEET_FOR_A_METRE**dimension.length
        return factor * _FAHRENHEIT_FOR_A_CELSIUS**dimension.temperature

    def factor_of(self, quantity: Quantity) -> float:
        """The factor for a quantity's value. A deflection found per EI scales as the deflection times EI."""
        if not self.is_customary:
            return 1
        dimension = dimension_of(quantity)
        if is_elastic(quantity):
            dimension = dimension.times(self.per)
        elif quantity.name == "stiffness":
            dimension = dimension.times(self.per, -1)
        return self.factor(dimension)

    def unit(self, unit: Unit) -> Unit:
        """The unit's customary counterpart: kip*ft for kN*m."""
        if not self.is_customary:
            return unit
        return parse_unit(_UNIT_NAME.sub(lambda name: _COUNTERPARTS.get(name[0], name[0]), unit.text))

    def value(self, number: float, unit: Unit) -> float:
        """A number in `unit`, as one in its customary counterpart."""
        if not self.is_customary:
            return number
        in_kilonewtons_and_metres = Units().from_unit(number, unit)
        in_kips_and_feet = in_kilonewtons_and_metres * self.factor(unit.dimension)
        return CUSTOMARY.to_unit(in_kips_and_feet, self.unit(unit))
