"""Which way a quantity counts as positive, and what other words mean for it.

A sense is a direction word, such as "up" or "sagging". A function that finds none to fit returns empty text.
"""

from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Kind, Quantity, dimension_of, inner_quantities, kind_of
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import FORCE, MOMENT
from exgen.methods.statics.moment_sides import faces_stretched

_SENSES = {
    "Rx": "right",
    "ux": "right",
    "Ry": "up",
    "uy": "up",
    "Rm": "anticlockwise",
    "rotation": "anticlockwise",
    "end_moment": "clockwise",
    "fixed_end_moment": "clockwise",
    "first_balance": "clockwise",
    "N": "tension",
}
_AXES: dict[float, str] = {0: "right", 90: "up", 180: "left", 270: "down"}
_PHRASES = {"up": "upward", "down": "downward", "left": "to the left", "right": "to the right"}


def _signed_by(quantity: Quantity) -> Quantity:
    """The quantity whose sign this one takes: the Ry(B) of influence(Ry(B), 4), or most often itself."""
    if quantity.name in ("influence", "moving_max", "moving_min", "unit_load", "approximate"):
        return _signed_by(quantity.effect)
    if quantity.name == "primary_displacement":
        return _signed_by(_redundant(quantity, quantity.indices[0]))
    return quantity


def _redundant(quantity: Quantity, number: int) -> Quantity:
    """Of those that a flexibility or a primary displacement lists, counting from one."""
    return inner_quantities(quantity)[number - 1]


def _base_name(quantity: Quantity) -> str:
    """The M of max_M, since an extreme has the sign of its field."""
    return quantity.name.removeprefix("max_").removeprefix("min_")


def _run(structure: Structure, start: str, end: str) -> float:
    """How far the joint `end` lies to the right of `start`."""
    start_x, _ = structure.joints[start]
    end_x, _ = structure.joints[end]
    return end_x - start_x


def _sagging_if_positive(value: float) -> str:
    if value > 0:
        return "sagging"
    return "hogging" if value < 0 else ""


def _is_at_a_cut(quantity: Quantity) -> bool:
    """Whether it is the movement of the two ends of a redundant bar, which is no tension."""
    return quantity.name == "primary_displacement" and _signed_by(quantity).name == "N"


def _toward_anchor(structure: Structure, bar: str) -> str:
    """Where the only bar is an upright tie from a beam to a support, the movement at its cut is that of the beam."""
    tie = structure.member(bar)
    anchors = [joint for joint in (tie.start, tie.end) if len(structure.members_at(joint)) == 1]
    if sum(member.is_bar for member in structure.members) > 1 or len(anchors) != 1:
        return ""
    if _run(structure, tie.start, tie.end):
        return ""
    highest = max((tie.start, tie.end), key=lambda joint: float(structure.joints[joint][1]))
    return "up" if anchors == [highest] else "down"


def natural_sense(structure: Structure, quantity: Quantity) -> str:
    """The direction word for a positive value, where there is one."""
    if _is_at_a_cut(quantity):
        return _toward_anchor(structure, _signed_by(quantity).member) or "overlap"
    signed = _signed_by(quantity)
    name = _base_name(signed)
    if name == "M":
        # A positive moment puts tension on the right of a member, as seen from its first joint.
        member = structure.member(signed.member)
        return _sagging_if_positive(_run(structure, member.start, member.end))
    if name == "height" and structure.member(signed.member).cable:
        return "up"
    if name == "R":
        return _AXES.get(structure.supports[signed.joint].angle % 360, "")
    return _SENSES.get(name, "")


def convention(sense: str) -> str:
    """A sense as the sheet states it: "upward positive"."""
    return f"{_PHRASES.get(sense, sense)} positive" if sense else ""


