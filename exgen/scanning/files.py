"""The pages of a PDF or a picture, as grey pixels. A file is known by its content."""

import math
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
import pi_heif
import pikepdf
import pypdfium2
from PIL import Image, ImageOps

from exgen.errors import ExgenError
from exgen.scanning.form_fields import typed_values
from exgen.scanning.limits import MAX_FILE_BYTES, MAX_PAGES, MAX_PICTURE_BYTES, MAX_PIXELS
from exgen.scanning.readings import ScanFile
from exgen.scanning.straight_page import Grey

pi_heif.register_heif_opener()

_LONG_SIDE = 2600
_FORMATS = ("JPEG", "PNG", "TIFF", "HEIF")
_DAMAGE = (OSError, ValueError, SyntaxError, EOFError, TypeError, RuntimeError, pikepdf.PdfError)
# pdfium is not thread-safe.
_PDFIUM = threading.Lock()


@dataclass(frozen=True)
class SourcePage:
    """`pixels` leave out the form fields, whose text is in `typed`."""

    pixels: Grey
    typed: dict[str, str]


def count_pages(file: ScanFile) -> int:
    """Refuses a broken, locked, unknown or oversized file, without decoding it."""
    with _refusing(file):
        size = file.path.stat().st_size
        if size == 0:
            raise ExgenError(f"{file.name} is empty.")
        if size > MAX_FILE_BYTES:
            raise ExgenError(f"{file.name} is larger than {MAX_FILE_BYTES:,} bytes. Scan it in parts.")
        if _is_pdf(file):
            with pikepdf.open(file.path) as document:
                count = len(document.pages)
        elif size > MAX_PICTURE_BYTES:
            raise ExgenError(f"{file.name} is not a PDF, and is larger than {MAX_PICTURE_BYTES:,} bytes.")
        else:
            with Image.open(file.path, formats=_FORMATS) as image:
                _check_pixels(file, image.width * image.height)
                count = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    if count == 0:
        raise ExgenError(f"{file.name} has no pages.")
    if count > MAX_PAGES:
        raise ExgenError(f"{file.name} has more than {MAX_PAGES:,} pages. Scan it in parts.")
    return count


def load_page(file: ScanFile, index: int) -> SourcePage:
    with _refusing(file):
        if _is_pdf(file):
            return _pdf_page(file, index)
        return SourcePage(_picture(file, index), typed={})


@contextmanager
def _refusing(file: ScanFile) -> Iterator[None]:
    try:
        yield
    except ExgenError:
        raise
    except pikepdf.PasswordError:
        raise ExgenError(f"{file.name} is locked. Save it without a password.") from None
    except Image.DecompressionBombError:
        raise _too_many_pixels(file) from None
    except _DAMAGE:
        raise ExgenError(f"{file.name} is damaged, or is not a PDF, JPEG, PNG, HEIC or TIFF file.") from None


def _too_many_pixels(file: ScanFile) -> ExgenError:
    return ExgenError(f"{file.name} has a picture of more than {MAX_PIXELS:,} pixels.")


def _check_pixels(file: ScanFile, count: int) -> None:
    if count > MAX_PIXELS:
        raise _too_many_pixels(file)


def _is_pdf(file: ScanFile) -> bool:
    with file.path.open("rb") as stream:
        return b"%PDF-" in stream.read(1024)


def _picture(file: ScanFile, index: int) -> Grey:
    with Image.open(file.path, formats=_FORMATS) as opened:
        if opened.format == "TIFF":
            opened.seek(index)
        _check_pixels(file, opened.width * opened.height)
        opened.draft("L", (2000, 2000))
        image = ImageOps.exif_transpose(opened)
    if image.mode.startswith("I;16"):
        image = Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        image = Image.alpha_composite(paper, image.convert("RGBA"))
    image = image.convert("L")
    return np.asarray(image.reduce(math.ceil(max(image.size) / (2 * _LONG_SIDE))))


def _pdf_page(file: ScanFile, index: int) -> SourcePage:
    raw = pypdfium2.raw
    has_fields = False
    with _PDFIUM, pypdfium2.PdfDocument(file.path) as document:
        page = document[index]
        for picture in page.get_objects(filter=[raw.FPDF_PAGEOBJ_IMAGE]):
            _check_pixels(file, math.prod(picture.get_px_size()))
        # Fields are hidden, so that typing is not taken for ink.
        for number in range(raw.FPDFPage_GetAnnotCount(page)):
            annotation = raw.FPDFPage_GetAnnot(page, number)
            if raw.FPDFAnnot_GetSubtype(annotation) == raw.FPDF_ANNOT_WIDGET:
                has_fields = True
                raw.FPDFAnnot_SetFlags(annotation, raw.FPDF_ANNOT_FLAG_HIDDEN)
            raw.FPDFPage_CloseAnnot(annotation)
        bitmap = page.render(scale=_LONG_SIDE / max(page.get_size()), grayscale=True)
        pixels = np.array(bitmap.to_pil().convert("L"))
        bitmap.close()
    if not has_fields:
        return SourcePage(pixels, typed={})
    with pikepdf.open(file.path) as form:
        return SourcePage(pixels, typed_values(form.pages[index]))
