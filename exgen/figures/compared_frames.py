"""A student's diagram on a frame's outline, alone or beside the right one. Both are at one scale."""

from collections.abc import Sequence
from dataclasses import replace

from exgen.figures.blanks import draw_outline, name_outline_joints
from exgen.figures.canvas import Canvas, Style
from exgen.figures.compared import Trace, compared_description, greatest_drawn
from exgen.figures.drawings import Figure
from exgen.figures.geometry import DOWN, UP, evenly_spaced, fan, unit
from exgen.figures.labels import Place, beside
from exgen.figures.outline import Leg, Outline
from exgen.mechanics.scalars import format_number, is_zero

# In millimetres: the box that a frame fits, the greatest ordinate, and the step from one frame to the next.
_BOX = (48.0, 34.0)
_REACH = 9.0
_SPACING = 88.0
_TOKEN_RISE = 2.0
_SEGMENTS = 24


def compared_on_outline(outline: Outline, answer: Sequence[Trace], right: Sequence[Trace]) -> Figure:
    """Each has a trace for each leg. With no `right` traces, nothing in the figure depends on the key."""
    fitted = outline.fitted(*_BOX)
    limit = greatest_drawn(answer, right)
    panels = {"Your diagram": _Panel(fitted, answer, limit)}
    if right:
        panels["The right diagram"] = _Panel(_moved(fitted, _SPACING), right, limit)
    canvas = Canvas()
    for panel in panels.values():
        panel.draw(canvas)
    canvas.place_labels()
    bounds = canvas.bounds()
    for title, panel in panels.items():
        canvas.label(title, [Place(complex(panel.middle, bounds.top), UP)], bold=True)
        for line, words in enumerate(panel.shapes_in_words()):
            canvas.label(words, [Place(complex(panel.middle, bounds.bottom - 4 * line), DOWN)])
    return canvas.figure(compared_description(answer, right))


def _moved(outline: Outline, step: complex) -> Outline:
    return replace(
        outline,
        legs=[replace(leg, start=leg.start + step, end=leg.end + step) for leg in outline.legs],
        joints={name: point + step for name, point in outline.joints.items()},
        others=[(start + step, end + step) for start, end in outline.others],
    )


class _Panel:
    """One diagram on its own copy of the outline. A value of the size `limit`, or greater, is drawn furthest out."""

    def __init__(self, outline: Outline, traces: Sequence[Trace], limit: float) -> None:
        self._outline = outline
        self._traced = list(zip(outline.legs, traces, strict=True))
        self._limit = limit
        xs = [point.real for point in outline.joints.values()]
        self.middle = (min(xs) + max(xs)) / 2

    def draw(self, canvas: Canvas) -> None:
        draw_outline(canvas, self._outline, Style.BAR)
        for leg, trace in self._traced:
            canvas.polygon([leg.start, *self._curve(leg, trace), leg.end], Style.SHADE)
        self._label_values(canvas)
        name_outline_joints(canvas, self._outline)

    def shapes_in_words(self) -> list[str]:
        """A line for each curve, since a drawing does not tell a parabola from a cubic."""
        lines = []
        for number, (leg, trace) in enumerate(self._traced, 1):
            if trace.is_curved:
                lines.append(f"Interval {number}, in {leg.member}: {trace.shape}")
        return lines

    def _tip(self, leg: Leg, share: float, value: float) -> complex:
        kept = max(-self._limit, min(self._limit, value))
        return leg.at(share) + leg.side * _REACH * kept / self._limit

    def _curve(self, leg: Leg, trace: Trace) -> list[complex]:
        points = []
        for share in evenly_spaced(0, 1, _SEGMENTS):
            points.append(self._tip(leg, share, trace.at(share)) + _TOKEN_RISE * trace.token_rise(share) * leg.side)
        return points

    def _label_values(self, canvas: Canvas) -> None:
        """A level stretch has one value, in its middle. Zeros go unwritten, and so does a value that is repeated."""
        written = set()
        for leg, trace in self._traced:
            values = {0.0: trace.first, 1.0: trace.last}
            if not trace.is_curved and is_zero(trace.first - trace.last, self._limit):
                values = {0.5: trace.first}
            for share, value in values.items():
                tip = self._tip(leg, share, value)
                text = format_number(value)
                label = (text, round(tip.real), round(tip.imag))
                if is_zero(value, self._limit) or label in written:
                    continue
                written.add(label)
                outward = leg.side if value > 0 else -leg.side
                # Leaning toward the middle of its own leg keeps a value apart from those of the next member.
                own_side = unit(outward + (1 - 2 * share) * leg.heading)
                canvas.label(text, beside(tip, [own_side, *fan(outward)]))
