"""The shapes in a typed diagram, each with the way that a curve is said to bulge."""

import re
from typing import NamedTuple

from exgen.grading.directions import OPPOSITES
from exgen.grading.kinds.diagram import CURVED, LINEAR, SHAPES, SPELLINGS, DiagramKey

_NAMED = "|".join(f"(?P<{shape}>{spellings})" for shape, spellings in SPELLINGS.items())
# `Parabolic`, `cubic curve` or `curved`, in a group named for its shape.
_SHAPE = rf"\b(?:(?:{_NAMED})(?: curve| line)?|(?P<curved>curved|curve))\b\.?"
_LEAD_IN = r"(?:bulg|bend|bow|curv)\w*:? *"
_TOWARD = r"(?:to(?:wards?)?|on) (?:the )?"
_WAYS = (
    r"[-+−–](?:ve)?|plus|minus|positive|negative|pos|neg|sagging|hogging|tension|compression"
    r"|(?:concave |convex )?(?:up|down)(?:wards?)?|above|below|left|right|in(?:wards?|side)|out(?:wards?|side)"
    r"|concave|convex|both ways|both|s-shaped"
)
# `+`, `(−)` or `, bulging to the positive side`. It must end its interval, or a sign could belong to the next value.
_BULGE = (
    rf"[ ,;:|\t]*\(?(?:{_LEAD_IN})?(?:{_TOWARD})?(?P<way>{_WAYS})(?: side)?\)?\.?"
    r"(?= *(?:[|;,/\t\r\n]|$)| +(?:\d\d?[:)]|[A-Z]\w+ ?:))"
)
_SHAPE_AND_BULGE = re.compile(rf"{_SHAPE}(?:{_BULGE})?", re.IGNORECASE)

_SIGNS = {
    **dict.fromkeys(("+", "+ve", "plus", "positive", "pos"), 1),
    **dict.fromkeys(("-", "−", "–", "-ve", "−ve", "–ve", "minus", "negative", "neg"), -1),
}
# These mean something only where positive values are drawn upward, whatever the course's setting.
_ON_THE_PAGE = {
    **dict.fromkeys(("up", "above", "concave down", "convex up"), 1),
    **dict.fromkeys(("down", "below", "concave up", "convex down"), -1),
}


class ShapedText(NamedTuple):
    """The text before a shape, and that shape. `bulge` is 0 if none is given, or none that is plain."""

    text: str
    degree: int
    bulge: int


def divided_at_shapes(text: str, key: DiagramKey) -> tuple[list[ShapedText], str]:
    """Each interval, and then whatever follows the last shape."""
    intervals = []
    start = 0
    for found in _SHAPE_AND_BULGE.finditer(text):
        degree = next((SHAPES.index(shape) for shape in SPELLINGS if found[shape]), CURVED)
        bulge = _bulge_meant(found["way"] or "", key) if degree > LINEAR else 0
        intervals.append(ShapedText(text[start : found.start()], degree, bulge))
        start = found.end()
    return intervals, text[start:]


def _bulge_meant(words: str, key: DiagramKey) -> int:
    way = re.sub("wards?$", "", words.lower())
    if way in _SIGNS:
        return _SIGNS[way]
    if key.positive_is_up and way in _ON_THE_PAGE:
        return _ON_THE_PAGE[way]
    if key.positive and way == key.positive:
        return 1
    if key.positive and way == OPPOSITES[key.positive]:
        return -1
    return 0
