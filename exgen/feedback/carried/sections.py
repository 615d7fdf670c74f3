"""A moment worked out soundly at a place that the student has found wrongly."""

from collections.abc import Mapping, Sequence

from exgen.mechanics.analysis import Analysis
from exgen.mechanics.quantities import Quantity
from exgen.structure_files.asking import Lookup


def _placing(quantity: Quantity) -> Quantity | None:
    """What says where it is: an arch's height at a section, or the position of a peak."""
    if quantity.name == "M":
        return Quantity("height", quantity.arguments[:2])
    return Quantity(f"at_{quantity.name}", quantity.arguments) if quantity.name in ("max_M", "min_M") else None


def misplaced(errors: Mapping[Quantity, float], wanted: Sequence[Quantity]) -> dict[Quantity, float]:
    """The error in the place of each quantity that has one."""
    return {q: errors[place] for q in wanted if (place := _placing(q)) and errors.get(place)}


def at_their_places(analysis: Analysis, lookup: Lookup, offsets: Mapping[Quantity, float]) -> Lookup:
    def value(quantity: Quantity) -> float:
        if quantity not in offsets or not (place := _placing(quantity)):
            return lookup(quantity)
        member, position = quantity.arguments[0], quantity.arguments[1:2]
        if not position:
            return lookup(Quantity("M", (member, analysis.value(place) + offsets[quantity])))
        assert not isinstance(position[0], str | Quantity)
        cos, sin = analysis.structure.axis(str(member)).tangent(position[0])
        axial, shear = (lookup(Quantity(name, quantity.arguments)) for name in "NV")
        return lookup(quantity) + (axial * cos + shear * sin) * offsets[quantity]

    return value
