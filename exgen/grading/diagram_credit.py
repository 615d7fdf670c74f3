"""The share of a wrong diagram that shows knowledge.

Zeros at the supports and straight lines between them fit much of any diagram, so by themselves they earn nothing.
"""

from exgen.grading.kinds.diagram import DiagramKey, Stretch


def share_known(key: DiagramKey, drawn: list[Stretch]) -> float:
    """Each interval has three marks: its two ordinates and its shape.

    They count in an interval that has a right ordinate other than zero, and in all intervals if the outline is
    right. Where the diagram is zero throughout an interval, they count once another interval does.
    """
    has_outline = all(_has_outline(key, index, stretch) for index, stretch in enumerate(drawn))
    known = {index for index, stretch in enumerate(drawn) if has_outline or _has_a_value(key, index, stretch)}
    if known:
        known |= {index for index in range(len(drawn)) if _is_empty(key, index)}
    return sum(_marks(key, index, drawn[index]) for index in known) / (3 * len(drawn))


def _ends(index: int, stretch: Stretch) -> dict[int, float]:
    """The ordinates drawn, by their places in the key."""
    return {2 * index: stretch.first, 2 * index + 1: stretch.last}


def _marks(key: DiagramKey, index: int, stretch: Stretch) -> int:
    ordinates = sum(key.has_ordinate(place, value) for place, value in _ends(index, stretch).items())
    return ordinates + key.has_shape(index, stretch)


def _has_a_value(key: DiagramKey, index: int, stretch: Stretch) -> bool:
    ends = _ends(index, stretch).items()
    return any(key.has_ordinate(place, value) and not key.has_ordinate(place, 0) for place, value in ends)


def _is_empty(key: DiagramKey, index: int) -> bool:
    return key.degrees[index] == 0 and key.has_ordinate(2 * index, 0)


def _has_outline(key: DiagramKey, index: int, stretch: Stretch) -> bool:
    """The right shape, on the right side of the axis at each end, and rising or falling as it should."""
    first, last = key.ordinates[2 * index : 2 * index + 2]
    slack = max(key.tolerances[2 * index : 2 * index + 2])
    right = (first, last, last - first)
    drawn = (stretch.first, stretch.last, stretch.last - stretch.first)
    has_signs = all(_sign(given, slack) == _sign(true, slack) for given, true in zip(drawn, right, strict=True))
    return has_signs and key.has_shape(index, stretch)


def _sign(value: float, slack: float) -> int:
    if abs(value) <= slack:
        return 0
    return 1 if value > 0 else -1
