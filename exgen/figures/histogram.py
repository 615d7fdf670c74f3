"""A bar chart of a class's scores."""

from collections.abc import Sequence

from exgen.figures.canvas import Canvas
from exgen.figures.drawings import Figure

_BARS, _BAR_WIDTH, _HEIGHT = 10, 13.0, 32.0


def score_histogram(shares: Sequence[float]) -> Figure:
    """Each share is a score over the points possible. Full marks go in the last bar."""
    bins = [min(int(share * _BARS + 1e-9), _BARS - 1) for share in shares]
    canvas, counts = Canvas(), [bins.count(k) for k in range(_BARS)]
    canvas.line([0, _BARS * _BAR_WIDTH], "medium")
    for k, count in enumerate(counts):
        left, top = k * _BAR_WIDTH, 1j * _HEIGHT * count / max(*counts, 1)
        if count:
            canvas.line([left, left + top, left + _BAR_WIDTH + top, left + _BAR_WIDTH], "shade", closed=True)
            canvas.label(str(count), [(left + _BAR_WIDTH / 2 + top, 1j)])
    for k in range(_BARS + 1):
        canvas.label(f"{100 * k // _BARS} %", [(complex(k * _BAR_WIDTH), -1j)])
    return canvas.figure(f"Students in each tenth of the points, from the lowest: {', '.join(map(str, counts))}.")
