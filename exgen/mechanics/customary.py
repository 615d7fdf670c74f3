"""A problem in kN and m, restated in US customary units.

A true conversion gives 19.685 ft. Instead each metre becomes 4 ft and each kilonewton 0.2 kip. The new
structure is similar to the old, so its numbers stay round and every condition on them still holds.
"""

import re
from dataclasses import dataclass

from exgen.mechanics.quantities import Quantity, dimension_of, is_elastic
from exgen.mechanics.units import NUMBER, Dimension, Unit, Units, parse_unit

CUSTOMARY = Units("kip", "ft")
_KIPS, _FEET = 0.2, 4.0
_NAMES = {"kN": "kip", "MN": "kip", "N": "lb", "m": "ft", "cm": "in", "mm": "in", "Nm": "lb*ft", "Nmm": "lb*in"}
_NAMES |= {"kNm": "kip*ft", "kJ": "kip*ft", "J": "lb*ft", "GPa": "ksi", "MPa": "ksi", "kPa": "psi", "Pa": "psi"}


@dataclass(frozen=True)
class Restatement:
    """It changes nothing unless `is_customary`. `per` is the dimension of a stiffness given only as ratios."""

    is_customary: bool = False
    per: Dimension = NUMBER

    def factor(self, dimension: Dimension) -> float:
        return _KIPS**dimension.force * _FEET**dimension.length if self.is_customary else 1

    def factor_of(self, quantity: Quantity) -> float:
        return self.factor(dimension_of(quantity).times(self.per, is_elastic(quantity)))

    def unit(self, unit: Unit) -> Unit:
        if not self.is_customary:
            return unit
        return parse_unit(re.sub("[A-Za-z]+", lambda name: _NAMES.get(name[0], name[0]), unit.text))

    def value(self, number: float, unit: Unit) -> float:
        """A number in `unit`, as one in its customary counterpart."""
        if not self.is_customary:
            return number
        return CUSTOMARY.to_unit(Units().from_unit(number, unit) * self.factor(unit.dimension), self.unit(unit))
