"""Jinja to HTML to PDF."""

import base64
import contextlib
import io
import logging
import os
import re
import sys
import threading
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

from exgen.errors import ExgenError
from exgen.mathematics.printing import formula_images
from exgen.resources import TEMPLATES
from exgen.sheets.blanks import blank_images
from exgen.sheets.figure_images import figure_image
from exgen.sheets.fonts import PackagedFonts
from exgen.sheets.footers import untag_footers
from exgen.sheets.layouts import set_out
from exgen.sheets.line_breaks import mend_line_breaks
from exgen.sheets.pages import render, render_for_print
from exgen.sheets.ruling import RULINGS

_RENDERING = threading.Lock()
_EMBEDDED = re.compile(r'src="data:(?P<media_type>[\w/+]+);base64,(?P<content>[^"]*)"')
_INNER_IMAGE = re.compile(r"data:(?P<media_type>image/(?:png|jpe?g));base64,(?P<content>.*)", re.DOTALL | re.IGNORECASE)
_MAC_LIBRARY_PATH = "DYLD_FALLBACK_LIBRARY_PATH"
# Homebrew on Apple silicon, Homebrew on Intel, MacPorts, and the system.
_MAC_LIBRARY_FOLDERS = ("/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib", "/usr/lib")
_STYLE_SHEETS = ("print/print.css", "static/mathematics.css")


class _Image(NamedTuple):
    media_type: str
    content: bytes


def install_command() -> str:
    """How to install the libraries that WeasyPrint needs, on this system."""
    if sys.platform == "darwin":
        return (
            "brew install pango\n"
            f'If they are installed and still not found, run: export {_MAC_LIBRARY_PATH}="$(brew --prefix)/lib"\n'
            "Python and Homebrew must both be for Apple silicon, or both for Intel."
        )
    if sys.platform == "win32":
        return (
            "pacman -S mingw-w64-ucrt-x86_64-pango\n"
            "Run that in the UCRT64 shell of MSYS2, which comes from msys2.org.\n"
            "If MSYS2 is not in C:\\msys64, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder."
        )
    if Path("/etc/fedora-release").exists() or Path("/etc/redhat-release").exists():
        return "sudo dnf install pango"
    if Path("/etc/arch-release").exists():
        return "sudo pacman -S pango"
    return "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"


def _look_in_mac_folders() -> None:
    """A Python that did not come from Homebrew does not look there. It reads this variable at each search."""
    given = [folder for folder in os.environ.get(_MAC_LIBRARY_PATH, "").split(":") if folder]
    missing = [folder for folder in _MAC_LIBRARY_FOLDERS if folder not in given]
    os.environ[_MAC_LIBRARY_PATH] = ":".join(given + missing)


def require_weasyprint() -> Any:
    """The module, which is slow to import, or a refusal that says what to install."""
    if sys.platform == "darwin":
        _look_in_mac_folders()
    try:
        # When a library is missing, WeasyPrint prints advice of its own to standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except OSError:
        raise ExgenError(
            f"making PDFs needs the Pango system libraries. Install them with:\n  {install_command()}"
        ) from None
    return weasyprint


@cache
def _styles() -> str:
    return "".join((TEMPLATES / name).read_text(encoding="utf-8") for name in _STYLE_SHEETS)


@cache
def _parsed_styles(paper: str) -> Any:
    return require_weasyprint().CSS(string=f"{_styles()}@page {{ size: {paper} }}")


@cache
def _fonts() -> PackagedFonts:
    require_weasyprint()
    mend_line_breaks()
    return PackagedFonts()


def _set_apart(html: str) -> tuple[str, dict[str, _Image]]:
    """The page with short addresses for its embedded images, which are slow to read as part of the HTML."""
    images: dict[str, _Image] = {}

    def set_apart(embedded: re.Match[str]) -> str:
        address = f"image:{len(images)}"
        images[address] = _Image(media_type=embedded["media_type"], content=base64.b64decode(embedded["content"]))
        return f'src="{address}"'

    return _EMBEDDED.sub(set_apart, html), images


def _document(html: str, images: dict[str, _Image]) -> Any:
    """WeasyPrint's document. It can fetch these images, and nothing from anywhere else."""
    weasyprint = require_weasyprint()

    def fetch(url: str, headers: object = None) -> Any:
        # An author's SVG may hold a photograph.
        inner = _INNER_IMAGE.fullmatch(url)
        image = _Image(inner["media_type"], base64.b64decode(unquote(inner["content"]))) if inner else images[url]
        return weasyprint.urls.URLFetcherResponse(url, image.content, {"Content-Type": image.media_type})

    fetcher = weasyprint.urls.URLFetcher(allowed_protocols=[])
    fetcher.fetch = fetch
    return weasyprint.HTML(string=html, url_fetcher=fetcher)


def _self_drawn(html: str, images: dict[str, _Image]) -> dict[str, object]:
    """The images that draw themselves, by their addresses. WeasyPrint takes them as its cache."""
    drawn: dict[str, object] = {**RULINGS, **formula_images(html), **blank_images(html)}
    for address, image in images.items():
        figure = figure_image(image.content, _fonts())
        if figure is not None:
            drawn[address] = figure
    return drawn


def html_to_pdf(html: str, paper: str) -> bytes:
    """`paper` is the page size as CSS names it, such as A4."""
    page, images = _set_apart(html)
    # The fonts that a process shares are not safe to use from two threads.
    with _RENDERING:
        if not _fonts().are_in_place:
            _fonts.cache_clear()
        with _fonts().in_use() as fonts:
            pdf = _document(page, images).write_pdf(
                stylesheets=[_parsed_styles(paper)],
                font_config=fonts,
                cache=_self_drawn(page, images),
                pdf_tags=True,
                finisher=untag_footers,
            )
        return bytes(pdf)


def render_pdf(template: str, paper: str, **context: object) -> bytes:
    return html_to_pdf(render_for_print(template, set_out=set_out, **context), paper)


def render_document(template: str, paper: str, html: bool, **context: object) -> bytes:
    """A PDF or, if `html`, a page that stands alone with its styles inside."""
    if not html:
        return render_pdf(template, paper, **context)
    styles = f"<style>{_styles()}body {{ max-width: 176mm; margin: 8mm auto }}</style>"
    return render(template, **context).replace("</head>", f"{styles}</head>", 1).encode()


@contextlib.contextmanager
def missing_glyphs() -> Iterator[set[str]]:
    """Collects the characters that were printed as boxes, because no font has them."""
    found: set[str] = set()

    def collect(record: logging.LogRecord) -> bool:
        message = record.getMessage()
        if ".notdef" in message:
            found.update(chr(int(code, 16)) for code in re.findall(r"U\+([0-9A-F]{4,6})", message))
        # As a filter, this keeps the message itself from being logged.
        return False

    logging.getLogger("weasyprint").addFilter(collect)
    try:
        yield found
    finally:
        logging.getLogger("weasyprint").removeFilter(collect)
