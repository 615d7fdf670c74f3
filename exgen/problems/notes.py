"""What a sheet must say about a structure that its figure does not show."""

from collections.abc import Iterator

from exgen.mechanics.model import Member, Structure
from exgen.mechanics.scalars import format_number
from exgen.mechanics.units import STIFFNESSES


def structure_notes(structure: Structure) -> Iterator[str]:
    bending = [member for member in structure.members if not member.is_bar]
    bars = [member for member in structure.members if member.is_bar]
    for noun, members, names in (("member", bending, ("EI", "EA", "GA")), ("bar", bars, ("EA",))):
        for name in names:
            yield from _stiffness(structure, noun, members, name)
    for arch in dict.fromkeys(member.arch for member in bending if member.arch):
        shape = "parabolic" if arch.shape == "parabola" else "circular"
        inertia = "I = I₀ sec θ" if arch.inertia == "secant" else "a constant section"
        yield f"Arch {''.join(arch.joints)} is {shape}, with {inertia}."


def _stiffness(structure: Structure, noun: str, members: list[Member], name: str) -> Iterator[str]:
    """Ratios are marked on the figure instead."""
    if name in structure.relative_stiffness and (name, noun) != ("EA", "member"):
        return
    groups: dict[float, list[str]] = {}
    for member in members:
        if value := getattr(member, name):
            groups.setdefault(value, []).append(member.name)
    for value, names in groups.items():
        where = f"every {noun}" if len(names) == len(members) > 1 else ", ".join(names)
        unit = structure.units.unit(STIFFNESSES[name]).label
        yield "\N{NO-BREAK SPACE}".join((name, "=", format_number(value, 6), unit)) + f" for {where}."
