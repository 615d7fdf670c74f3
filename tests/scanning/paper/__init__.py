"""Composed handwriting on printed answer pages, and what copiers and phones do to them."""

from tests.scanning.paper.degrading import as_pdf, copied, photographed
from tests.scanning.paper.hand import CrossedOut, Hand
from tests.scanning.paper.writing import written

__all__ = ["CrossedOut", "Hand", "as_pdf", "copied", "photographed", "written"]
