"""Drawing on paper, with labels that keep clear of everything else.

A point is a complex number in millimetres, with the imaginary axis up, so multiplying by 1j turns left.
"""

import cmath
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise

from exgen.figures.drawings import Figure

FONT_SIZE = 3.2
_FONT = "Liberation Sans, Arial, Helvetica, DejaVu Sans, sans-serif"
_CELL = 0.5
_MARGIN = 1.5

# In the order of painting.
_STYLES = {
    "shade": 'fill="#e4e4e4" stroke="#000" stroke-width="0.3"',
    "faint": 'fill="none" stroke="#bbb" stroke-width="0.15"',
    "dashed": 'fill="none" stroke="#777" stroke-width="0.3" stroke-dasharray="1.5 1"',
    "thin": 'fill="none" stroke="#000" stroke-width="0.2"',
    "medium": 'fill="none" stroke="#000" stroke-width="0.38"',
    "bar": 'fill="none" stroke="#000" stroke-width="0.55" stroke-linecap="round"',
    "member": 'fill="none" stroke="#000" stroke-width="0.9" stroke-linecap="round"',
    "solid": 'fill="#000"',
    "hollow": 'fill="#fff" stroke="#000" stroke-width="0.3"',
}

AROUND = tuple(cmath.rect(1, math.radians(angle)) for angle in (135, 45, 90, 225, 315, 270, 180, 0))


def unit(vector: complex) -> complex:
    return vector / abs(vector)


def text_width(text: str) -> float:
    """A little generous for Helvetica and its look-alikes."""
    ems = (0.29 if c in " .,·/Iiltf:" else 0.86 if c in "mMW" else 0.72 if c.isupper() else 0.57 for c in text)
    return FONT_SIZE * sum(ems)


@dataclass(frozen=True)
class _Label:
    text: str
    places: Sequence[tuple[complex, complex]]
    bold: bool


