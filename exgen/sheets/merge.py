"""Joining sheets into one file for the printer."""

import io
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

import pikepdf


def merge_for_printing(paths: Iterable[Path]) -> bytes:
    """A sheet with an odd number of pages gets a blank one, so each student starts on a new leaf."""
    merged, buffer = pikepdf.new(), io.BytesIO()
    with ExitStack() as sources:
        for path in paths:
            # Read into memory, since a large class would pass the limit on open files.
            merged.pages.extend(sources.enter_context(pikepdf.open(io.BytesIO(path.read_bytes()))).pages)
            if len(merged.pages) % 2:
                _, _, width, height = (float(str(side)) for side in merged.pages[-1].mediabox.as_list())
                merged.add_blank_page(page_size=(width, height))
        merged.save(buffer)
    return buffer.getvalue()
