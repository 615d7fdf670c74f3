"""Telling a file's kind from its content, and taking its pages out."""

from exgen.errors import ExgenError
from exgen.scanning.files import pdfs, pictures
from exgen.scanning.files.page_image import PageImage
from exgen.scanning.limits import MAX_FILE_BYTES, MAX_PAGES
from exgen.scanning.readings import ScanFile

# A PDF's header may follow a little of anything, such as a mail program's leavings.
_HEAD_BYTES = 1024


def count_pages(file: ScanFile) -> int:
    """Refuses a file that is broken or too large, without decoding its pages."""
    try:
        size = file.path.stat().st_size
        if not file.path.is_file():
            raise ExgenError("it is not a file.")
        if size == 0:
            raise ExgenError("it is empty.")
        if size > MAX_FILE_BYTES:
            raise ExgenError(f"it has {size:,} bytes, and may have {MAX_FILE_BYTES:,} at most. Scan it in parts.")
        count = pdfs.count_pages(file.path) if _is_pdf(file) else pictures.count_pages(file.path)
        if count > MAX_PAGES:
            raise ExgenError(f"it has {count:,} pages, and may have {MAX_PAGES:,} at most. Scan it in parts.")
    except OSError as error:
        raise ExgenError(f"{file.name} cannot be read: {error.strerror or error}.") from None
    except ExgenError as refusal:
        raise ExgenError(f"{file.name} cannot be read: {refusal}") from None
    return count


def page_image(file: ScanFile, index: int) -> PageImage:
    """Raises `ExgenError` if the page cannot be decoded."""
    return pdfs.page_image(file.path, index) if _is_pdf(file) else pictures.page_image(file.path, index)


def _is_pdf(file: ScanFile) -> bool:
    with file.path.open("rb") as content:
        return b"%PDF-" in content.read(_HEAD_BYTES)
