"""A structure's mirror image, and its likeness in US customary units."""

from dataclasses import replace
from typing import Any

from exgen.mechanics.customary import CUSTOMARY, Restatement
from exgen.mechanics.loads import mirrored_angle
from exgen.mechanics.model import Structure
from exgen.mechanics.scalars import tidy
from exgen.mechanics.units import FORCE, LENGTH, LINE_LOAD, MOMENT, STIFFNESSES

_DIMENSIONS = {
    **STIFFNESSES,
    **dict.fromkeys(("at", "start", "end", "dx", "dy", "length", "spacing"), LENGTH),
    **dict.fromkeys(("fx", "fy", "axles"), FORCE),
    **dict.fromkeys(("w", "kx", "ky"), LINE_LOAD),
    **dict.fromkeys(("m", "kr"), MOMENT),
}


def mirrored(structure: Structure) -> Structure:
    """Left and right change places. Every name stays with its joint or member."""
    xs = [x for x, _ in structure.joints.values()]
    width = min(xs, key=float) + max(xs, key=float)
    return replace(
        structure,
        joints={name: (tidy(width - x), y) for name, (x, y) in structure.joints.items()},
        supports={
            joint: replace(support, angle=mirrored_angle(support.angle), dx=-support.dx, rotation=-support.rotation)
            for joint, support in structure.supports.items()
        },
        loads=tuple(load.mirrored() for load in structure.loads),
        deck=tuple(reversed(structure.deck)),
    )


def in_customary_units(structure: Structure) -> Structure:
    factor = Restatement(is_customary=True).factor

    def scaled(thing: Any) -> Any:
        changes: dict[str, object] = {}
        for name in _DIMENSIONS.keys() - set(structure.relative_stiffness):
            value, by = getattr(thing, name, None), factor(_DIMENSIONS[name])
            if isinstance(value, tuple):
                changes[name] = tuple(tidy(each * by) for each in value)
            elif isinstance(value, int | float):
                changes[name] = tidy(value * by)
        return replace(thing, **changes)

    return replace(
        structure,
        joints={name: (x * factor(LENGTH), y * factor(LENGTH)) for name, (x, y) in structure.joints.items()},
        members=tuple(map(scaled, structure.members)),
        supports={joint: scaled(support) for joint, support in structure.supports.items()},
        loads=tuple(map(scaled, structure.loads)),
        moving={name: scaled(load) for name, load in structure.moving.items()},
        units=CUSTOMARY,
    )
