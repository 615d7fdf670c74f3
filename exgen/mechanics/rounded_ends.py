"""Positions that pass the end of a member only because its length was rounded, as 5.657 passes 4√2.

A position that falls short of the end is on the member, so it stays where it was written.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from exgen.mechanics.axes import Axis
from exgen.mechanics.customary import Restatement
from exgen.mechanics.loads import JointLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import FIELDS, Quantity
from exgen.mechanics.scalars import SAME_PLACE, round_figures
from exgen.mechanics.units import LENGTH

_FIGURES = range(3, 10)
# The length may have been rounded in another unit than the structure's. Powers of ten change no figure.
_UNIT_RATIOS = (1, 12, 1 / 12, 0.3048, 1 / 0.3048, 0.0254, 1 / 0.0254)
_RESTATED = Restatement(is_customary=True).factor(LENGTH)


def is_rounding_of(position: float, end: float) -> bool:
    """Whether the position is the end rounded to three figures or more."""
    for ratio in (*_UNIT_RATIOS, 1 / _RESTATED):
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
    loads = tuple(_load_on_member(load, axes) for load in structure.loads)
    if all(moved is load for moved, load in zip(loads, structure.loads, strict=True)):
        return structure
    return replace(structure, loads=loads)


def _load_on_member(load: Load, axes: Mapping[str, Axis]) -> Load:
    if isinstance(load, JointLoad):
        return load
    span = axes[load.member].span
    if isinstance(load, PointLoad):
        at = end_if_rounded(load.at, span)
        return load if at is load.at else replace(load, at=at)
    if load.end is None:
        return load
    end = end_if_rounded(load.end, span)
    return load if end is load.end else replace(load, end=end)


def quantity_on_member(quantity: Quantity, axes: Mapping[str, Axis]) -> Quantity:
    """The quantity with each section at a rounded length moved back to the member's end."""
    arguments: list[Any] = list(quantity.arguments)
    for index, argument in enumerate(arguments):
        if isinstance(argument, Quantity):
            arguments[index] = quantity_on_member(argument, axes)
    if quantity.name in (*FIELDS, "height") and len(arguments) > 1:
        member, position = arguments[:2]
        arguments[1] = end_if_rounded(position, axes[member].span)
    return Quantity(quantity.name, tuple(arguments))
