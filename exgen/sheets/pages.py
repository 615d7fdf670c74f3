"""The Jinja environment of every document and page."""

import base64
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from exgen.figures.drawings import Figure
from exgen.figures.given import grid_figure
from exgen.mechanics.units import parse_unit
from exgen.methods.notation import num
from exgen.resources import TEMPLATES
from exgen.sheets.mathematics import formula_html, prose_html


class Listing(NamedTuple):
    """A table to print, with a title and perhaps a note."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    note: str = ""


def data_url(figure: Figure) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(figure.svg.encode()).decode()


def _points_text(points: float) -> str:
    noun = "point" if points == 1 else "points"
    return f"{points:g}\N{NO-BREAK SPACE}{noun}"


@cache
def environment() -> Environment:
    jinja = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        auto_reload=False,
    )
    jinja.globals |= {"data_url": data_url, "grid_figure": grid_figure, "stamp": "", "owner": ""}
    jinja.filters |= {
        "unit_label": lambda text: parse_unit(text).label,
        "formula": formula_html,
        "prose": prose_html,
        "prose_row": lambda cells: [prose_html(cell) for cell in cells],
        "number": num,
        "points": _points_text,
        "zip": zip,
        "topic": lambda topic: topic.replace("-", " ").capitalize(),
    }
    return jinja


def render(template: str, **context: object) -> str:
    return environment().get_template(template).render(context)