class Canvas:
    def __init__(self) -> None:
        self._paths: dict[str, list[str]] = {style: [] for style in _STYLES}
        self._inked: set[tuple[int, int]] = set()
        self._corners: list[complex] = []
        self._waiting: list[_Label] = []
        self._texts: list[str] = []
        self._overlaps: list[str] = []
        self._placed: list[str] = []

    def line(self, points: Sequence[complex], style: str = "thin", *, closed: bool = False) -> None:
        path = "L".join(f"{point.real:.2f} {-point.imag:.2f}" for point in points)
        self._paths[style].append(f"M{path}{'Z' if closed else ''}")
        self._corners += points
        for start, end in pairwise([*points, *points[:closed]]):
            self.reserve(start, end)

    def reserve(self, start: complex, end: complex) -> None:
        """Keeps labels off a line, drawn or not."""
        steps = int(abs(end - start) / _CELL) + 1
        first, step = start / _CELL, (end - start) / _CELL / steps
        x, y, dx, dy = first.real, first.imag, step.real, step.imag
        self._inked.update([(round(x + dx * k), round(y + dy * k)) for k in range(steps + 1)])

    def circle(self, centre: complex, radius: float) -> None:
        sides = 12 if radius < 1 else 16
        self.line([centre + cmath.rect(radius, k * math.tau / sides) for k in range(sides)], "hollow", closed=True)

    def arrowhead(self, tip: complex, heading: complex, size: float) -> None:
        self.line([tip, tip - heading * size * (1 + 0.28j), tip - heading * size * (1 - 0.28j)], "solid", closed=True)

    def arrow(self, tail: complex, tip: complex, style: str = "medium") -> None:
        heading, size = unit(tip - tail), 2.4 if style == "medium" else 1.5
        self.line([tail, tip - heading * size * 0.8], style)
        self.arrowhead(tip, heading, size)

    def _cells(self, low: complex, high: complex) -> set[tuple[int, int]]:
        columns = range(round(low.real / _CELL), round(high.real / _CELL) + 1)
        return {(i, k) for i in columns for k in range(round(low.imag / _CELL), round(high.imag / _CELL) + 1)}

    def ink_along(self, start: complex, end: complex) -> int:
        """How much is drawn on or beside a line."""
        spots = (start + (end - start) * k / 12 for k in range(13))
        return sum(bool(self._cells(spot - 0.6 - 0.6j, spot + 0.6 + 0.6j) & self._inked) for spot in spots)

    def label(self, text: str, places: Sequence[tuple[complex, complex]], *, bold: bool = False) -> None:
        """Each place is a point and the side of it to stand on, best first."""
        self._waiting.append(_Label(text, places, bold))

    def place_labels(self) -> None:
        for label in self._waiting:
            half = complex(text_width(re.sub("[_{}]", "", label.text)), FONT_SIZE * 0.9) / 2
            tried = []
            for gap in (1.1, 2.2, 3.5, 5.0, 7.0, 9.5):
                for point, side in label.places:
                    reach = complex(*(max(-1, min(1, 1.6 * part)) for part in (side.real, side.imag)))
                    centre = point + side * gap + complex(reach.real * half.real, reach.imag * half.imag)
                    tried.append((len(self._cells(centre - half - 0.3, centre + half + 0.3) & self._inked), centre))
                    if not tried[-1][0]:
                        break
                if not tried[-1][0]:
                    break
            clashes, centre = min(tried, key=lambda found: found[0])
            self._overlaps += [label.text] if clashes else []
            self._inked |= self._cells(centre - half - 0.5, centre + half + 0.5)
            self._placed.append(label.text)
            self._corners += centre - half, centre + half
            weight = ' font-weight="bold"' if label.bold else ""
            x, y = centre.real, FONT_SIZE * 0.35 - centre.imag
            if lowered := re.fullmatch(r"(\w+)_\{(\w+)\}", label.text):
                # Two elements, since PDF renderers ignore baseline-shift.
                x += text_width(lowered[1]) - half.real
                self._texts.append(f'<text x="{x:.2f}" y="{y:.2f}" text-anchor="end">{lowered[1]}</text>')
                small = 'text-anchor="start" font-size="2.4"'
                self._texts.append(f'<text x="{x:.2f}" y="{y + 0.7:.2f}" {small}>{lowered[2]}</text>')
            else:
                self._texts.append(f'<text x="{x:.2f}" y="{y:.2f}"{weight}>{escape(label.text)}</text>')
        self._waiting = []

    def bounds(self) -> tuple[complex, complex]:
        xs, ys = [point.real for point in self._corners], [point.imag for point in self._corners]
        return complex(min(xs), min(ys)), complex(max(xs), max(ys))

    def figure(self, description: str) -> Figure:
        self.place_labels()
        paths = "".join(
            f'<path d="{"".join(paths)}" {_STYLES[style]}/>' for style, paths in self._paths.items() if paths
        )
        texts = f'<g font-family="{_FONT}" font-size="{FONT_SIZE}" text-anchor="middle">{"".join(self._texts)}</g>'
        low, high = self.bounds()
        size = high - low + 2 * _MARGIN * (1 + 1j)
        left, top = low.real - _MARGIN, -high.imag - _MARGIN
        return Figure(
            paths + texts, left, top, size.real, size.imag, description, tuple(self._overlaps), tuple(self._placed)
        )


def stack(captioned: Sequence[tuple[str, Figure]]) -> Figure:
    """One figure of several, lined up under one another."""
    left = min(figure.left for _, figure in captioned)
    width = max(120.0, *(figure.left + figure.width - left for _, figure in captioned))
    body, y = "", 0.0
    for caption, figure in captioned:
        font = f'font-family="{_FONT}" font-size="3.6" font-weight="bold"'
        if caption:
            body += f'<text x="{left + 1:.1f}" y="{y + 5:.1f}" {font}>{escape(caption)}</text>'
            y += 7
        body += f'<g transform="translate(0 {y - figure.top:.1f})">{figure.body}</g>'
        y += figure.height + 3
    paper = f'<rect x="{left:.1f}" width="{width:.1f}" height="{y:.1f}" fill="#fff"/>'
    description = " ".join(f"{caption}. {figure.description}".lstrip(". ") for caption, figure in captioned)
    overlaps = tuple(label for _, figure in captioned for label in figure.overlaps)
    labels = tuple(label for _, figure in captioned for label in figure.labels)
    return Figure(paper + body, left, 0, width, y, description, overlaps, labels)
