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
from typing import Any

from exgen.errors import ExgenError
from exgen.resources import TEMPLATES
from exgen.sheets.pages import render

_RENDERING = threading.Lock()
_EMBEDDED = re.compile(r'src="data:([\w/+]+);base64,([^"]*)"')
_MAC_LIBRARY_PATH = "DYLD_FALLBACK_LIBRARY_PATH"
# Homebrew on Apple silicon, Homebrew on Intel, MacPorts, and the system.
_MAC_LIBRARY_FOLDERS = ("/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib", "/usr/lib")


def install_command() -> str:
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
        return "sudo dnf install pango liberation-sans-fonts"
    if Path("/etc/arch-release").exists():
        return "sudo pacman -S pango ttf-liberation"
    return "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation"


def _look_in_mac_folders() -> None:
    """A Python that did not come from Homebrew does not look there. It reads this variable at each search."""
    given = [folder for folder in os.environ.get(_MAC_LIBRARY_PATH, "").split(":") if folder]
    missing = [folder for folder in _MAC_LIBRARY_FOLDERS if folder not in given]
    os.environ[_MAC_LIBRARY_PATH] = ":".join(given + missing)


def require_weasyprint() -> Any:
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
    return "".join(
        (TEMPLATES / name).read_text(encoding="utf-8") for name in ("print/print.css", "static/mathematics.css")
    )


@cache
def _fonts_and_styles(paper: str) -> tuple[Any, list[Any]]:
    """Made once a process, since both are slow to build."""
    weasyprint = require_weasyprint()
    return weasyprint.text.fonts.FontConfiguration(), [weasyprint.CSS(string=f"{_styles()}@page {{ size: {paper} }}")]


def _with_images_apart(html: str) -> tuple[str, Any]:
    """Reading them as part of the HTML is slow. The fetcher gives these images, and nothing from anywhere else."""
    urls, images = require_weasyprint().urls, dict[str, tuple[str, bytes]]()

    def take(found: re.Match[str]) -> str:
        images[address := f"image:{len(images)}"] = found[1], base64.b64decode(found[2])
        return f'src="{address}"'

    def fetch(url: str, headers: object = None) -> Any:
        return urls.URLFetcherResponse(url, images[url][1], {"Content-Type": images[url][0]})

    fetcher = urls.URLFetcher(allowed_protocols=[])
    fetcher.fetch = fetch
    return _EMBEDDED.sub(take, html), fetcher


def html_to_pdf(html: str, paper: str) -> bytes:
    # The fonts that a process shares are not safe to use from two threads.
    with _RENDERING:
        weasyprint, (fonts, styles) = require_weasyprint(), _fonts_and_styles(paper)
        page, fetcher = _with_images_apart(html)
        document = weasyprint.HTML(string=page, url_fetcher=fetcher)
        return bytes(document.write_pdf(stylesheets=styles, font_config=fonts, pdf_tags=True))


def render_pdf(template: str, paper: str, **context: object) -> bytes:
    return html_to_pdf(render(template, **context), paper)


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
        if ".notdef" in (message := record.getMessage()):
            found.update(chr(int(code, 16)) for code in re.findall(r"U\+([0-9A-F]{4,6})", message))
        return False

    logging.getLogger("weasyprint").addFilter(collect)
    try:
        yield found
    finally:
        logging.getLogger("weasyprint").removeFilter(collect)
