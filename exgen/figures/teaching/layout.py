"""Several drawings as one figure: under one another, or side by side."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol, runtime_checkable

from exgen.figures.drawings import Figure, MomentSide
from exgen.figures.labels import FONT, FONT_SIZE
from exgen.figures.teaching.graphs import Diagram, Graph
from exgen.figures.teaching.lettering import Lettering, as_label, spoken, width_of
from exgen.figures.teaching.scene import Setting, Size, fit
from exgen.figures.teaching.sketch import Sketch
from exgen.mechanics.model import Structure

# Lengths are in millimetres.
_PAGE_WIDTH = 170.0
_TITLE_LINE = 3.9
_LEAST_TITLE_WIDTH = 34.0
_NARROWEST_GUTTER = 12.0
_WIDEST_GUTTER = 30.0
_GUTTER_GAP = 1.5
_JOINER_SIZE = 5.5
_JOINER_WIDTH = 5.0
_PANEL_GAP = 2.0
# Panels go side by side if their structures alone would be taller than this, under one another.
_TALLEST_STACK = 62.0
# Diagrams may take more height, if side by side they would shrink to less than this share of their full size.
_TALLEST_STACK_OF_DIAGRAMS = 130.0
_LEAST_SHRINKING = 0.75


@runtime_checkable
class Drawing(Protocol):
    """What a page needs of any drawing."""

    @property
    def caption(self) -> str:
        """Text, with TeX between dollar signs, for the page to print."""

    @property
    def label_count(self) -> int:
        """About how many labels it has, found without drawing it."""

    def figure(self, moment_side: MomentSide = MomentSide.TENSION) -> Figure: ...


Panel = Sketch | Diagram | Graph


class _Titled(NamedTuple):
    title: str
    figure: Figure


class _Board:
    """Figures and titles put together. Here y runs down, as in SVG."""

    def __init__(self) -> None:
        self._body = ""
        self._figures: list[Figure] = []

    def put(self, figure: Figure, x: float, y: float) -> None:
        """Put a figure with its origin at a point."""
        self._body += f'<g transform="translate({x:.2f} {y:.2f})">{figure.body}</g>'
        self._figures.append(figure)

    def write(self, lines: Sequence[str], x: float, top: float, *, is_centred: bool) -> None:
        """Write a title that starts at x, or is centred on it."""
        for number, line in enumerate(lines):
            label = Lettering(line, places=(), bold=False)
            point = complex(x, -top - (number + 0.5) * _TITLE_LINE)
            self._text(label.svg(point) if is_centred else label.svg_from_left(point), FONT_SIZE)

    def join(self, sign: str, x: float, y: float) -> None:
        self._text(Lettering(sign, places=(), bold=False).svg(complex(x, -y - _JOINER_SIZE / 8)), _JOINER_SIZE)

    def _text(self, svg: str, size: float) -> None:
        self._body += f'<g font-family="{FONT}" font-size="{size}" text-anchor="middle">{svg}</g>'

    def figure(self, caption: str, left: float, width: float, height: float) -> Figure:
        descriptions = [figure.description for figure in self._figures]
        if caption:
            descriptions.insert(0, spoken(as_label(caption)).rstrip(".") + ".")
        return Figure(
            body=self._body,
            left=left,
            top=0,
            width=width,
            height=height,
            description=" ".join(descriptions),
            overlaps=tuple(text for figure in self._figures for text in figure.overlaps),
            labels=tuple(text for figure in self._figures for text in figure.labels),
        )


def _wrapped(title: str, width: float) -> list[str]:
    """A title in lines that fit a width, as far as its words allow."""
    lines: list[str] = []
    for word in title.split():
        if lines and width_of(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


@dataclass(frozen=True)
class Stack:
    """Panels under one another at one scale, with a faint line through each x of `guides`.

    Each panel's caption is its title, and its own size is ignored. The panels of a tall structure go side by side.
    """

    caption: str
    panels: Sequence[Panel]
    guides: Sequence[float] = ()
    size: Size = Size.FULL

    @property
    def label_count(self) -> int:
        return sum(panel.label_count + 1 for panel in self.panels)

    def figure(self, moment_side: MomentSide = MomentSide.TENSION) -> Figure:
        extent = [structure for panel in self.panels for structure in panel.extent]
        frame = fit(extent, self.size)
        outlines = [panel for panel in self.panels if not isinstance(panel, Graph)]
        has_diagrams = any(isinstance(panel, Diagram) for panel in self.panels)
        if has_diagrams and len(outlines) * frame.height > _TALLEST_STACK:
            is_wide = fit(extent, Size.LARGE).scale < _LEAST_SHRINKING * frame.scale
            if not is_wide or len(outlines) * frame.height > _TALLEST_STACK_OF_DIAGRAMS:
                return self._two_abreast(extent, moment_side)
        elif len(outlines) * frame.height > _TALLEST_STACK:
            size = Size.THIRD if len(self.panels) == 3 else Size.HALF
            setting = Setting(fit(extent, size), moment_side)
            titled = [_Titled(as_label(panel.caption), panel.panel(setting)) for panel in self.panels]
            return _side_by_side(self.caption, titled, joiners=())
        titled = []
        for number, panel in enumerate(self.panels, start=1):
            is_last = number == len(self.panels)
            setting = Setting(frame, moment_side, self.guides, has_panel_above=number > 1, has_panel_below=not is_last)
            titled.append(_Titled(as_label(panel.caption), panel.panel(setting)))
        return _under_one_another(self.caption, titled)

    def _two_abreast(self, extent: Sequence[Structure], moment_side: MomentSide) -> Figure:
        """As large as lets two panels stand across the page. A diagram that is left over may be larger still."""
        for size in (Size.LARGE, Size.HALF):
            setting = Setting(fit(extent, size), moment_side)
            titled = [_Titled(as_label(panel.caption), panel.panel(setting)) for panel in self.panels]
            widths = [figure.width + _PANEL_GAP for _, figure in titled]
            if all(sum(widths[first : first + 2]) <= _PAGE_WIDTH for first in range(0, len(widths), 2)):
                break
        last = self.panels[-1]
        is_left_over = len(self.panels) % 2 == 1 and sum(widths[-3:]) > _PAGE_WIDTH
        alone = fit(extent, Size.ALONE)
        if is_left_over and isinstance(last, Diagram) and setting.frame.scale < _LEAST_SHRINKING * alone.scale:
            titled[-1] = _Titled(titled[-1].title, last.panel(Setting(alone, moment_side)))
        return _side_by_side(self.caption, titled, joiners=())


def _under_one_another(caption: str, panels: Sequence[_Titled]) -> Figure:
    """Titles go in a gutter at the left, where they take no height, unless the page has no room for one."""
    left = min(figure.left for _, figure in panels)
    right = max(figure.left + figure.width for _, figure in panels)
    room = min(_WIDEST_GUTTER, _PAGE_WIDTH - (right - left) - _GUTTER_GAP)
    widest = max((width_of(line) for title, _ in panels for line in _wrapped(title, room)), default=0)
    has_gutter = widest <= room and room >= _NARROWEST_GUTTER
    if has_gutter:
        left -= widest + _GUTTER_GAP
    board = _Board()
    height = 0.0
    for title, figure in panels:
        if has_gutter:
            lines = _wrapped(title, room)
            half_title = len(lines) * _TITLE_LINE / 2
            axis = height + max(-figure.top, half_title)
            board.write(lines, left, axis - half_title, is_centred=False)
            height = axis + max(figure.top + figure.height, half_title)
        else:
            lines = _wrapped(title, right - left)
            board.write(lines, left, height, is_centred=False)
            axis = height + len(lines) * _TITLE_LINE - figure.top
            height = axis + figure.top + figure.height
        board.put(figure, 0, axis)
    return board.figure(caption, left, right - left, height)


@dataclass(frozen=True)
class Row:
    """Panels side by side, each at its own size and over its caption. They wrap when the page is full.

    `joiners` holds the signs that stand between them, such as ("=", "+").
    """

    caption: str
    panels: Sequence[Drawing]
    joiners: Sequence[str] = ()

    @property
    def label_count(self) -> int:
        return sum(panel.label_count + 1 for panel in self.panels)

    def figure(self, moment_side: MomentSide = MomentSide.TENSION) -> Figure:
        titled = [_Titled(as_label(panel.caption), panel.figure(moment_side)) for panel in self.panels]
        return _side_by_side(self.caption, titled, self.joiners)


class _Cell(NamedTuple):
    """A panel of a row, with the lines of its title and the sign that stands before it."""

    figure: Figure
    title: list[str]
    joiner: str

    @property
    def lead(self) -> float:
        return _JOINER_WIDTH if self.joiner else 0

    @property
    def width(self) -> float:
        return self.lead + max([self.figure.width, *(width_of(line) for line in self.title)]) + _PANEL_GAP


def _side_by_side(caption: str, panels: Sequence[_Titled], joiners: Sequence[str]) -> Figure:
    joiner_before = dict(enumerate(joiners, start=1))
    lines: list[list[_Cell]] = []
    for number, (title, figure) in enumerate(panels):
        title_lines = _wrapped(title, max(figure.width, _LEAST_TITLE_WIDTH))
        cell = _Cell(figure=figure, title=title_lines, joiner=joiner_before.get(number, ""))
        if lines and _width([*lines[-1], cell]) <= _PAGE_WIDTH:
            lines[-1].append(cell)
        else:
            lines.append([cell])
    if len(lines) == len(panels) > 1:
        lines = [[cell] for cell in _lined_up([cell for (cell,) in lines])]
    width = max(_width(line) for line in lines)
    board = _Board()
    height = 0.0
    for line in lines:
        height = _put_line(board, line, _indent(line, lines, width), height) + _PANEL_GAP
    return board.figure(caption, 0, width, height - _PANEL_GAP)


def _lined_up(cells: Sequence[_Cell]) -> list[_Cell]:
    """Panels that take a line each, with the same margins so that their origins are under one another."""
    left = min(cell.figure.left for cell in cells)
    right = max(cell.figure.left + cell.figure.width for cell in cells)
    return [cell._replace(figure=cell.figure.widened(left, right)) for cell in cells]


def _indent(line: Sequence[_Cell], lines: Sequence[Sequence[_Cell]], width: float) -> float:
    """Lines are centred, except that a column of single panels is set flush right, to leave room for its joiners."""
    spare = width - _width(line)
    is_column = all(len(other) == 1 for other in lines)
    return spare if is_column else spare / 2


def _width(line: Sequence[_Cell]) -> float:
    return sum(cell.width for cell in line) - _PANEL_GAP


def _put_line(board: _Board, line: Sequence[_Cell], left: float, top: float) -> float:
    """Put panels with their origins level, and give the y at which their titles end."""
    axis = top + max(-cell.figure.top for cell in line)
    bottom = axis + max(cell.figure.top + cell.figure.height for cell in line)
    for cell in line:
        if cell.joiner:
            board.join(cell.joiner, left + (cell.lead - _PANEL_GAP) / 2, axis)
        middle = left + (cell.lead + cell.width - _PANEL_GAP) / 2
        board.put(cell.figure, middle - cell.figure.left - cell.figure.width / 2, axis)
        board.write(cell.title, middle, bottom, is_centred=True)
        left += cell.width
    return bottom + _TITLE_LINE * max(len(cell.title) for cell in line)
