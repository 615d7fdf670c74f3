"""Members, the pins that join them, and the names of the joints.

A point is a complex number, in millimetres on paper. A member's arm at a joint is its direction away from that joint.
"""

from exgen.figures.canvas import Style
from exgen.figures.geometry import AROUND, DOWN, LEFT, RIGHT, ROUNDING, TURN_LEFT, TURN_RIGHT, UP, along, unit
from exgen.figures.labels import Place
from exgen.figures.ratios import is_drawn_rigid
from exgen.figures.view import View
from exgen.mechanics.model import Member

_HINGE_RADIUS = 1.1
_PIN_RADIUS = 0.8
_PIN_OFFSET = 1.3
# The pin of a released end stands this far along its member, clear of the members that are joined rigidly.
_RELEASE_OFFSET = 2.0
# Where along its member a label may be printed, in twentieths of the span, best first.
_TWENTIETHS = (10, 7, 13, 5, 15)
# A name keeps this much farther from its point than other labels do, to clear a pin or a thick member.
_NAME_CLEARANCE = 0.6
# How far a support's symbol reaches to each side of its joint.
_SUPPORT_REACH = 3.4


def draw_members(view: View, style: Style | None = None) -> None:
    """Bars are lighter than bending members, and rigid ones heavier, unless one `style` is given for all."""
    for member in view.structure.members:
        view.canvas.line(view.centre_line(member), style or _style_of(member))
    for joint in view.shown_joints:
        _draw_pins(view, joint)


def _style_of(member: Member) -> Style:
    if is_drawn_rigid(member):
        return Style.RIGID
    return Style.MEMBER if member.bends else Style.BAR


def _draw_pins(view: View, joint: str) -> None:
    """A circle on a joint pins everything there. At a rigid joint, a pinned end has its own, a little way along."""
    point = view.joints[joint]
    members = view.structure.members_at(joint)
    bars = [member for member in members if not member.bends]
    released = [member for member in members if joint in member.pinned]
    is_all_released = bool(released) and len(bars) + len(released) == len(members)
    if joint in view.structure.hinges or is_all_released:
        view.canvas.circle(point, _HINGE_RADIUS)
    elif len(bars) == len(members):
        view.canvas.circle(point, _PIN_RADIUS)
    else:
        for bar in bars:
            view.canvas.circle(point + _PIN_OFFSET * view.arm(bar, joint), _PIN_RADIUS)
        for member in released:
            view.canvas.circle(point + _RELEASE_OFFSET * view.arm(member, joint), _HINGE_RADIUS)


def name_joints(view: View) -> None:
    """A name goes on the outside of the structure if there is room, and above a joint in the very middle."""
    for joint in view.shown_joints:
        point = view.joints[joint]
        # The nudge upward settles a joint that lies on the centre.
        outward = unit(point - view.centre + UP)
        sides = sorted(AROUND, key=lambda side: along(side, outward), reverse=True)
        places = [Place(point + _NAME_CLEARANCE * side, side) for side in sides]
        if joint in view.structure.supports and len(view.arms(joint)) > 1:
            # Loads may fill both sides above an inner support.
            places += [Place(point + _SUPPORT_REACH * side + DOWN, unit(side + DOWN)) for side in (RIGHT, LEFT)]
        view.canvas.label(joint, places, bold=True)


def places_along(view: View, member: str) -> list[Place]:
    """Near the middle of a member, and under it for choice."""
    runs_leftward = view.heading(member, 0).real < -ROUNDING
    under = places_on_side(view, member, is_left=runs_leftward)
    over = places_on_side(view, member, is_left=not runs_leftward)
    return [place for pair in zip(under, over, strict=True) for place in pair]


def places_on_side(view: View, member: str, *, is_left: bool) -> list[Place]:
    """Near the middle of a member, on its left or its right as one walks from its first joint."""
    turn = TURN_LEFT if is_left else TURN_RIGHT
    positions = [view.axes[member].span * twentieths / 20 for twentieths in _TWENTIETHS]
    return [Place(view.at(member, position), turn * view.heading(member, position)) for position in positions]
