"""The blank on which a student draws a diagram: a grid for a beam, and squared paper under a frame's outline."""

import math

from exgen.figures.canvas import Canvas, Style
from exgen.figures.drawings import Figure
from exgen.figures.geometry import AROUND, DOWN, LEFT, RIGHT, UP, along, evenly_spaced, fan, unit
from exgen.figures.labels import Place, beside
from exgen.figures.outline import Leg, Outline

# All in millimetres.
_GRID_WIDTH = 150.0
_SMALL_GRID_WIDTH = 80.0
_GRID_STEP = 5.0
# The rows on each side of the grid's axis, and their height.
_GRID_ROWS = 3
_GRID_REACH = _GRID_ROWS * _GRID_STEP
# The width and height that a frame may take, and the room for its diagram on each side.
_FRAME_BOX = (110.0, 40.0)
_SMALL_FRAME_BOX = (60.0, 32.0)
_FRAME_REACH = 15.0
_SMALL_FRAME_REACH = 10.0
_DOT_RADIUS = 0.7
_SIGN_DISTANCE = 3.5
_HINGE_RADIUS = 1.0
# How far along an interval its number stands, and its member's signs. They are apart so as not to be read together.
_NUMBER_SHARE = 0.65
_SIGN_SHARE = 0.25
# The sample of a curve that bulges: its chord, its rise, and the distance from one sample to the next.
_SAMPLE_CHORD = 12.0
_SAMPLE_RISE = 2.5
_SAMPLE_PITCH = 44.0
_SAMPLE_STEPS = 12


def blank_figure(outline: Outline, *, is_small: bool = False) -> Figure:
    """Each interval is numbered, and each side of the axis or of a member has its sign."""
    if outline.is_level:
        return _grid(outline.fitted(_SMALL_GRID_WIDTH if is_small else _GRID_WIDTH, _GRID_REACH))
    if is_small:
        return _frame(outline.fitted(*_SMALL_FRAME_BOX), _SMALL_FRAME_REACH)
    return _frame(outline.fitted(*_FRAME_BOX), _FRAME_REACH)


def _grid(outline: Outline) -> Figure:
    canvas = Canvas()
    edges = sorted({round(end.real, 2) for leg in outline.legs for end in (leg.start, leg.end)})
    for row in range(-_GRID_ROWS, _GRID_ROWS + 1):
        level = row * _GRID_STEP
        canvas.line([complex(edges[0], level), complex(edges[-1], level)], Style.MEDIUM if row == 0 else Style.FAINT)
    for x in edges:
        canvas.line(_upright_at(x))
    for number, leg in enumerate(outline.legs, start=1):
        columns = max(1, round(leg.length / _GRID_STEP))
        for x in evenly_spaced(leg.start.real, leg.end.real, columns)[1:-1]:
            canvas.line(_upright_at(x), Style.FAINT)
        canvas.label(str(number), [Place(complex(leg.at(1 / 2).real, -_GRID_REACH), DOWN)])
    for name, point in outline.joints.items():
        canvas.label(name, [Place(complex(point.real, _GRID_REACH), UP)], bold=True)
    _draw_landmarks(canvas, outline, level=0)
    to_positive_side = _GRID_REACH / 2 * outline.legs[0].side
    canvas.label("+", [Place(edges[0] + to_positive_side, LEFT)])
    canvas.label("−", [Place(edges[0] - to_positive_side, LEFT)])
    side = "below" if outline.positive_is_down else "above"
    return canvas.figure(
        f"A blank grid of {len(outline.legs)} intervals, to draw the diagram on. Positive values go {side} its axis."
    )


def _upright_at(x: float) -> list[complex]:
    return [complex(x, -_GRID_REACH), complex(x, _GRID_REACH)]


