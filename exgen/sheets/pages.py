"""The Jinja environment of every document and page."""

import base64
from collections.abc import Sequence
from functools import cache, partial
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from exgen.figures.blanks import blank_figure, bulges_figure
from exgen.figures.drawings import Figure
from exgen.markup.pictures import SVG_TYPE, Picture
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import parse_unit
from exgen.resources import TEMPLATES
from exgen.sheets.filters import Medium, blocks_html, formula_html, phrase_html, prose_html, prose_row_html, symbol_html

_FIGURES_OF_A_MARK = 5


class Listing(NamedTuple):
    """A table to print, with a title and perhaps a note."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    note: str = ""


def data_url(image: Figure | Picture) -> str:
    if isinstance(image, Picture):
        return f"data:{image.media_type};base64,{base64.b64encode(image.data).decode()}"
    return f"data:{SVG_TYPE};base64,{base64.b64encode(image.svg.encode()).decode()}"


def _points_text(points: float) -> str:
    noun = "point" if points == 1 else "points"
    return f"{points:g}\N{NO-BREAK SPACE}{noun}"


@cache
def environment(medium: Medium = Medium.BROWSER) -> Environment:
    """There is one for each medium, since the two typeset mathematics differently."""
    jinja = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        auto_reload=False,
    )
    jinja.globals |= {
        "data_url": data_url,
        "blank_figure": blank_figure,
        "bulges_figure": bulges_figure,
        "stamp": "",
        "owner": "",
    }
    jinja.globals["is_print"] = medium is Medium.PRINT
    jinja.filters |= {
        "unit_label": lambda text: parse_unit(text).label,
        "formula": partial(formula_html, medium=medium),
        "prose": partial(prose_html, medium=medium),
        "blocks": partial(blocks_html, medium=medium),
        "phrase": partial(phrase_html, medium=medium),
        "symbol": partial(symbol_html, medium=medium),
        "prose_row": partial(prose_row_html, medium=medium),
        "number": partial(format_number, figures=_FIGURES_OF_A_MARK),
        "points": _points_text,
        "zip": zip,
        "topic": lambda topic: topic.replace("-", " ").capitalize(),
    }
    return jinja


def render(template: str, **context: object) -> str:
    """HTML for a browser."""
    return environment().get_template(template).render(context)


def render_for_print(template: str, **context: object) -> str:
    """HTML that is to become a PDF."""
    return environment(Medium.PRINT).get_template(template).render(context)
