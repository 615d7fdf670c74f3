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
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    note: str = ""


def data_url(figure: Figure) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(figure.svg.encode()).decode()


@cache
def environment() -> Environment:
    made = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        auto_reload=False,
    )
    made.globals |= {"data_url": data_url, "grid_figure": grid_figure, "stamp": "", "owner": ""}
    made.filters |= {
        "unit_label": lambda text: parse_unit(text).label,
        "formula": formula_html,
        "prose": prose_html,
        "prose_row": lambda cells: list(map(prose_html, cells)),
        "number": num,
        "points": lambda points: f"{points:g}\xa0point{'s' * (points != 1)}",
        "zip": zip,
        "topic": lambda topic: topic.replace("-", " ").capitalize(),
    }
    return made


def render(template: str, **context: object) -> str:
    return environment().get_template(template).render(context)
