"""A diagram or an influence line as it is handed to a Python program."""

import reprlib

from exgen.arguments import is_finite
from exgen.errors import ExgenError
from exgen.mechanics.curves.piecewise import Piecewise, Side
from exgen.mechanics.scalars import format_number, is_formula

# A length written to three figures may pass the end by this share of itself.
_ROUNDING = 0.005


class Diagram(Piecewise):
    """It refuses a position off its ends, where the last curve would go on and give a meaningless value."""

    def __call__(self, position: float, side: Side = "after") -> float:
        if not (is_formula(position) or is_formula(self.end)):
            self._check(position)
        return super().__call__(position, side)

    def _check(self, position: float) -> None:
        if not is_finite(position):
            raise ExgenError(f"a position must be a number, not {reprlib.repr(position)}.")
        slack = _ROUNDING * (self.end - self.start)
        if not self.start - slack <= position <= self.end + slack:
            extent = f"from {format_number(self.start)} to {format_number(self.end)}"
            raise ExgenError(f"the position {format_number(position)} is off the diagram, which runs {extent}.")
