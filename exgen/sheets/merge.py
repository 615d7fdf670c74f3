"""Joining sheets into one file for the printer, with the tags that a screen reader follows."""

import io
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from pathlib import Path

import pikepdf
from pikepdf import Array, Dictionary, Name, NameTree, Object, Page, Pdf, String

# A page with this key is to be torn off, so it must not share a leaf with the one before.
STARTS_A_LEAF = "/ExgenStartsALeaf"
_HOLD_NO_TABLE = (Name.P, Name.Span, Name.Figure, Name.H1, Name.H2, Name.H3)


def merge_for_printing(paths: Iterable[Path]) -> bytes:
    """A sheet with an odd number of pages gets a blank one, so each student starts on a new leaf."""
    merged = pikepdf.new()
    tags = _Tags(merged)
    buffer = io.BytesIO()
    # The sheets must stay open until their pages have been saved.
    with ExitStack() as open_sheets:
        for path in paths:
            # Read into memory, since a large class would pass the limit on open files.
            content = io.BytesIO(path.read_bytes())
            sheet = open_sheets.enter_context(pikepdf.open(content))
            if not merged.pages:
                _take_title_and_language(merged, sheet)
            tags.add(sheet, _add_pages(merged, sheet))
            _add_fields(merged, sheet)
            _end_leaf(merged)
        merged.save(buffer, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return buffer.getvalue()


def _take_title_and_language(merged: Pdf, sheet: Pdf) -> None:
    merged.docinfo.Title = str(sheet.docinfo.get("/Title", ""))
    merged.Root.Lang = str(sheet.Root.Lang)
    merged.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)


def _add_pages(merged: Pdf, sheet: Pdf) -> list[Page]:
    """Gives the copies."""
    copies = []
    for page in sheet.pages:
        if STARTS_A_LEAF in page.obj:
            _end_leaf(merged)
        merged.pages.append(page)
        copies.append(merged.pages[-1])
    return copies


def _add_fields(merged: Pdf, sheet: Pdf) -> None:
    """Fields of one name share their value, so each sheet's go under a parent of their own."""
    if "/AcroForm" not in sheet.Root:
        return
    form = merged.copy_foreign(sheet.Root.AcroForm)
    if "/AcroForm" not in merged.Root:
        merged.Root.AcroForm = Dictionary(Fields=Array(), DR=form.DR, DA=form.DA)
    sheets = merged.Root.AcroForm.Fields
    parent = merged.make_indirect(Dictionary(T=String(f"sheet{len(sheets) + 1}"), Kids=form.Fields))
    for field in parent.Kids.as_list():
        field.Parent = parent
    sheets.append(parent)


def _end_leaf(pdf: Pdf) -> None:
    """With a blank page of the same size as the last, if one is needed."""
    if len(pdf.pages) % 2 == 0:
        return
    _, _, width, height = pdf.pages[-1].mediabox.as_list()
    pdf.add_blank_page(page_size=(float(str(width)), float(str(height))))


class _Tags:
    """One tree for the merged file, in which each sheet is a part.

    The parent tree leads back from a page or a link to its tags, by a key that must be unique in the file.
    So must the id by which a table's cells name their headers.
    """

    def __init__(self, merged: Pdf) -> None:
        self._merged = merged
        self._ids = NameTree.new(merged)
        self._root = merged.make_indirect(Dictionary(Type=Name.StructTreeRoot, IDTree=self._ids.obj))
        self._whole = merged.make_indirect(Dictionary(Type=Name.StructElem, S=Name.Document, P=self._root, K=Array()))
        self._root.K = Array([self._whole])
        self._root.ParentTree = merged.make_indirect(Dictionary(Nums=Array()))
        self._next_key = 0
        merged.Root.StructTreeRoot = self._root
        merged.Root.MarkInfo = Dictionary(Marked=True)

    def add(self, sheet: Pdf, pages: Sequence[Page]) -> None:
        """`pages` are the sheet's in the merged file. They were copied first, so the copied tags point to them."""
        copied = self._merged.copy_foreign(sheet.Root.StructTreeRoot)
        part = copied.K[0]
        part.S = Name.Part
        part.P = self._whole
        self._whole.K.append(part)
        self._rename_headers(part, prefix=f"{len(self._whole.K)}-")
        self._add_parents(copied.ParentTree.Nums, pages)

    def _add_parents(self, numbered: Object, pages: Sequence[Page]) -> None:
        """`numbered` has each key, counted from zero, followed by what it leads to."""
        first_key = self._next_key
        for place in range(0, len(numbered), 2):
            self._root.ParentTree.Nums.append(first_key + int(numbered[place]))
            self._root.ParentTree.Nums.append(numbered[place + 1])
        self._next_key += len(numbered) // 2
        self._root.ParentTreeNextKey = self._next_key
        for page in pages:
            page.obj.StructParents = first_key + int(page.obj.StructParents)
            for link in page.obj.get("/Annots", Array()).as_list():
                if "/StructParent" in link:
                    link.StructParent = first_key + int(link.StructParent)

    def _rename_headers(self, element: Object, prefix: str) -> None:
        kind = element.get("/S")
        if kind is None or kind in _HOLD_NO_TABLE:
            return
        if kind == Name.TH and "/ID" in element:
            element.ID = String(prefix + str(element.ID))
            self._ids[str(element.ID)] = element
        if kind == Name.TD and "/Headers" in element.get("/A", Dictionary()):
            element.A.Headers = Array([String(prefix + str(header)) for header in element.A.Headers.as_list()])
        for child in element.K.as_list():
            if isinstance(child, Dictionary):
                self._rename_headers(child, prefix)
