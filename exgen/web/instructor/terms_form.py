"""Between an assignment's settings and the fields of terms.html, which drafts and issued assignments share."""

from starlette.datastructures import FormData

from exgen.course.assignments.entries import LABELS, SHARES, Settings
from exgen.errors import ExgenError
from exgen.web.forms import field
from exgen.web.responses import sentence

_TICKS = ("tutor", "similar_example")
_TIMES = ("opens", "due")


def fields_of(settings: Settings) -> dict[str, str]:
    """A box that is not ticked has no field."""
    fields = {}
    for key, text in settings.items():
        if key in SHARES:
            fields[key] = text.removesuffix("%")
        elif key in _TIMES:
            fields[key] = text.replace(" ", "T")
        elif key not in _TICKS or text == "true":
            fields[key] = text
    return fields


def settings_sent(form: FormData) -> Settings:
    """Those that the form has a field for."""
    settings = {key: str(key in form).lower() for key in _TICKS}
    for key in LABELS:
        if key in _TICKS or key not in form:
            continue
        text = field(form, key)
        if text and key in SHARES:
            text = text.removesuffix("%") + "%"
        if key in _TIMES:
            text = text.replace("T", " ", 1)
        settings[key] = text
    return settings


def points_sent(form: FormData, name: str) -> float | None:
    text = field(form, name)
    try:
        return float(text.replace(",", ".")) if text else None
    except ValueError:
        raise ExgenError(f"points are a number such as 5, not '{text[:30]}'.") from None


def in_the_forms_words(refusal: ExgenError) -> str:
    """A refusal that begins with a setting's key begins with its label instead."""
    key, colon, cause = str(refusal).partition(": ")
    labels = LABELS | {"name": "Short name", "points": "Points"}
    return f"{labels[key]}: {cause}" if colon and key in labels else sentence(refusal)
