"""A bar chart of a class's scores."""

from collections.abc import Sequence

from exgen.figures.canvas import Canvas, Style
from exgen.figures.drawings import Figure
from exgen.figures.geometry import DOWN, UP
from exgen.figures.labels import Place

_BARS = 10
_BAR_WIDTH = 13.0
_TALLEST_BAR = 32.0
# Keeps a share that lies on the edge between two bars from falling into the lower one by rounding error.
_NUDGE = 1e-9


def score_histogram(shares: Sequence[float]) -> Figure:
    """Each share is a score over the points possible. Full marks go in the last bar."""
    bars = [min(int(share * _BARS + _NUDGE), _BARS - 1) for share in shares]
    counts = [bars.count(bar) for bar in range(_BARS)]
    canvas = Canvas()
    canvas.line([0, _BARS * _BAR_WIDTH], Style.MEDIUM)
    for bar, count in enumerate(counts):
        if count:
            left = bar * _BAR_WIDTH
            right = left + _BAR_WIDTH
            rise = UP * _TALLEST_BAR * count / max(counts)
            canvas.polygon([left, left + rise, right + rise, right], Style.SHADE)
            canvas.label(str(count), [Place((left + right) / 2 + rise, UP)])
    for edge in range(_BARS + 1):
        canvas.label(f"{100 * edge // _BARS} %", [Place(edge * _BAR_WIDTH, DOWN)])
    listed = ", ".join(str(count) for count in counts)
    return canvas.figure(f"Students in each tenth of the points, from the lowest: {listed}.")
