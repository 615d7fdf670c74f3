"""Direction words and arrows."""

import re
from collections.abc import Collection

from exgen.grading.verdicts import Unreadable

_PAIRS = (
    ("up", "down"),
    ("right", "left"),
    ("anticlockwise", "clockwise"),
    ("tension", "compression"),
    ("sagging", "hogging"),
)
OPPOSITES = {word: other for pair in _PAIRS for word, other in (pair, pair[::-1])}

_SPELLINGS = {
    "up": "up(?:wards?)?|[↑⬆⇧⇑🡑]",
    "down": "down(?:wards?)?|[↓⬇⇩⇓🡓]",
    "left": "left(?:wards?)?|[←⬅⇦⇐⟵]|<-",
    "right": "right(?:wards?)?|[→➡⇨⇒⟶➔]|->",
    "anticlockwise": r"(?:anti|counter)[- ]?clock[- ]?wise|[ac]\.?c\.?w|[↺⟲↶⤺⭯]",
    "clockwise": r"clock[- ]?wise|c\.?w|[↻⟳↷⭮]",
    "tension": "tension|tensile|tens?|tie|t",
    "compression": "compression|compressive|compr?|strut|c",
    "sagging": "sagging|sag",
    "hogging": "hogging|hog",
}
_ANY = "|".join(f"(?P<{sense}>{spelling})" for sense, spelling in _SPELLINGS.items())
_AFTER = re.compile(
    r"(?: - |; ?|[ ,])?[(\[]?(?:acting )?(?:vertically |horizontally )?(?:in the |in |to the )?"
    rf"(?:(?<![a-z-])|(?![a-z]))(?:{_ANY})(?: (?:direction|force|moment|deflection))?\.?[)\]]?\.?$",
    re.IGNORECASE,
)
_BEFORE = re.compile(rf"^[(\[]?(?:{_ANY})[)\]]?(?:[:,] ?| of | |(?<![a-z]))(?=[-+\d.])", re.IGNORECASE)


def split_direction(text: str) -> tuple[str, str]:
    """The text without its direction, and that direction or nothing."""
    found = _AFTER.search(text) or _BEFORE.search(text)
    if not found:
        return text, ""
    return (text[: found.start()] + text[found.end() :]).strip(" ,"), str(found.lastgroup)


def label_direction(label: str, positive: Collection[str]) -> str:
    """The direction in `down: 12` or `R (down) = 12`, if it is along the answer's own line."""
    name, sense = split_direction(label.strip())
    # C and T alone may stand for a force, but after other letters they name a joint, as in F_C.
    is_joint = bool(name and re.search(r"\b[ct]\W*$|_[ct]\W*$", label, re.IGNORECASE))
    if not sense or is_joint or not (sense in positive or OPPOSITES[sense] in positive):
        return ""
    if name and sense in ("left", "right") and sense not in positive:
        raise Unreadable(f"'{sense}' could be a side or a direction. Put a direction after the number.")
    return sense


def directed(value: float, sense: str, positive: str) -> float:
    if positive not in (sense, OPPOSITES[sense]):
        raise Unreadable(f"'{sense}' does not describe this answer. Give its sign instead.")
    if value < 0 and sense == positive:
        raise Unreadable(f"The minus sign and '{sense}' disagree.")
    return abs(value) if sense == positive else -abs(value)
