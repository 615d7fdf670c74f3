"""Drawing on paper, with labels that keep clear of everything else.

Points are those of `geometry`, with y up. SVG has y down, so y changes sign as it is written.
"""

from collections.abc import Sequence
from enum import StrEnum
from html import escape
from itertools import pairwise
from typing import NamedTuple

from exgen.figures.drawings import Figure
from exgen.figures.geometry import regular_polygon, unit
from exgen.figures.ink import Ink
from exgen.figures.labels import FONT, FONT_SIZE, Label, Place, PlacedLabel, place_label

_MARGIN = 1.5

# The one colour, for unknowns and deflected shapes. It is dark enough to survive a photocopier.
ACCENT_COLOUR = "#17458f"

_MEDIUM_ARROWHEAD = 2.4
_THIN_ARROWHEAD = 1.5
# As shares of an arrowhead's length: half of its width, and how far short of its tip the shaft stops.
_BARB = 0.28
_SHAFT_SHORTFALL = 0.8

_LEAST_STACK_WIDTH = 120.0
_STACK_GAP = 3
_CAPTION_FONT = f'font-family="{FONT}" font-size="3.6" font-weight="bold"'
_CAPTION_INDENT = 1
_CAPTION_BASELINE = 5
_CAPTION_HEIGHT = 7


class Style(StrEnum):
    """The SVG attributes of each kind of line, in the order of painting."""

    FAINT = 'fill="none" stroke="#bbb" stroke-width="0.15"'
    SHADE = 'fill="#e4e4e4" stroke="#000" stroke-width="0.3"'
    AREA = 'fill="#c5d0e3" stroke="#000" stroke-width="0.2"'
    NEGATIVE_AREA = 'fill="#fbe9cf" stroke="#000" stroke-width="0.2"'
    GHOST = 'fill="none" stroke="#c4c4c4" stroke-width="0.5" stroke-linecap="round"'
    EXTENSION = 'fill="none" stroke="#888" stroke-width="0.15"'
    DASHED = 'fill="none" stroke="#777" stroke-width="0.3" stroke-dasharray="1.5 1"'
    THIN = 'fill="none" stroke="#000" stroke-width="0.2"'
    MEDIUM = 'fill="none" stroke="#000" stroke-width="0.38"'
    BAR = 'fill="none" stroke="#000" stroke-width="0.55" stroke-linecap="round"'
    MEMBER = 'fill="none" stroke="#000" stroke-width="0.9" stroke-linecap="round"'
    RIGID = 'fill="none" stroke="#000" stroke-width="1.8" stroke-linecap="round"'
    ACCENT = f'fill="none" stroke="{ACCENT_COLOUR}" stroke-width="0.45" stroke-linejoin="round"'
    ACCENT_DASHED = f'fill="none" stroke="{ACCENT_COLOUR}" stroke-width="0.45" stroke-dasharray="1.3 0.8"'
    ACCENT_SOLID = f'fill="{ACCENT_COLOUR}"'
    SOLID = 'fill="#000"'
    HOLLOW = 'fill="#fff" stroke="#000" stroke-width="0.3"'


def head_style(shaft: Style) -> Style:
    """The fill of an arrowhead that matches its shaft."""
    return Style.ACCENT_SOLID if shaft in (Style.ACCENT, Style.ACCENT_DASHED) else Style.SOLID


