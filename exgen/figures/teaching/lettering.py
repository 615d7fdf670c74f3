"""Labels as a textbook sets them, with variables in italics and any number of subscripts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from html import escape
from typing import NamedTuple

from exgen.figures.canvas import ACCENT_COLOUR
from exgen.figures.labels import (
    BASELINE_BELOW_CENTRE,
    FONT_SIZE,
    LINE_HEIGHT,
    SUBSCRIPT_DROP,
    SUBSCRIPT_SIZE,
    Label,
    text_width,
)

_UNIT = r"(?:[kM]?Nm?|[kMG]Pa|[cm]?m|kips?|k|lbf?|ft|in|rad|°[CF])[²³⁴]?"
_UNITS = rf"{_UNIT}(?:[·/]{_UNIT})*(?![A-Za-z_])"
# Units are known by what stands before them, since m, k and N are also variables.
_TOKEN = re.compile(
    rf"_\{{(?P<subscript>[^}}]*)\}}"
    rf"|(?:(?<=[\d⁰¹²³⁴-⁹I)] )|(?<= \()|(?=kN|kip|mm)){_UNITS}"
    r"|(?P<word>[A-Za-zα-ω]+)"
    r"|.",
    re.DOTALL,
)
_SHORT_WORDS = frozenset(["an", "as", "at", "by", "if", "in", "is", "it", "no", "of", "on", "or", "so", "to", "up"])
_ARTICLE = re.compile(r"[Aa] [a-z]{3}")
_NO_BREAK_SPACE = "\u00a0"

_TEX_SYMBOLS = {
    "Delta": "Δ",
    "Sigma": "Σ",
    "sum": "Σ",
    "alpha": "α",
    "beta": "β",
    "delta": "δ",
    "theta": "θ",
    "phi": "φ",
    "psi": "ψ",
    "partial": "∂",
    "times": "×",
    "cdot": "·",
    "le": "≤",
    "leq": "≤",
    "ge": "≥",
    "geq": "≥",
    "sin": "sin",
    "cos": "cos",
    "tan": "tan",
}
_POWERS = str.maketrans("234", "²³⁴")


class _Run(NamedTuple):
    """A stretch of a label that is set in one way."""

    text: str
    is_italic: bool
    is_subscript: bool

    @property
    def width(self) -> float:
        size = SUBSCRIPT_SIZE if self.is_subscript else FONT_SIZE
        return text_width(self.text) * size / FONT_SIZE


@dataclass(frozen=True)
class Lettering(Label):
    """A label of a teaching drawing. A bold one is a name, and is set as it is."""

    is_accented: bool = False
    is_small: bool = False

    @cached_property
    def _runs(self) -> list[_Run]:
        if self.bold:
            return [_Run(self.text, is_italic=False, is_subscript=False)]
        return _joined(_tokens(self.text))

    @cached_property
    def half_size(self) -> complex:
        height = LINE_HEIGHT
        if any(run.is_subscript for run in self._runs):
            height += SUBSCRIPT_DROP
        return self._shrinkage * complex(sum(run.width for run in self._runs), height) / 2

    @property
    def _shrinkage(self) -> float:
        return SUBSCRIPT_SIZE / FONT_SIZE if self.is_small else 1

    def svg(self, centre: complex) -> str:
        # PDF renderers centre each span by itself, so spans are set from the left.
        if len(self._runs) > 1:
            return self.svg_from_left(centre - self.half_size.real)
        run = self._runs[0]
        return f"<text {self._attributes(centre)}{_slant(run)}>{escape(run.text)}</text>"

    def svg_from_left(self, left: complex) -> str:
        """With the middle of its left edge at a point."""
        return f'<text {self._attributes(left)} text-anchor="start">{"".join(self._spans())}</text>'

    def _attributes(self, point: complex) -> str:
        y = BASELINE_BELOW_CENTRE * self._shrinkage - point.imag
        attributes = f'x="{point.real:.2f}" y="{y:.2f}"'
        if self.bold:
            attributes += ' font-weight="bold"'
        if self.is_small:
            attributes += f' font-size="{SUBSCRIPT_SIZE}"'
        if self.is_accented:
            attributes += f' fill="{ACCENT_COLOUR}"'
        return attributes

    def _spans(self) -> Iterator[str]:
        drop = 0.0
        for run in self._runs:
            wanted_drop = SUBSCRIPT_DROP if run.is_subscript else 0.0
            attributes = _slant(run)
            if wanted_drop != drop:
                attributes += f' dy="{wanted_drop - drop}"'
            if run.is_subscript:
                attributes += f' font-size="{SUBSCRIPT_SIZE}"'
            drop = wanted_drop
            yield f"<tspan{attributes}>{escape(run.text).replace(' ', _NO_BREAK_SPACE)}</tspan>"


def _slant(run: _Run) -> str:
    return ' font-style="italic"' if run.is_italic else ""


def _tokens(text: str) -> Iterator[_Run]:
    for token in _TOKEN.finditer(text):
        subscript = token["subscript"]
        if subscript is not None:
            yield _Run(subscript, is_italic=subscript.isalpha() and _is_variable(subscript), is_subscript=True)
        elif token["word"] and not _ARTICLE.match(text, token.start()):
            yield _Run(token[0], is_italic=_is_variable(token[0]), is_subscript=False)
        else:
            yield _Run(token[0], is_italic=False, is_subscript=False)


def _is_variable(word: str) -> bool:
    """Whether letters are a product of variables, such as x, EI or wL, rather than a word."""
    has_inner_capital = not word[1:].islower()
    if has_inner_capital:
        return True
    return len(word) <= 2 and word.lower() not in _SHORT_WORDS


def _joined(tokens: Iterator[_Run]) -> list[_Run]:
    """Neighbours that are set alike become one run, since each run is costly to print."""
    runs: list[_Run] = []
    for token in tokens:
        if runs and _continues(runs[-1], token):
            runs[-1] = runs[-1]._replace(text=runs[-1].text + token.text)
        else:
            runs.append(token)
    return runs


def _continues(run: _Run, token: _Run) -> bool:
    if run.is_subscript != token.is_subscript:
        return False
    return run.is_italic == token.is_italic or token.text in (" ", "/")


def width_of(text: str) -> float:
    """The width of a label, in millimetres."""
    return sum(run.width for run in _tokens(text))


def as_label(caption: str) -> str:
    """A caption with the simple TeX between its dollar signs rewritten as the text of a label."""
    return re.sub(r"\$([^$]*)\$", lambda mathematics: _without_tex(mathematics[1]), caption)


def _without_tex(tex: str) -> str:
    text = re.sub(r"\\(?:text|mathrm|mathit|operatorname)\{([^{}]*)\}", r"\1", tex)
    text = re.sub(r"\^\{?\\circ\}?", "°", text)
    text = re.sub(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}", r"\1/\2", text)
    text = re.sub(r"\\([A-Za-z]+)", lambda command: _TEX_SYMBOLS.get(command[1], ""), text)
    text = re.sub(r"\\[,;: ]|~", " ", text)
    text = re.sub(r"\^(?:\{([234])\}|([234]))", lambda power: (power[1] or power[2]).translate(_POWERS), text)
    text = re.sub(r"(?<!_)\{([^{}]*)\}", r"\1", text)
    text = re.sub(r"_(\w)", r"_{\1}", text)
    return text.replace("-", "−")


def spoken(label: str) -> str:
    """A label in plain words, for a screen reader."""
    return re.sub(r"_\{([^}]*)\}", r" \1", label)
