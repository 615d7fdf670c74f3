"""The intermediate results of hand methods: unit loads, primary structures and fixed-end moments."""

from dataclasses import replace
from typing import Any

from exgen.errors import ExgenError
from exgen.mechanics.loads import JointLoad, Load, PointLoad
from exgen.mechanics.model import Structure, Support
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.rounded_ends import is_rounding_of
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.solver.assembly import Assembly
from exgen.mechanics.validation import on_member

_COMPONENTS = {"ux": "fx", "uy": "fy", "rotation": "m"}
_REACTIONS = {"Rx": 0, "Ry": 1, "Rm": 2}


def unit_load(assembly: Assembly, displacement: Quantity) -> Load:
    """The unit force or couple that does work on a displacement."""
    if displacement.name not in _COMPONENTS:
        raise ExgenError(f"a unit load goes with ux, uy or rotation, not {displacement}.")
    size: dict[str, Any] = {_COMPONENTS[displacement.name]: 1}
    place: tuple[Any, ...] = displacement.arguments
    if len(place) == 1:
        if "m" in size and place[0] not in assembly.turning_rows:
            raise ExgenError(f"a unit couple cannot act on the hinge at {place[0]}. Name a member and position.")
        return JointLoad(place[0], **size)
    if assembly.members[place[0]].is_bar:
        raise ExgenError(f"{place[0]} is a bar, which is loaded only at its joints.")
    return PointLoad(place[0], on_member(place[1], assembly.axes[place[0]], place[0]), **size)


def redundant_column(assembly: Assembly, redundant: Quantity) -> tuple[int, float]:
    """The unknown that a redundant names, and the sign that turns one into the other."""
    name = redundant.name
    place: tuple[Any, ...] = redundant.arguments
    if name == "R":
        return assembly.restraints[place[0]][0].column, 1
    if name in _REACTIONS:
        for restraint in assembly.restraints[place[0]]:
            if abs(float(restraint.direction[_REACTIONS[name]])) == 1:
                return restraint.column, restraint.direction[_REACTIONS[name]]
    elif name == "N" and assembly.members[place[0]].is_bar:
        return assembly.columns[place[0]][0], 1
    elif name == "M":
        span = assembly.axes[place[0]].span
        position = span if is_rounding_of(place[1], span) else place[1]
        for column, end in zip(assembly.columns[place[0]][1:], (0, span), strict=True):
            if column is not None and is_zero(position - end, span):
                return column, 1
    raise ExgenError(f"{redundant} cannot be a redundant. Use a reaction, a bar's N, or M at a member's rigid end.")


def clamped(structure: Structure, name: str) -> Structure:
    """One member under its own loads, with both ends fixed."""
    member = structure.member(name)
    if member.is_bar or member.arch:
        raise ExgenError(f"only a straight bending member has fixed-end moments, and {name} is not one.")
    ends = (member.start, member.end)
    return replace(
        structure,
        joints={joint: structure.joints[joint] for joint in ends},
        members=[member],
        supports=dict.fromkeys(ends, Support("fixed")),
        loads=[load for load in structure.loads if not isinstance(load, JointLoad) and load.member == name],
        hinges=(),
        deck=(),
        moving={},
    )
