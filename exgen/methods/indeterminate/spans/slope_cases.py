"""The picture of a simple span's end slopes, under each kind of load and under a moment at each end."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from exgen.figures.teaching.layout import Row
from exgen.figures.teaching.marks import Angle, Arrow, Couple, Force, Line, LineStyle, Mark, Note
from exgen.figures.teaching.sketch import Size, Sketch
from exgen.mechanics.model import Member, Structure, Support
from exgen.methods.indeterminate.spans import wording
from exgen.methods.indeterminate.spans.cases import Central, Gradient, LoadCase, Point, Uniform

_CURVE_STEPS = 24
# The span has a length of 1, and this slope at its steeper end.
_DRAWN_SLOPE = 0.7
# Each is drawn in room for this many spans, so that three fit across the page.
_ROOM = 1.35
# Each slope is written under its end, clear of the support.
_LABEL_INSET = 0.07
_LABEL_DEPTH = 0.3
_OFF_CENTRE = 0.4
_NOTE_HEIGHT = 0.03
# Three letters together would be set upright, as a word is.
_PAB = "P\N{HAIR SPACE}ab"
_LOAD_ARROWS = 8
_LOAD_HEIGHT = 0.12
# A slope is measured over this length.
_SHORT = 1e-3


class _Case(NamedTuple):
    """`dip` is the depth of the curve at x, for a slope of 1 at its steeper end. `left` and `right` label the ends."""

    title: str
    causes: Sequence[Mark]
    dip: Callable[[float], float]
    left: str
    right: str


def slope_cases(loads: Sequence[LoadCase], *, is_sagging: bool) -> Row:
    """For these loads. The end moments are drawn positive: both sagging, or else both clockwise."""
    on_left = [Couple((0, 0), "M", anticlockwise=False, known=True)]
    on_right = [Couple((1, 0), "M", anticlockwise=is_sagging, known=True)]
    left = _Case(wording.LEFT_MOMENT, on_left, _dip_from_left, "+ML/3EI", "−ML/6EI")
    if is_sagging:
        right = _Case(wording.RIGHT_MOMENT, on_right, lambda x: _dip_from_left(1 - x), "+ML/6EI", "−ML/3EI")
    else:
        right = _Case(wording.RIGHT_MOMENT, on_right, lambda x: -_dip_from_left(1 - x), "−ML/6EI", "+ML/3EI")
    kinds = {case.title: case for case in (_case_of(load) for load in loads if not isinstance(load, Gradient))}
    of_loads = [_sketch(case) for case in kinds.values()]
    of_moments = [_sketch(left), _sketch(right)]
    if len(of_loads) > 1:
        return Row("", [Row("", of_loads), Row("", of_moments)])
    return Row("", [*of_loads, *of_moments])


def _case_of(load: LoadCase) -> _Case:
    if isinstance(load, Uniform):
        return _Case(wording.UNDER_UNIFORM, _uniform_load(), _even_dip, "+wL³/24EI", "−wL³/24EI")
    if isinstance(load, Central):
        return _Case(wording.UNDER_CENTRAL, [_point_load(0.5)], _even_dip, "+PL²/16EI", "−PL²/16EI")
    if isinstance(load, Point):
        lengths = [Note((_OFF_CENTRE / 2, _NOTE_HEIGHT), "a"), Note(((1 + _OFF_CENTRE) / 2, _NOTE_HEIGHT), "b")]
        slopes = (f"+{_PAB}(L + b)/6LEI", f"−{_PAB}(L + a)/6LEI")
        return _Case(wording.UNDER_POINT, [_point_load(_OFF_CENTRE), *lengths], _even_dip, *slopes)
    return _Case(wording.UNDER_A_LOAD, [_point_load(0.5)], _even_dip, "plus", "minus")


def _point_load(x: float) -> Force:
    return Force((x, 0), (0, -1), "P", known=True)


def _uniform_load() -> list[Mark]:
    xs = [step / _LOAD_ARROWS for step in range(_LOAD_ARROWS + 1)]
    arrows = [Arrow((x, _LOAD_HEIGHT), (x, 0), "", inside=(0, 0), known=True) for x in xs]
    return [*arrows, Line([(0, _LOAD_HEIGHT), (1, _LOAD_HEIGHT)], LineStyle.THIN, "w")]


def _even_dip(x: float) -> float:
    return x * (1 - x)


def _dip_from_left(x: float) -> float:
    """Under a sagging moment at the left end."""
    return x * (1 - x) * (2 - x) / 2


def _sketch(case: _Case) -> Sketch:
    supports = {"_left": Support("pin"), "_right": Support("roller")}
    beam = Structure({"_left": (0, 0), "_right": (1, 0)}, [Member("_left", "_right")], supports)
    room = replace(beam, joints={"_left": (0, 0), "_right": (_ROOM, 0)})
    xs = [step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1)]
    marks: list[Mark] = [
        Line([(x, -_DRAWN_SLOPE * case.dip(x)) for x in xs], LineStyle.ACCENT),
        *case.causes,
        Angle((0, 0), (1, 0), (_SHORT, -_DRAWN_SLOPE * case.dip(_SHORT)), ""),
        Angle((1, 0), (-1, 0), (-_SHORT, -_DRAWN_SLOPE * case.dip(1 - _SHORT)), ""),
        Note((_LABEL_INSET, -_LABEL_DEPTH), case.left),
        Note((1 - _LABEL_INSET, -_LABEL_DEPTH), case.right),
    ]
    return Sketch(case.title, beam, marks, size=Size.HALF, scale_of=room)
