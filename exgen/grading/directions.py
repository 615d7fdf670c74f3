"""Direction words and arrows."""

import re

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
    rf"[ ,]?[(\[]?(?:acting )?(?:in |to the )?(?:(?<![a-z-])|(?![a-z]))(?:{_ANY})\.?[)\]]?\.?$", re.IGNORECASE
)
_BEFORE = re.compile(rf"^[(\[]?(?:{_ANY})[)\]]?(?:[:,] ?| |(?<![a-z]))(?=[-+\d.])", re.IGNORECASE)


def split_direction(text: str) -> tuple[str, str]:
    """The text without its direction, and that direction or nothing."""
    found = _AFTER.search(text) or _BEFORE.search(text)
    if not found:
        return text, ""
    return (text[: found.start()] + text[found.end() :]).strip(" ,"), str(found.lastgroup)


def directed(value: float, sense: str, positive: str) -> float:
    if positive not in (sense, OPPOSITES[sense]):
        raise Unreadable(f"'{sense}' does not describe this answer. Give its sign instead.")
    if value < 0 and sense == positive:
        raise Unreadable(f"The minus sign and '{sense}' disagree.")
    return abs(value) if sense == positive else -abs(value)