class Bounds(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float


class Canvas:
    """Lines are drawn at once. Labels wait until they are placed, so that they avoid lines that are drawn later."""

    def __init__(self) -> None:
        self.ink = Ink()
        self._paths: dict[Style, list[str]] = {style: [] for style in Style}
        self._corners: list[complex] = []
        self._waiting: list[Label] = []
        self._placed: list[PlacedLabel] = []

    def line(self, points: Sequence[complex], style: Style = Style.THIN) -> None:
        self._paths[style].append(path_through(points))
        self._take_up(points)

    def polygon(self, corners: Sequence[complex], style: Style = Style.THIN) -> None:
        self._paths[style].append(path_through(corners) + "Z")
        self._take_up([*corners, corners[0]])

    def _take_up(self, points: Sequence[complex]) -> None:
        self._corners += points
        for start, end in pairwise(points):
            self.ink.add_line(start, end)

    def circle(self, centre: complex, radius: float, style: Style = Style.HOLLOW) -> None:
        sides = 12 if radius < 1 else 16
        self.polygon(regular_polygon(centre, radius, sides), style)

    def arrowhead(self, tip: complex, heading: complex, length: float, style: Style = Style.SOLID) -> None:
        barbs = [tip - heading * length * complex(1, barb) for barb in (_BARB, -_BARB)]
        self.polygon([tip, *barbs], style)

    def arrow(self, tail: complex, tip: complex, style: Style = Style.MEDIUM) -> None:
        heading = unit(tip - tail)
        head = _THIN_ARROWHEAD if style is Style.THIN else _MEDIUM_ARROWHEAD
        self.line([tail, tip - heading * head * _SHAFT_SHORTFALL], style)
        self.arrowhead(tip, heading, head, head_style(style))

    def label(self, text: str, places: Sequence[Place], *, bold: bool = False, anchor: complex | None = None) -> None:
        """Ask for a text at one of `places`, which are listed best first."""
        self._waiting.append(Label(text=text, places=places, bold=bold, anchor=anchor))

    def place_labels(self) -> None:
        """Place the labels that wait, in the order in which they were asked for."""
        for label in self._waiting:
            placed = place_label(label, self.ink)
            self._placed.append(placed)
            self._corners += [placed.low, placed.high]
        self._waiting = []

    def bounds(self) -> Bounds:
        """The box round every line and every placed label."""
        xs = [point.real for point in self._corners]
        ys = [point.imag for point in self._corners]
        return Bounds(left=min(xs), right=max(xs), bottom=min(ys), top=max(ys))

    def figure(self, description: str) -> Figure:
        """Finish the drawing."""
        self.place_labels()
        paths = "".join(f'<path d="{"".join(paths)}" {style}/>' for style, paths in self._paths.items() if paths)
        texts = "".join(placed.svg for placed in self._placed)
        bounds = self.bounds()
        return Figure(
            body=f'{paths}<g font-family="{FONT}" font-size="{FONT_SIZE}" text-anchor="middle">{texts}</g>',
            left=bounds.left - _MARGIN,
            top=-bounds.top - _MARGIN,
            width=bounds.right - bounds.left + 2 * _MARGIN,
            height=bounds.top - bounds.bottom + 2 * _MARGIN,
            description=description,
            overlaps=tuple(placed.label.text for placed in self._placed if placed.clashes),
            labels=tuple(placed.label.text for placed in self._placed),
        )


def path_through(points: Sequence[complex]) -> str:
    return "M" + "L".join(f"{point.real:.2f} {-point.imag:.2f}" for point in points)


def stack(captioned: Sequence[tuple[str, Figure]]) -> Figure:
    """One figure of several, each under its caption. They keep their x, so that views of one structure line up."""
    left = min(figure.left for _, figure in captioned)
    widest = max(figure.left + figure.width - left for _, figure in captioned)
    width = max(_LEAST_STACK_WIDTH, widest)
    body = ""
    height = 0.0
    descriptions: list[str] = []
    overlaps: list[str] = []
    labels: list[str] = []
    for caption, figure in captioned:
        if caption:
            position = f'x="{left + _CAPTION_INDENT:.1f}" y="{height + _CAPTION_BASELINE:.1f}"'
            body += f"<text {position} {_CAPTION_FONT}>{escape(caption)}</text>"
            height += _CAPTION_HEIGHT
        body += f'<g transform="translate(0 {height - figure.top:.1f})">{figure.body}</g>'
        height += figure.height + _STACK_GAP
        descriptions.append(f"{caption}. {figure.description}".lstrip(". "))
        overlaps += figure.overlaps
        labels += figure.labels
    paper = f'<rect x="{left:.1f}" width="{width:.1f}" height="{height:.1f}" fill="#fff"/>'
    return Figure(
        body=paper + body,
        left=left,
        top=0,
        width=width,
        height=height,
        description=" ".join(descriptions),
        overlaps=tuple(overlaps),
        labels=tuple(labels),
    )
