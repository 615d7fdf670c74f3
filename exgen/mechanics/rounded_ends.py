"""Positions that pass the end of a member only because its length was rounded, as 5.657 passes 4√2.

A position that falls short of the end is on the member, so it stays where it was written.
"""

import math
import operator
from collections.abc import Mapping
from dataclasses import replace
from typing import assert_never

from exgen.mechanics.axes import Axis
from exgen.mechanics.customary import Restatement
from exgen.mechanics.loads import JointLoad, LineLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import FIELDS, Quantity
from exgen.mechanics.scalars import SAME_PLACE, round_figures
from exgen.mechanics.units import FOOT, INCH, LENGTH

_FIGURES = range(3, 10)
_INCHES_IN_A_FOOT = 12
_RESTATED_METRE = Restatement(is_customary=True).factor(LENGTH)
# The length may have been rounded in another unit than the structure's. Powers of ten change no figure.
_UNIT_RATIOS = (1, _INCHES_IN_A_FOOT, 1 / _INCHES_IN_A_FOOT, FOOT, 1 / FOOT, INCH, 1 / INCH, 1 / _RESTATED_METRE)
_SECTION_QUANTITIES = (*FIELDS, "height")


def is_rounding_of(position: float, end: float) -> bool:
    """Whether the position is the end rounded to three figures or more."""
    for ratio in _UNIT_RATIOS:
        for figures in _FIGURES:
            rounded = float(round_figures(float(end) * ratio, figures))
            if math.isclose(float(position) * ratio, rounded, rel_tol=1e-12):
                return True
    return False


def end_if_rounded(position: float, end: float) -> float:
    """The end, if the position passes it only by rounding. Otherwise the position."""
    is_past = float(position) - float(end) > SAME_PLACE * abs(float(end))
    return end if is_past and is_rounding_of(position, end) else position


def with_loads_on_members(structure: Structure, axes: Mapping[str, Axis]) -> Structure:
    """The structure with each load that reaches a rounded length moved back to the member's end."""
    loads = [_load_on_member(load, axes) for load in structure.loads]
    if all(map(operator.is_, loads, structure.loads)):
        return structure
    return replace(structure, loads=tuple(loads))


def _load_on_member(load: Load, axes: Mapping[str, Axis]) -> Load:
    """The very same load, unless it has to be moved."""
    match load:
        case JointLoad():
            return load
        case PointLoad():
            at = end_if_rounded(load.at, axes[load.member].span)
            return load if at is load.at else replace(load, at=at)
        case LineLoad():
            if load.end is None:
                return load
            end = end_if_rounded(load.end, axes[load.member].span)
            return load if end is load.end else replace(load, end=end)
        case _:
            assert_never(load)


def quantity_on_member(quantity: Quantity, axes: Mapping[str, Axis]) -> Quantity:
    """The quantity with each section at a rounded length moved back to the member's end."""
    if quantity.name in _SECTION_QUANTITIES and quantity.has_position:
        return quantity.with_position(end_if_rounded(quantity.position, axes[quantity.member].span))
    arguments = [quantity_on_member(each, axes) if isinstance(each, Quantity) else each for each in quantity.arguments]
    return Quantity(quantity.name, tuple(arguments))
