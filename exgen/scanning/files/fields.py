"""What is typed into a page's form fields.

They are found from the page's own widgets, since a file that was split or merged may have lost its list of fields.
"""

from collections import defaultdict
from collections.abc import Iterator

from pikepdf import Array, Dictionary, Name, Object, Page, Stream, String

from exgen.grading.kinds.open import OpenKey
from exgen.sheets.answer_pages.fields import answer_of

# A field may name itself as its parent.
_DEEPEST = 8
# One more than any answer may have, so that what is too long stays too long.
_LONGEST_TEXT = OpenKey.max_characters + 1
_NOT_MARKUP = (Name.Widget, Name.Link, Name.Popup)


def typed_on(page: Page) -> dict[str, str]:
    """By `<problem>:<part>`. The options that are chosen are listed as a student would type them."""
    found: dict[str, list[str]] = defaultdict(list)
    for annotation in _annotations(page):
        if annotation.get("/Subtype") != Name.Widget:
            continue
        lineage = list(_with_parents(annotation))
        name = _field_name(lineage)
        is_button = _inherited(lineage, "/FT") == Name.Btn
        text = _chosen(annotation, lineage) if is_button else _text_of(_inherited(lineage, "/V"))
        if name and text and text not in found[name]:
            found[name].append(text)
    return {name: ", ".join(texts) for name, texts in found.items()}


def has_markup(page: Page) -> bool:
    """Such as a stroke of a tablet's pen, or a note."""
    return any(annotation.get("/Subtype") not in _NOT_MARKUP for annotation in _annotations(page))


def _annotations(page: Page) -> list[Dictionary]:
    listed = page.obj.get("/Annots")
    if not isinstance(listed, Array):
        return []
    return [each for each in listed.as_list() if isinstance(each, Dictionary)]


def _with_parents(widget: Dictionary) -> Iterator[Dictionary]:
    field: Object | None = widget
    for _ in range(_DEEPEST):
        if not isinstance(field, Dictionary):
            return
        yield field
        field = field.get("/Parent")


def _inherited(lineage: list[Dictionary], key: str) -> Object | None:
    return next((field[key] for field in lineage if key in field), None)


def _field_name(lineage: list[Dictionary]) -> str:
    names = [_text_of(field.get("/T")) for field in lineage]
    return next((name for name in names if ":" in name), "")


def _text_of(value: Object | None) -> str:
    if isinstance(value, Stream):
        value = String(value.read_bytes()[: 4 * _LONGEST_TEXT])
    if not isinstance(value, String):
        return ""
    try:
        return str(value).strip()[:_LONGEST_TEXT]
    except UnicodeError:
        return bytes(value).decode(errors="replace").strip()[:_LONGEST_TEXT]


def _chosen(widget: Dictionary, lineage: list[Dictionary]) -> str:
    """The field's value rules. A program that sets none may still set the state that the button shows."""
    value = _inherited(lineage, "/V")
    if value is None:
        value = widget.get("/AS")
    if isinstance(value, String):
        return answer_of("/" + _text_of(value).removeprefix("/"))
    if not isinstance(value, Name):
        return ""
    try:
        return answer_of(str(value))
    except UnicodeError:
        return ""
