"""What is typed in a page's form fields. It is read from the widgets, which survive splitting and merging."""

import pikepdf

from exgen.scanning.limits import MAX_TYPED_CHARACTERS

# A damaged field may be its own ancestor.
_MAX_DEPTH = 8


def typed_values(page: pikepdf.Page) -> dict[str, str]:
    """By field name, for the fields that are filled in. Several ticked options are joined by commas."""
    values: dict[str, list[str]] = {}
    for widget in page.obj.get("/Annots", pikepdf.Array()).as_list():
        if not isinstance(widget, pikepdf.Dictionary) or widget.get("/Subtype") != "/Widget":
            continue
        lineage = _lineage(widget)
        titles = [str(field.get("/T", "")) for field in lineage]
        name = next((title for title in titles if ":" in title), "")
        value = _value(lineage)
        if name and value and value not in values.get(name, []):
            values.setdefault(name, []).append(value)
    return {name: ", ".join(texts)[:MAX_TYPED_CHARACTERS] for name, texts in values.items()}


def _lineage(widget: pikepdf.Object) -> list[pikepdf.Object]:
    lineage = [widget]
    while len(lineage) < _MAX_DEPTH and isinstance(lineage[-1].get("/Parent"), pikepdf.Dictionary):
        lineage.append(lineage[-1]["/Parent"])
    return lineage


def _value(lineage: list[pikepdf.Object]) -> str:
    value = next((field["/V"] for field in lineage if "/V" in field), None)
    if isinstance(value, pikepdf.String):
        return str(value).strip()
    for state in (value, lineage[0].get("/AS")):
        if isinstance(state, pikepdf.Name) and state != "/Off":
            return str(state).removeprefix("/")
    return ""
