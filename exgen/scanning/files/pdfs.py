"""A PDF's pages. The file is opened afresh for each, so that nothing of the others stays in memory."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pikepdf
import pypdfium2

from exgen.errors import ExgenError
from exgen.scanning.files.fields import has_markup, typed_on
from exgen.scanning.files.page_image import PageImage, check_pixels
from exgen.scanning.limits import MAX_PAGES

# In pixels, which is about 220 dots an inch on A4. The page's own size is no guide, since some programs make it huge.
_LONGEST_SIDE = 2600
_TAIL_BYTES = 4096
_BROKEN = "it is damaged or cut short. Scan or save it again."
# PDFium must not be used from two threads.
_RENDERING = threading.Lock()


@contextmanager
def _opened(path: Path) -> Iterator[pikepdf.Pdf]:
    try:
        with path.open("rb") as content, pikepdf.open(content) as document:
            yield document
    except pikepdf.PasswordError:
        raise ExgenError("it is locked with a password. Save it without one.") from None
    except (pikepdf.PdfError, ValueError, TypeError, RuntimeError):
        raise ExgenError(_BROKEN) from None


def count_pages(path: Path) -> int:
    _require_end(path)
    with _opened(path) as document:
        count = len(document.pages)
        if count == 0:
            raise ExgenError("it has no pages.")
        if count <= MAX_PAGES:
            for item in document.objects:
                if isinstance(item, pikepdf.Stream) and item.get("/Subtype") == pikepdf.Name.Image:
                    check_pixels(int(item.get("/Width", 0)), int(item.get("/Height", 0)))
        return count


def _require_end(path: Path) -> None:
    """A file that was cut short may well open, with its last pages silently missing."""
    with path.open("rb") as content:
        content.seek(-min(_TAIL_BYTES, path.stat().st_size), os.SEEK_END)
        if b"%%EOF" not in content.read():
            raise ExgenError(_BROKEN)


def page_image(path: Path, index: int) -> PageImage:
    try:
        with _RENDERING, pypdfium2.PdfDocument(path) as document:
            page = document[index]
            bitmap = page.render(scale=_LONGEST_SIDE / max(page.get_size()), grayscale=True, may_draw_forms=False)
            pixels = np.array(bitmap.to_pil().convert("L"))
            has_annotations = pypdfium2.raw.FPDFPage_GetAnnotCount(page) > 0
    except (pypdfium2.PdfiumError, ValueError):
        raise ExgenError(_BROKEN) from None
    if not has_annotations:
        return PageImage(pixels)
    with _opened(path) as structure:
        annotated = structure.pages[index]
        return PageImage(pixels, typed_on(annotated), has_markup(annotated))
