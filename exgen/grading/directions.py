"""Direction words and arrows."""

import re
from collections.abc import Collection
from typing import NamedTuple

from exgen.grading.verdicts import Unreadable

OPPOSITES = {
    "up": "down",
    "down": "up",
    "right": "left",
    "left": "right",
    "anticlockwise": "clockwise",
    "clockwise": "anticlockwise",
    "tension": "compression",
    "compression": "tension",
    "sagging": "hogging",
    "hogging": "sagging",
    "overlap": "gap",
    "gap": "overlap",
}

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
    "overlap": "(?:an )?overlap(?:ping)?",
    "gap": "(?:a )?gap|opening",
}
# One group a direction, so that a match's `lastgroup` is the direction's name.
_DIRECTION = "|".join(f"(?P<{sense}>{spelling})" for sense, spelling in _SPELLINGS.items())
# The end of `15.6 kN (acting vertically upwards)` or of `67.5C`.
_AFTER_NUMBER = re.compile(
    r"(?: - |; ?|[ ,])?[(\[]?"  # a separator and an opening bracket
    r"(?:acting )?(?:vertically |horizontally )?(?:in the |in |to the )?"
    r"(?:(?<![a-z-])|(?![a-z]))"  # not within a word, such as the t of k-ft
    rf"(?:{_DIRECTION})"
    r"(?: (?:direction|force|moment|deflection))?"
    r"\.?[)\]]?\.?$",  # a closing bracket and full stops
    re.IGNORECASE,
)
# The start of `up: 15.6`, `(C) 67.5` or `↑15.6`.
_BEFORE_NUMBER = re.compile(
    rf"^[(\[]?(?:{_DIRECTION})[)\]]?"
    r"(?:[:,] ?| of | |(?<![a-z]))"  # a separator, which only a word needs
    r"(?=[-+\d.])",
    re.IGNORECASE,
)
# The end of `F_C` or `M (T)`.
_FINAL_C_OR_T = re.compile(r"\b[ct]\W*$|_[ct]\W*$", re.IGNORECASE)


class Directed(NamedTuple):
    """A text without its direction, and that direction, which is one of OPPOSITES or empty."""

    rest: str
    sense: str


def split_direction(text: str) -> Directed:
    found = _AFTER_NUMBER.search(text) or _BEFORE_NUMBER.search(text)
    if found is None:
        return Directed(rest=text, sense="")
    rest = text[: found.start()] + text[found.end() :]
    return Directed(rest=rest.strip(" ,"), sense=str(found.lastgroup))


def is_along(sense: str, positive: str) -> bool:
    """Whether `sense` is the positive direction or its opposite. There may be no positive direction."""
    return positive in (sense, OPPOSITES[sense])


def label_direction(label: str, positives: Collection[str]) -> str:
    """The direction in `down: 12` or `R (down) = 12`, if it is along the answer's own line."""
    name, sense = split_direction(label.strip())
    if not sense or not any(is_along(sense, positive) for positive in positives):
        return ""
    # C and T alone may stand for a force, but after other letters they name a joint, as in F_C.
    if name and _FINAL_C_OR_T.search(label):
        return ""
    if name and sense in ("left", "right") and sense not in positives:
        raise Unreadable(f"'{sense}' could be a side or a direction. Put a direction after the number.")
    return sense


def directed(value: float, sense: str, positive: str) -> float:
    """The value with the sign that its direction gives it. A minus sign may repeat the direction, but not deny it."""
    if not is_along(sense, positive):
        raise Unreadable(f"'{sense}' does not describe this answer. Give its sign instead.")
    if value < 0 and sense == positive:
        raise Unreadable(f"The minus sign and '{sense}' disagree.")
    return abs(value) if sense == positive else -abs(value)
