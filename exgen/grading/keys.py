"""What a right answer is. A key is plain data and is stored with its variant."""

from dataclasses import dataclass

_PAIRS = (
    ("up", "down"),
    ("right", "left"),
    ("anticlockwise", "clockwise"),
    ("tension", "compression"),
    ("sagging", "hogging"),
)
OPPOSITES = {word: other for pair in _PAIRS for word, other in (pair, pair[::-1])}


@dataclass(frozen=True)
class NumberKey:
    """`value` and the absolute `tolerance` are in `unit`. `positive` is one of OPPOSITES, or empty."""

    value: float
    tolerance: float
    unit: str = ""
    positive: str = ""
