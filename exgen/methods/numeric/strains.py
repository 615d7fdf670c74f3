"""How a member would stretch and curve under its temperature and misfit, if nothing held it."""

from exgen.mechanics.model import Member, Structure
from exgen.mechanics.strains import Misfit


def thermal_strain(structure: Structure, member: Member) -> float:
    """The growth of each unit of its axis."""
    return (member.alpha or 0) * sum(change.mean for change in structure.temperatures_on(member.name))


def free_curvature(structure: Structure, member: Member) -> float:
    """It is positive where a positive M would bend the member the same way."""
    if not member.alpha or not member.depth:
        return 0.0
    return member.alpha * sum(change.difference for change in structure.temperatures_on(member.name)) / member.depth


def misfit_of(structure: Structure, member: Member) -> float:
    """How much too long it was made."""
    return sum(strain.excess for strain in structure.strains_on(member.name) if isinstance(strain, Misfit))


def free_extension(structure: Structure, member: Member) -> float:
    """The growth in the length of a straight member."""
    return thermal_strain(structure, member) * structure.axis(member).span + misfit_of(structure, member)
