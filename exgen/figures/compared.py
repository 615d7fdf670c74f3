"""A student's diagram, drawn alone or over the right one.

The right one is shaded and the student's is a heavy line, so the two are told apart without colour.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from exgen.figures.canvas import Canvas, Style
from exgen.figures.drawings import Figure
from exgen.figures.geometry import DOWN, LEFT, RIGHT, UP, evenly_spaced, unit
from exgen.figures.labels import Place, beside
from exgen.mechanics.scalars import format_number

_WIDTH = 140.0
# From the highest point of either diagram to the lowest.
_HEIGHT = 28.0
_SEGMENTS = 24
# A curve whose rise is not known is given this one, in millimetres.
_TOKEN_RISE = 2.5
# A wild answer is cut off at this many times the right diagram's peak, which it would otherwise flatten.
_FURTHEST = 3.0
_DOT_RADIUS = 0.6
_FIGURES_COMPARED = 3
_TICK_LENGTH = 4.0
_LEGEND_GAP = 4.0
_SAMPLE_LENGTH = 8.0
_LEGEND_SPACING = 50.0


@dataclass(frozen=True)
class Trace:
    """A diagram over one interval. `shape` is its word, such as "linear".

    `rises` are how far it stands above its chord at the two third points, which fixes any curve up to a cubic.
    They are None for a curve of which only the ends are known. That is drawn to `bulge` a little, to the side of
    positive values with 1 and of negative ones with −1.
    """

    first: float
    last: float
    shape: str
    rises: tuple[float, float] | None = (0.0, 0.0)
    bulge: int = 1

    @property
    def is_curved(self) -> bool:
        return self.rises != (0.0, 0.0)

    def token_rise(self, share: float) -> float:
        """For a curve whose rises are not known: a parabola that reaches 1 or −1 in the middle."""
        return 4 * share * (1 - share) * self.bulge if self.rises is None else 0.0

    def at(self, share: float) -> float:
        near, far = self.rises or (0.0, 0.0)
        rise = 4.5 * share * (1 - share) * (near * (2 - 3 * share) + far * (3 * share - 1))
        return self.first + share * (self.last - self.first) + rise

    @property
    def words(self) -> str:
        return f"{format_number(self.first)} to {format_number(self.last)}, {self.shape}"


@dataclass(frozen=True)
class _Scale:
    """`positive` is the direction of positive values on the page. None is drawn further out than `limit`."""

    millimetres_per_unit: float
    positive: complex
    limit: float

    def point(self, x: float, value: float) -> complex:
        kept = max(-self.limit, min(self.limit, value))
        return x + kept * self.millimetres_per_unit * self.positive

    def outward(self, value: float) -> complex:
        return self.positive if value >= 0 else -self.positive

    def curve(self, trace: Trace, left: float, right: float) -> list[complex]:
        points = []
        for share in evenly_spaced(0, 1, _SEGMENTS):
            point = self.point(left + share * (right - left), trace.at(share))
            points.append(point + _TOKEN_RISE * trace.token_rise(share) * self.positive)
        return points


def compared_figure(
    lengths: Sequence[float], answer: Sequence[Trace], right: Sequence[Trace], *, positive_is_down: bool
) -> Figure:
    """Each has a trace for each of `lengths`. With no `right` traces, nothing in the figure depends on the key."""
    canvas = Canvas()
    scale = _scale(answer, right, DOWN if positive_is_down else UP)
    edges = [_WIDTH * distance / sum(lengths) for distance in accumulate(lengths, initial=0.0)]
    spans = list(pairwise(edges))
    canvas.line([0j, complex(_WIDTH)], Style.MEDIUM)
    for trace, (start, end) in zip(right, spans, strict=False):
        canvas.polygon([complex(start), *scale.curve(trace, start, end), complex(end)], Style.SHADE)
    _draw_answer(canvas, answer, spans, scale)
    _label_ends(canvas, answer, right, spans, scale)
    _name_intervals(canvas, answer, right, edges)
    _draw_legend(canvas, has_right=bool(right), positive_is_down=positive_is_down)
    return canvas.figure(compared_description(answer, right))


def compared_description(answer: Sequence[Trace], right: Sequence[Trace]) -> str:
    description = f"Your diagram, interval by interval: {_in_words(answer)}."
    if right:
        description += f" It is drawn with the right one: {_in_words(right)}."
    return description


def greatest_drawn(answer: Sequence[Trace], right: Sequence[Trace]) -> float:
    """The size of the greatest value in either diagram, short of a wild one."""
    right_peak = max(map(abs, _values(right)), default=0.0)
    answer_peak = max(map(abs, _values(answer)))
    if not right_peak:
        return answer_peak or 1.0
    return max(right_peak, min(answer_peak, _FURTHEST * right_peak))


def _in_words(traces: Sequence[Trace]) -> str:
    return "; ".join(trace.words for trace in traces)


def _values(traces: Sequence[Trace]) -> list[float]:
    return [trace.at(share) for trace in traces for share in evenly_spaced(0, 1, _SEGMENTS)]


def _scale(answer: Sequence[Trace], right: Sequence[Trace], positive: complex) -> _Scale:
    limit = greatest_drawn(answer, right)
    values = [0.0, *_values(answer), *_values(right)]
    extent = min(max(values), limit) - max(min(values), -limit)
    return _Scale(millimetres_per_unit=_HEIGHT / (extent or 1.0), positive=positive, limit=limit)


def _draw_answer(canvas: Canvas, answer: Sequence[Trace], spans: Sequence[tuple[float, float]], scale: _Scale) -> None:
    outline = [0j]
    for trace, (start, end) in zip(answer, spans, strict=True):
        curve = scale.curve(trace, start, end)
        outline += curve
        canvas.circle(curve[0], _DOT_RADIUS)
        canvas.circle(curve[-1], _DOT_RADIUS)
    canvas.line([*outline, complex(_WIDTH)], Style.BAR)


def _label_ends(
    canvas: Canvas, answer: Sequence[Trace], right: Sequence[Trace], spans: Sequence[tuple[float, float]], scale: _Scale
) -> None:
    """The student's values are bold. A right one is in brackets, and is left out where theirs says the same."""
    written = set()
    for traces, is_answer in ((answer, True), (right, False)):
        for trace, (start, end) in zip(traces, spans, strict=False):
            for x, value, inward in ((start, trace.first, RIGHT), (end, trace.last, LEFT)):
                rounded = format_number(value, _FIGURES_COMPARED)
                if (x, rounded) in written:
                    continue
                written.add((x, rounded))
                outward = scale.outward(value)
                sides = [outward, outward + inward, outward - inward, -inward, inward, -outward]
                places = beside(scale.point(x, value), map(unit, sides))
                text = format_number(value)
                canvas.label(text if is_answer else f"[{text}]", places, bold=is_answer)
    canvas.place_labels()


