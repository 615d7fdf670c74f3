"""Which way a quantity counts as positive, and what other words mean for it."""

from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Kind, Quantity, dimension_of, inner_quantities, kind_of
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import FORCE, MOMENT

_SENSES = {
    "Rx": "right",
    "ux": "right",
    "Ry": "up",
    "uy": "up",
    "Rm": "anticlockwise",
    "rotation": "anticlockwise",
    "end_moment": "clockwise",
    "fixed_end_moment": "clockwise",
    "N": "tension",
}
_AXES: dict[float, str] = {0: "right", 90: "up", 180: "left", 270: "down"}
_PHRASES = {"up": "upward", "down": "downward", "left": "to the left", "right": "to the right"}


def _signed_by(quantity: Quantity) -> tuple[str, str]:
    """The name of the field or reaction that gives a quantity its sign, and its member or joint."""
    inner = inner_quantities(quantity)
    if quantity.name in ("influence", "moving_max", "moving_min", "unit_load"):
        return _signed_by(inner[0])
    if quantity.name == "primary_displacement":
        return _signed_by(inner[int(float(str(quantity.arguments[0]))) - 1])
    name = quantity.name.removeprefix("max_").removeprefix("min_")
    return name, str(quantity.arguments[0]) if quantity.arguments else ""


def natural_sense(structure: Structure, quantity: Quantity) -> str:
    """The direction word for a positive value, where there is one."""
    name, place = _signed_by(quantity)
    if name == "M":
        member = structure.member(place)
        run = structure.joints[member.end][0] - structure.joints[member.start][0]
        return "sagging" if run > 0 else "hogging" if run < 0 else ""
    if name == "R":
        return _AXES.get(structure.supports[place].angle % 360, "")
    return _SENSES.get(name, "")


def convention(sense: str) -> str:
    return f"{_PHRASES.get(sense, sense)} positive" if sense else ""


def wordless_convention(structure: Structure, quantity: Quantity) -> str:
    """For a sign that no direction word describes."""
    name, place = _signed_by(quantity)
    if name == "V":
        return "positive if it turns the piece it acts on clockwise"
    if name == "M":
        member = structure.member(place)
        rises = structure.joints[member.end][1] > structure.joints[member.start][1]
        return f"positive with tension on the {'right' if rises else 'left'}"
    if name == "R":
        return f"positive at {format_number(structure.supports[place].angle)}° anticlockwise from the right"
    if origin := origin_of(structure, quantity):
        return f"measured {'horizontally ' if structure.member(place).arch else ''}from {origin}"
    return ""


def origin_of(structure: Structure, quantity: Quantity) -> str:
    """The joint that a position is measured from."""
    is_position = quantity.name.startswith(("at_max", "at_min")) or quantity.name == "contraflexure"
    return structure.member(str(quantity.arguments[0])).start if is_position else ""


def bending_sense(structure: Structure, quantity: Quantity) -> str:
    """Whether a positive end moment, or the fixing moment on a lone member, sags or hogs it."""
    if quantity.name == "Rm" and len(members := structure.members_at(joint := str(quantity.arguments[0]))) == 1:
        member, turn = members[0], -1
    elif quantity.name.endswith("end_moment"):
        member, joint, turn = structure.member(str(quantity.arguments[0])), str(quantity.arguments[1]), 1
    else:
        return ""
    run = structure.joints[member.end if joint == member.start else member.start][0] - structure.joints[joint][0]
    return "sagging" if turn * run > 0 else "hogging" if run else ""


def turning_sense(quantity: Quantity) -> str:
    """The way that a positive shear turns the piece it acts on. Other quantities have none."""
    name, _ = _signed_by(quantity)
    return "clockwise" if name == "V" else ""


def outer_side(structure: Structure, joint: str) -> str:
    """Whether a joint is the left or the right end of the structure, if it is either."""
    if joint not in structure.joints:
        return ""
    here = structure.joints[joint][0]
    everywhere = [x for x, _ in structure.joints.values()]
    if here == min(everywhere) < max(everywhere):
        return "left"
    if here == max(everywhere) > min(everywhere):
        return "right"
    return ""


def inward_sense(structure: Structure, quantity: Quantity) -> str:
    """For a horizontal force or movement at an outer support, the direction of the other supports."""
    _, joint = _signed_by(quantity)
    if joint not in structure.supports or natural_sense(structure, quantity) not in ("left", "right"):
        return ""
    here = structure.joints[joint][0]
    others = [structure.joints[other][0] for other in structure.supports if other != joint]
    if others and min(others) > here:
        return "right"
    if others and max(others) < here:
        return "left"
    return ""


def is_position(quantity: Quantity) -> bool:
    """Whether it says where something happens. A length or a height is a size."""
    return kind_of(quantity) is Kind.POSITION and quantity.name not in ("length", "height")


def unit_load_of(structure: Structure, quantity: Quantity) -> str:
    """The unit of the force or couple that a quantity is given per, or nothing."""
    inner = inner_quantities(quantity)
    if quantity.name == "influence":
        dimension = FORCE
    elif quantity.name == "unit_load":
        dimension = MOMENT if kind_of(inner[1]) is Kind.ROTATION else FORCE
    elif quantity.name == "flexibility":
        dimension = dimension_of(inner[int(float(str(quantity.arguments[1]))) - 1])
    else:
        return ""
    return structure.units.unit(dimension).text
