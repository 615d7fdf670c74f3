"""Drawing the chains of dimensions and the slopes that `dimension_plan` chooses.

One chain runs under the figure, and one to its right. A slanting member may have a chain of its own, since positions
are measured along it.
"""

from collections.abc import Callable, Sequence
from itertools import groupby

from exgen.figures.canvas import Style
from exgen.figures.dimension_plan import Gap, plan_dimensions
from exgen.figures.drawings import MarkedSection
from exgen.figures.geometry import DOWN, RIGHT
from exgen.figures.labels import Place
from exgen.figures.slopes import HYPOTENUSE, Slope, draw_angle, draw_triangle, underside
from exgen.figures.view import View
from exgen.mechanics.model import Member
from exgen.mechanics.units import LENGTH

# How far a chain stands from the rest of the figure, from its slanting member, and from one whose slope is marked.
_GAP_BELOW = 3.5
_GAP_TO_RIGHT = 4.5
_GAP_FROM_MEMBER = 9
_GAP_FROM_SLOPED_MEMBER = 12

# A tick is a witness line, which reaches in toward the structure and a little out, and a slash across the chain.
_WITNESS_IN = 3
_WITNESS_OUT = 1.2
_HALF_SLASH = 0.8 + 0.8j

# A chain of this many equal lengths, or more, has one label.
_EQUAL_PANELS = 4

# How far the level line of an angle starts from its joint, and a slope triangle stands from its member.
_JOINT_CLEARANCE = 2
_TRIANGLE_OFFSET = 6.5
# Where along its member a slope triangle may stand, as shares of the span, best first.
_TRIANGLE_SHARES = (0.5, 0.7, 0.3)


def draw_dimensions(view: View, marks: Sequence[MarkedSection], *, with_slopes: bool = False) -> list[str]:
    """Gives a sentence on each slope that it marks."""
    plan = plan_dimensions(view, marks, with_slopes=with_slopes)
    sloped = [member.name for member in plan.sloped]
    for member, gaps in plan.along.items():
        _draw_slanting_chain(view, member, gaps, _GAP_FROM_SLOPED_MEMBER if member in sloped else _GAP_FROM_MEMBER)
    sentences = [_mark_slope(view, member) for member in plan.sloped]
    _draw_outer_chains(view, plan.across, plan.upward)
    return sentences


def _draw_slanting_chain(view: View, member: str, gaps: Sequence[Gap], offset: float) -> None:
    """It runs under the member."""
    side = underside(view.heading(member, 0))
    _draw_chains(view, gaps, lambda stop: view.at(member, stop) + offset * side, side)


def _mark_slope(view: View, member: Member) -> str:
    """An angle is marked at the member's lower end. A triangle stands beside it, where there is least ink."""
    low, high = sorted((member.start, member.end), key=lambda joint: view.joints[joint].imag)
    uphill = view.arm(member, low)
    slope = Slope(uphill)
    if slope.triangle is None:
        draw_angle(view.canvas, view.joints[low], uphill, clearance=_JOINT_CLEARANCE)
    else:
        _draw_triangle_beside(view, view.joints[low], view.joints[high], uphill)
    return f"{member.name} {slope.in_words}."


def _draw_triangle_beside(view: View, low: complex, high: complex, uphill: complex) -> None:
    canvas = view.canvas
    canvas.place_labels()
    reach = HYPOTENUSE * (1 + 1j)

    def ink_around(place: Place) -> int:
        corner = place.point + place.side * (_TRIANGLE_OFFSET + HYPOTENUSE / 2)
        return canvas.ink.amount_in_box(corner - reach, corner + reach)

    sides = (underside(uphill), -underside(uphill))
    places = [Place(low + share * (high - low), side) for side in sides for share in _TRIANGLE_SHARES]
    best = min(places, key=ink_around)
    draw_triangle(canvas, best.point + best.side * _TRIANGLE_OFFSET, uphill, under=best.side.imag < 0)


def _draw_outer_chains(view: View, across: Sequence[Gap], upward: Sequence[Gap]) -> None:
    """They run outside all that is drawn so far, labels included."""
    view.canvas.place_labels()
    bounds = view.canvas.bounds()
    below = bounds.bottom - _GAP_BELOW
    to_right = bounds.right + _GAP_TO_RIGHT
    _draw_chains(view, across, lambda x: complex(view.paper((x, 0)).real, below), DOWN)
    _draw_chains(view, upward, lambda y: complex(to_right, view.paper((0, y)).imag), RIGHT)


def _draw_chains(view: View, gaps: Sequence[Gap], point_of: Callable[[float], complex], side: complex) -> None:
    """A gap that is left out breaks the chain. `side` points away from the structure."""
    for is_printed, run in groupby(gaps, key=lambda gap: gap.is_printed):
        if is_printed:
            _draw_chain(view, list(run), point_of, side)


def _draw_chain(view: View, gaps: Sequence[Gap], point_of: Callable[[float], complex], side: complex) -> None:
    canvas = view.canvas
    ticks = [point_of(gaps[0].start), *(point_of(gap.end) for gap in gaps)]
    canvas.line([ticks[0], ticks[-1]])
    for tick in ticks:
        canvas.line([tick - side * _WITNESS_IN, tick + side * _WITNESS_OUT])
        draw_slash(view, tick, side)
    texts = [view.amount(gap.length, LENGTH) for gap in gaps]
    if len(texts) >= _EQUAL_PANELS and len(set(texts)) == 1:
        canvas.label(f"{len(texts)} × {texts[0]}", [Place((ticks[0] + ticks[-1]) / 2, side)])
        return
    for gap, text in zip(gaps, texts, strict=True):
        canvas.label(text, [Place((point_of(gap.start) + point_of(gap.end)) / 2, side)])


def draw_slash(view: View, tick: complex, side: complex) -> None:
    """At an end of a dimension whose witness line runs toward `side`."""
    view.canvas.line([tick - side * _HALF_SLASH, tick + side * _HALF_SLASH], Style.MEDIUM)