def _name_intervals(canvas: Canvas, answer: Sequence[Trace], right: Sequence[Trace], edges: Sequence[float]) -> None:
    """Each has its number and the shape that the student gave it, and then the right shape if that is another."""
    level = canvas.bounds().bottom - 1
    for x in edges:
        canvas.line([complex(x, level), complex(x, level - _TICK_LENGTH)], Style.EXTENSION)
    for interval, (start, end) in enumerate(pairwise(edges)):
        text = f"{interval + 1}: {answer[interval].shape}"
        if right and right[interval].shape != answer[interval].shape:
            text += f" [{right[interval].shape}]"
        canvas.label(text, [Place(complex((start + end) / 2, level), DOWN)])
    canvas.place_labels()


def _draw_legend(canvas: Canvas, *, has_right: bool, positive_is_down: bool) -> None:
    start = complex(0, canvas.bounds().bottom - _LEGEND_GAP)
    canvas.line([start, start + _SAMPLE_LENGTH], Style.BAR)
    canvas.label("Your diagram", [Place(start + _SAMPLE_LENGTH + 1, RIGHT)], bold=True)
    if has_right:
        left = start + _LEGEND_SPACING
        right = left + _SAMPLE_LENGTH
        canvas.polygon([left + UP, right + UP, right + DOWN, left + DOWN], Style.SHADE)
        canvas.label("[The right diagram]", [Place(right + 1, RIGHT)])
    canvas.label("Positive below" if positive_is_down else "Positive above", [Place(start + _WIDTH, LEFT)])
