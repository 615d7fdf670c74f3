"""The form fields of answer pages, by which they can be filled in on a computer.

Each is named `<problem>:<part>`. A choice of one is a radio group. A choice of several is a parent with a check box
for each option. The on-state of either is named for the option's answer. A diagram has no field.
"""

from collections.abc import Sequence

from pikepdf import Array, Dictionary, Name, Object, Page, Pdf, String

from exgen.sheets.answer_pages.boxes import Box, BoxKind, Bubble
from exgen.sheets.answer_pages.frame import Point, Rect
from exgen.sheets.answer_pages.placing import Placing, circle_path

# The flags of annotations and fields, as ISO 32000 numbers their bits.
_PRINTS = 1 << 2
_MULTILINE = 1 << 12
_RADIO = 1 << 15
_NO_SPELL_CHECK = 1 << 22
_CENTRED = 1
_OFF = "/Off"
# An option may itself be called Off.
_CHOSEN_OFF = "/Off."
_FONT_SIZES = {BoxKind.NUMBER: 16, BoxKind.FORMULA: 13, BoxKind.OPEN: 10}


class Form:
    """A tagged document's form, in which every widget has a tag too."""

    def __init__(self, document: Pdf) -> None:
        self._document = document
        font = Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica, Encoding=Name.WinAnsiEncoding)
        resources = Dictionary(Font=Dictionary(Helv=document.make_indirect(font)))
        form = Dictionary(Fields=Array(), DR=resources, DA=String("/Helv 0 Tf 0 g"))
        document.Root.AcroForm = document.make_indirect(form)
        self._filled = self._appearance(f"0 g {circle_path(Point(0.5, 0.5), 0.4)} f")
        self._empty = self._appearance("")

    def add(self, page: Page, boxes: Sequence[Box]) -> None:
        page.obj.Annots = Array()
        page.obj.Tabs = Name.S
        for box in boxes:
            if box.kind is BoxKind.DIAGRAM:
                continue
            field = self._choice(page, box) if box.bubbles else self._text(page, box)
            field.T = String(box.field_name)
            field.TU = String(f"Problem {box.problem}, {box.part}")
            self._document.Root.AcroForm.Fields.append(field)

    def _text(self, page: Page, box: Box) -> Object:
        field = self._widget(page, box.place)
        field.FT = Name.Tx
        field.DA = String(f"/Helv {_FONT_SIZES[box.kind]} Tf 0 g")
        if box.kind is BoxKind.OPEN:
            field.Ff = _MULTILINE
        else:
            field.Ff = _NO_SPELL_CHECK
            field.Q = _CENTRED
        return field

    def _choice(self, page: Page, box: Box) -> Object:
        group = self._document.make_indirect(Dictionary(Kids=Array()))
        if not box.takes_several:
            group.FT = Name.Btn
            group.Ff = _RADIO
        for index, bubble in enumerate(box.bubbles):
            button = self._button(page, bubble)
            button.Parent = group
            if box.takes_several:
                button.FT = Name.Btn
                button.T = String(str(index))
                button.TU = String(f"Problem {box.problem}, {box.part}: {bubble.answer}")
            group.Kids.append(button)
        return group

    def _button(self, page: Page, bubble: Bubble) -> Object:
        button = self._widget(page, bubble.place)
        button.AP = Dictionary(N=Dictionary({_on_state(bubble.answer): self._filled, _OFF: self._empty}))
        button.AS = Name.Off
        return button

    def _widget(self, page: Page, place: Rect) -> Object:
        rectangle = Placing.of(page).rectangle(place)
        widget = Dictionary(Type=Name.Annot, Subtype=Name.Widget, Rect=rectangle, F=_PRINTS, P=page.obj)
        widget.BS = Dictionary(W=0)
        indirect = self._document.make_indirect(widget)
        page.obj.Annots.append(indirect)
        self._tag(page, indirect)
        return indirect

    def _tag(self, page: Page, widget: Object) -> None:
        root = self._document.Root.StructTreeRoot
        whole = root.K[0]
        reference = Dictionary(Type=Name.OBJR, Obj=widget, Pg=page.obj)
        element = Dictionary(Type=Name.StructElem, S=Name.Form, P=whole, Pg=page.obj, K=[reference])
        tag = self._document.make_indirect(element)
        whole.K.append(tag)
        key = len(root.ParentTree.Nums) // 2
        widget.StructParent = key
        root.ParentTree.Nums.append(key)
        root.ParentTree.Nums.append(tag)

    def _appearance(self, drawing: str) -> Object:
        return self._document.make_stream(drawing.encode(), Type=Name.XObject, Subtype=Name.Form, BBox=[0, 0, 1, 1])


def _on_state(answer: str) -> str:
    state = f"/{answer}"
    return _CHOSEN_OFF if state == _OFF else state


def answer_of(state: str) -> str:
    """It is empty for a button that is not chosen."""
    if state == _OFF:
        return ""
    return (_OFF if state == _CHOSEN_OFF else state).removeprefix("/")