def _frame(outline: Outline, reach: float) -> Figure:
    canvas = Canvas()
    # Grey members would be lost among the lines of the squared paper.
    draw_outline(canvas, outline, Style.BAR, others=Style.DASHED)
    _draw_landmarks(canvas, outline)
    for leg in outline.legs:
        for end in (leg.start, leg.end):
            if all(abs(end - joint) > _DOT_RADIUS for joint in outline.joints.values()):
                # On a column, a tick would look like a minus sign.
                canvas.circle(end, _DOT_RADIUS, Style.SOLID)
    members = canvas.bounds()
    for number, leg in enumerate(outline.legs, start=1):
        # In brackets, a number cannot be taken for an ordinate.
        canvas.label(f"({number})", beside(leg.at(_NUMBER_SHARE), [-leg.side, leg.side]))
    for leg in outline.longest_of_each_member():
        _sign_sides(canvas, leg)
    name_outline_joints(canvas, outline)
    # The labels go first, since they would keep clear of every line of the squared paper.
    canvas.place_labels()
    _rule_squares(canvas, complex(-reach, -reach), complex(members.right + reach, members.top + reach))
    sides = "; ".join(f"{_side_in_words(leg.side)} {leg.member}" for leg in outline.longest_of_each_member())
    return canvas.figure(
        f"The outline of the structure in {len(outline.legs)} intervals, to draw the diagram on. "
        f"Positive values go {sides}."
    )


def _draw_landmarks(canvas: Canvas, outline: Outline, level: float | None = None) -> None:
    """A hinge is a ring and a section is a dot. On a grid they are all at the `level` of its axis."""
    for name, point in outline.joints.items():
        centre = point if level is None else complex(point.real, level)
        if name in outline.hinges:
            canvas.circle(centre, _HINGE_RADIUS)
        elif name in outline.sections:
            canvas.circle(centre, _DOT_RADIUS, Style.SOLID)


def bulges_figure(outline: Outline, shape: str) -> Figure:
    """A curve that bulges to each side of its chord, turned as on the outline's flattest interval."""
    flattest = max(outline.legs, key=lambda leg: abs(leg.side.imag))
    positive = DOWN if flattest.side.imag < 0 else UP
    canvas = Canvas()
    for start, sign, side in ((0.0, "+", positive), (_SAMPLE_PITCH, "−", -positive)):
        chord = Leg(complex(start), complex(start + _SAMPLE_CHORD), side)
        shares = evenly_spaced(0, 1, _SAMPLE_STEPS)
        canvas.line([chord.start, chord.end], Style.DASHED)
        canvas.line([chord.at(share) + 4 * share * (1 - share) * _SAMPLE_RISE * side for share in shares], Style.MEDIUM)
        canvas.label(f"{shape} {sign}", [Place(chord.end + RIGHT, RIGHT)])
    canvas.label("+", [Place(LEFT + _SAMPLE_RISE * positive, LEFT)], bold=True)
    canvas.label("−", [Place(LEFT - _SAMPLE_RISE * positive, LEFT)], bold=True)
    return canvas.figure(
        f"A curve is “{shape} +” if it bulges from its chord to the + side, and otherwise “{shape} −”."
    )


def draw_outline(canvas: Canvas, outline: Outline, style: Style, others: Style = Style.GHOST) -> None:
    """`others` is the style of the members that the diagram leaves out."""
    for ends in outline.others:
        canvas.line(ends, others)
    for leg in outline.legs:
        canvas.line([leg.start, leg.end], style)


def name_outline_joints(canvas: Canvas, outline: Outline) -> None:
    """A name goes on the outside of the structure if there is room."""
    centre = sum(outline.joints.values()) / len(outline.joints)
    for name, point in outline.joints.items():
        # The nudge upward settles a joint that lies on the centre.
        outward = unit(point - centre + UP)
        sides = sorted(AROUND, key=lambda side: along(side, outward), reverse=True)
        canvas.label(name, beside(point, sides), bold=True)


def _sign_sides(canvas: Canvas, leg: Leg) -> None:
    for sign, side in (("+", leg.side), ("−", -leg.side)):
        canvas.label(sign, beside(leg.at(_SIGN_SHARE) + _SIGN_DISTANCE * side, fan(side)), bold=True)


def _rule_squares(canvas: Canvas, low: complex, high: complex) -> None:
    columns = math.ceil((high - low).real / _GRID_STEP - 0.01)
    rows = math.ceil((high - low).imag / _GRID_STEP - 0.01)
    for column in range(columns + 1):
        foot = low + column * _GRID_STEP
        canvas.line([foot, foot + rows * _GRID_STEP * UP], Style.FAINT)
    for row in range(rows + 1):
        left = low + row * _GRID_STEP * UP
        canvas.line([left, left + columns * _GRID_STEP], Style.FAINT)


def _side_in_words(side: complex) -> str:
    if abs(side.imag) > abs(side.real):
        return "above" if side.imag > 0 else "below"
    return "to the right of" if side.real > 0 else "to the left of"
