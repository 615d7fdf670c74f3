"""Jinja to HTML to PDF."""

import base64
import contextlib
import io
import sys
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from exgen.errors import ExgenError
from exgen.figures.drawings import Figure
from exgen.mechanics.units import parse_unit
from exgen.methods.notation import num
from exgen.resources import TEMPLATES
from exgen.sheets.mathematics import formula_html, prose_html


def install_command() -> str:
    if sys.platform == "darwin":
        return "brew install pango"
    if sys.platform == "win32":
        return "pacman -S mingw-w64-x86_64-pango   (in an MSYS2 shell; see msys2.org)"
    if Path("/etc/fedora-release").exists() or Path("/etc/redhat-release").exists():
        return "sudo dnf install pango liberation-sans-fonts"
    if Path("/etc/arch-release").exists():
        return "sudo pacman -S pango ttf-liberation"
    return "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation"


def require_weasyprint() -> Any:
    try:
        # When a library is missing, WeasyPrint prints advice of its own to standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise ExgenError(
            f"making PDFs needs the Pango system libraries. Install them with:\n  {install_command()}"
        ) from None
    return weasyprint


def _data_url(figure: Figure) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(figure.svg.encode()).decode()


@cache
def _environment() -> Environment:
    environment = Environment(loader=FileSystemLoader(TEMPLATES), autoescape=True, undefined=StrictUndefined)
    environment.filters |= {"data_url": _data_url, "unit_label": lambda text: parse_unit(text).label}
    environment.filters |= {"formula": formula_html, "prose": prose_html, "number": num}
    return environment


@cache
def _fonts_and_styles(paper: str) -> tuple[Any, list[Any]]:
    """Made once a process, since both are slow to build."""
    weasyprint = require_weasyprint()
    text = (TEMPLATES / "print.css").read_text(encoding="utf-8") + f"@page {{ size: {paper} }}"
    return weasyprint.text.fonts.FontConfiguration(), [weasyprint.CSS(string=text)]


def render_html(template: str, **context: object) -> str:
    """A page that stands alone, with its styles inside."""
    styles = (TEMPLATES / "print.css").read_text(encoding="utf-8") + "body { max-width: 176mm; margin: 8mm auto }"
    return (
        _environment().get_template(template).render(context).replace("</head>", f"<style>{styles}</style></head>", 1)
    )


def render_pdf(template: str, paper: str, **context: object) -> bytes:
    weasyprint, (fonts, styles) = require_weasyprint(), _fonts_and_styles(paper)
    html = _environment().get_template(template).render(context)
    document = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols=["data"]))
    return bytes(document.write_pdf(stylesheets=styles, font_config=fonts, pdf_tags=True))
