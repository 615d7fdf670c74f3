"""What a sheet must say about a structure that its figure does not show."""

import re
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
    if any(support.angle % 90 for support in structure.supports.values()):
        yield "The angle of a reaction is measured anticlockwise from the positive x-axis, which points right."
    for arch in dict.fromkeys(member.arch for member in bending if member.arch):
        shape = "parabolic" if arch.shape == "parabola" else "circular"
        inertia = "I = I₀ sec θ" if arch.inertia == "secant" else "a constant section"
        section = (
            "" if arch.joints[1] in structure.hinges and all(m.EI is None for m in bending) else f", with {inertia}"
        )
        yield f"Arch {''.join(arch.joints)} is {shape}{section}."


def _stiffness(structure: Structure, noun: str, members: list[Member], name: str) -> Iterator[str]:
    """Ratios are marked on the figure instead."""
    if name in structure.relative_stiffness and (name, noun) != ("EA", "member"):
        return
    groups: dict[float, list[str]] = {}
    for member in members:
        if (value := getattr(member, name)) and format_number(value) != name:
            groups.setdefault(value, []).append(member.name)
    for value, names in groups.items():
        where = f"every {noun}" if len(names) == len(members) > 1 else ", ".join(names)
        unit = "" if structure.is_symbolic else structure.units.unit(STIFFNESSES[name]).label
        yield "\N{NO-BREAK SPACE}".join((name, "=", _grouped(format_number(value, 6)), unit)).strip() + f" for {where}."


def _grouped(number: str) -> str:
    return re.sub(r"(?<=\d)(?=(\d{3})+$)", "\N{NO-BREAK SPACE}", number) if re.fullmatch(r"\d{6,}", number) else number
