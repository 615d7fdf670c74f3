"""Stiffnesses that a figure gives as ratios, such as 2EI, or calls rigid."""

from exgen.figures.view import GIVEN_FIGURES
from exgen.mechanics.model import Member, Structure, is_flexible, is_rigid
from exgen.mechanics.scalars import format_number, is_formula

# Beside a member with no stiffness, a greater value than this is a real stiffness.
_LARGEST_RATIO = 20


def stiffnesses(structure: Structure, name: str) -> dict[Member, float | None]:
    """The EA of each bar, or the EI of each bending member, but for those that are rigid."""
    members = [member for member in structure.members if not is_drawn_rigid(member)]
    if name == "EA":
        return {member: member.EA for member in members if member.is_bar}
    return {member: member.EI for member in members if member.bends}


def is_drawn_rigid(member: Member) -> bool:
    """A bending member whose EA alone is rigid is no different from any that is inextensible."""
    return is_rigid(member.EA if member.is_bar else member.EI)


def rigidity_in_words(member: Member) -> str:
    return "rigid in bending" if is_flexible(member.EA) else "rigid"


def is_partly_real(structure: Structure, name: str) -> bool:
    """Whether some members have a real EI or EA and others have none, so that there is no ratio between them."""
    values = stiffnesses(structure, name).values()
    given = [value for value in values if value is not None]
    return len(given) < len(values) and any(is_formula(value) or value > _LARGEST_RATIO for value in given)


def ratio_labels(structure: Structure, name: str) -> dict[str, str]:
    """By member. There are none if every ratio is 1."""
    ratios = {member.name: value or 1 for member, value in stiffnesses(structure, name).items()}
    if all(ratio == 1 for ratio in ratios.values()):
        return {}
    return {member: ratio_text(ratio, name) for member, ratio in ratios.items()}


def ratio_text(ratio: float, name: str) -> str:
    return name if ratio == 1 else format_number(ratio, GIVEN_FIGURES) + name
