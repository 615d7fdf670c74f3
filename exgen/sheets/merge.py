"""Joining sheets into one file for the printer."""

import io
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

import pikepdf


def merge_for_printing(paths: Iterable[Path]) -> bytes:
    """A sheet with an odd number of pages gets a blank one, so each student starts on a new leaf."""
    merged = pikepdf.new()
    buffer = io.BytesIO()
    # The sheets must stay open until their pages have been saved.
    with ExitStack() as open_sheets:
        for path in paths:
            # Read into memory, since a large class would pass the limit on open files.
            content = io.BytesIO(path.read_bytes())
            sheet = open_sheets.enter_context(pikepdf.open(content))
            merged.pages.extend(sheet.pages)
            if len(merged.pages) % 2 == 1:
                _add_blank_page(merged)
        merged.save(buffer)
    return buffer.getvalue()


def _add_blank_page(pdf: pikepdf.Pdf) -> None:
    """Of the same size as the last page."""
    _, _, width, height = pdf.pages[-1].mediabox.as_list()
    pdf.add_blank_page(page_size=(float(str(width)), float(str(height))))