def wordless_convention(structure: Structure, quantity: Quantity) -> str:
    """For a sign that no direction word describes."""
    signed = _signed_by(quantity)
    name = _base_name(signed)
    if name == "V":
        return "positive if it turns the piece it acts on clockwise"
    if name == "M":
        member = structure.member(signed.member)
        _, start_y = structure.joints[member.start]
        _, end_y = structure.joints[member.end]
        side = "right" if end_y > start_y else "left"
        return f"positive with tension on the {side}"
    if name == "R":
        angle = structure.supports[signed.joint].angle
        return f"positive at {format_number(angle)}° anticlockwise from the right"
    origin = origin_of(structure, quantity)
    if not origin:
        return ""
    member = structure.member(quantity.member)
    if member.arch or member.cable:
        return f"measured horizontally from {origin}"
    return f"measured from {origin}"


def origin_of(structure: Structure, quantity: Quantity) -> str:
    """The joint that a position is measured from."""
    is_along_member = quantity.name.startswith(("at_max", "at_min")) or quantity.name == "contraflexure"
    return structure.member(quantity.member).start if is_along_member else ""


def bending_sense(structure: Structure, quantity: Quantity) -> str:
    """Whether a positive end moment, or the fixing moment on a lone member, sags or hogs it.

    A clockwise moment on a member's left end sags it. End moments are clockwise, and fixing moments anticlockwise.
    """
    quantity = quantity.plain
    if quantity.name.endswith("end_moment"):
        member = structure.member(quantity.member)
        clockwise = 1
    elif quantity.name == "Rm" and len(structure.members_at(quantity.joint)) == 1:
        member = structure.members_at(quantity.joint)[0]
        clockwise = -1
    else:
        return ""
    far_end = member.end if quantity.joint == member.start else member.start
    return _sagging_if_positive(clockwise * _run(structure, quantity.joint, far_end))


def stretched_faces(structure: Structure, quantity: Quantity, sign: int) -> str:
    """The names of the face of a frame's member that `sign` times its bending moment stretches."""
    if _base_name(quantity) != "M":
        return ""
    return " ".join(faces_stretched(structure, structure.member(quantity.member), sign))


def turning_sense(quantity: Quantity) -> str:
    """The way that a positive shear turns the piece it acts on. Other quantities have none."""
    return "clockwise" if _base_name(_signed_by(quantity)) == "V" else ""


def outer_side(structure: Structure, joint: str) -> str:
    """Whether a joint is the left or the right end of the structure, if it is either."""
    if joint not in structure.joints:
        return ""
    here, _ = structure.joints[joint]
    everywhere = [x for x, _ in structure.joints.values()]
    if here == min(everywhere) < max(everywhere):
        return "left"
    if here == max(everywhere) > min(everywhere):
        return "right"
    return ""


def inward_sense(structure: Structure, quantity: Quantity) -> str:
    """For a horizontal force or movement at an outer support, the direction of the other supports."""
    signed = _signed_by(quantity)
    is_at_joint = signed.name in ("Rx", "R", "ux") and not signed.has_position
    if not is_at_joint or signed.joint not in structure.supports:
        return ""
    if natural_sense(structure, quantity) not in ("left", "right"):
        return ""
    runs = [_run(structure, signed.joint, other) for other in structure.supports if other != signed.joint]
    if runs and min(runs) > 0:
        return "right"
    if runs and max(runs) < 0:
        return "left"
    return ""


def is_position(quantity: Quantity) -> bool:
    """Whether it says where something happens. A length or a height is a size."""
    return kind_of(quantity) is Kind.POSITION and quantity.name not in ("length", "cable_length", "height")


def unit_load_of(structure: Structure, quantity: Quantity) -> str:
    """The unit of the force or couple that a quantity is given per, or nothing."""
    if quantity.name == "influence":
        dimension = FORCE
    elif quantity.name == "unit_load":
        _, displacement = inner_quantities(quantity)
        dimension = MOMENT if kind_of(displacement) is Kind.ROTATION else FORCE
    elif quantity.name == "flexibility":
        dimension = dimension_of(_redundant(quantity, quantity.indices[1]))
    else:
        return ""
    return structure.units.unit(dimension).text
