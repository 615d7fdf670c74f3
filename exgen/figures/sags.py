"""The levels of a cable: its known sag and the drop of its lower end, both from a dashed line at its higher end."""

import math

from exgen.figures.cables import higher_end, is_fixed_by_lowest_point, known_position
from exgen.figures.canvas import Style
from exgen.figures.dimensions import draw_slash
from exgen.figures.geometry import DOWN, RIGHT, SAME_POINT
from exgen.figures.labels import Place
from exgen.figures.view import View
from exgen.mechanics.model import Member
from exgen.mechanics.units import LENGTH

# How far the drop stands outside its support, where its witness line starts, and how far that runs past it.
_DROP_OFFSET = 9
_PAST_SUPPORT = 5.5
_OVERSHOOT = 1.2
# Where along its line a label may stand, best first.
_LABEL_SHARES = (0.5, 0.3, 0.7)


def draw_levels(view: View, cable: Member) -> None:
    """Among other members, the levels of its ends are left to the chain that gives theirs."""
    structure = view.structure
    high = higher_end(structure, cable)
    low = cable.end if high == cable.start else cable.start
    top = view.joints[high]
    outward = math.copysign(1, (view.joints[low] - top).real) * RIGHT
    reach = view.joints[low].real
    has_drop = len(structure.members) == 1 and top.imag - view.joints[low].imag > SAME_POINT
    if has_drop:
        foot = view.joints[low] + _DROP_OFFSET * outward
        view.canvas.line([view.joints[low] + _PAST_SUPPORT * outward, foot + _OVERSHOOT * outward])
        _draw_depth(view, top, foot, structure.joints[high][1] - structure.joints[low][1], outward)
        reach = (foot + _OVERSHOOT * outward).real
    position = known_position(structure, cable)
    if has_drop or position is not None:
        view.canvas.line([top, complex(reach, top.imag)], Style.DASHED)
    if position is None:
        return
    assert cable.cable is not None and cable.cable.through is not None
    point = view.at(cable.name, position)
    is_nearer_top = abs((point - top).real) < abs((point - view.joints[low]).real)
    sag = structure.joints[high][1] - cable.cable.through[1]
    _draw_depth(view, top, point, sag, outward if is_nearer_top else -outward)
    if is_fixed_by_lowest_point(structure, cable):
        view.canvas.label("lowest point", [Place(point + DOWN, DOWN)])


def _draw_depth(view: View, top: complex, foot: complex, depth: float, side: complex) -> None:
    """An upright dimension from the level of `top` to `foot`, with its label on that `side` for choice."""
    head = complex(foot.real, top.imag)
    view.canvas.line([head, foot])
    for end in (head, foot):
        draw_slash(view, end, RIGHT)
    places = [Place(head + share * (foot - head), way) for way in (side, -side) for share in _LABEL_SHARES]
    view.canvas.label(view.amount(depth, LENGTH), places)
