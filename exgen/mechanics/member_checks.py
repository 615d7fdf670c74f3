"""Checks on what a member is made of, on its changes of temperature and misfits, and on cables."""

import math

from exgen.errors import ExgenError, suggest
from exgen.mechanics.loads import LineLoad, MemberLoad
from exgen.mechanics.model import Member, Structure, is_flexible, is_rigid
from exgen.mechanics.strains import Misfit, Strain, Temperature


def check_section(member: Member) -> None:
    for name, stiffness in (("EI", member.EI), ("EA", member.EA), ("GA", member.GA)):
        if stiffness is not None and not float(stiffness) > 0:
            raise ExgenError(f"the stiffness {name} of {member.name} must be positive.")
    if is_rigid(member.GA):
        raise ExgenError(f"only EI and EA can be rigid. For no shear deformation, leave out the GA of {member.name}.")
    if is_rigid(member.EI) and member.GA:
        raise ExgenError(f"{member.name} is rigid in bending, so it cannot have a GA.")
    if is_rigid(member.EI) and member.arch and is_flexible(member.EA):
        raise ExgenError(f"arch {member.arch.name} is rigid in bending, so it cannot have an EA that is not.")
    if member.depth is not None and not 0 < float(member.depth) < math.inf:
        raise ExgenError(f"the depth of {member.name} must be positive.")
    if member.alpha is not None and not math.isfinite(float(member.alpha)):
        raise ExgenError(f"the alpha of {member.name} must be a finite number.")
    for joint in member.pinned:
        if joint not in (member.start, member.end):
            raise ExgenError(f"{member.name} cannot be pinned at {joint}, which is not one of its ends.")
    if member.pinned and not member.bends:
        raise ExgenError(f"{member.name} is pinned at both ends already, so leave out `pinned`.")


def check_strain(structure: Structure, strain: Strain) -> None:
    names = [member.name for member in structure.members]
    if strain.member not in names:
        raise ExgenError(f"unknown member '{strain.member}'. {_advice_for_unknown(structure, strain.member, names)}")
    member = structure.member(strain.member)
    if not math.isfinite(sum(map(float, strain.sizes))):
        raise ExgenError(f"the temperature or misfit of {member.name} must be a finite number.")
    if member.cable:
        raise ExgenError(f"cable {member.name} takes only vertical loads, and no temperature or misfit.")
    if isinstance(strain, Temperature):
        _check_temperature(member, strain)
    else:
        _check_misfit(structure, member, strain)


def _advice_for_unknown(structure: Structure, name: str, names: list[str]) -> str:
    halves = [member.name for member in structure.members if member.arch and member.arch.name == name]
    if halves:
        return f"An arch takes it member by member: {' and '.join(halves)}."
    return suggest(name, names)


def _check_temperature(member: Member, temperature: Temperature) -> None:
    if member.alpha is None:
        raise ExgenError(
            f"the temperature of {member.name} changes, so it needs `alpha`, its expansion per degree. "
            "Give that in `section` or on the member."
        )
    if not temperature.difference:
        return
    if member.is_bar:
        raise ExgenError(f"{member.name} is a bar, which takes only a uniform temperature.")
    if member.depth is None:
        raise ExgenError(
            f"the temperature of {member.name} varies from top to bottom, so it needs a `depth`. "
            "Give that in `section` or on the member."
        )


def _check_misfit(structure: Structure, member: Member, misfit: Misfit) -> None:
    """It is a small change of length. One that is not has most likely lost its unit."""
    if not structure.is_symbolic and abs(misfit.excess) >= structure.axis(member).span:
        raise ExgenError(f"the misfit of {member.name} is as long as the member. Give its unit, as in 5 mm.")


def check_cable(structure: Structure, member: Member) -> None:
    cable = member.cable
    assert cable is not None
    given = [fact for fact in (cable.through, cable.H, cable.length) if fact is not None]
    if len(given) != 1:
        raise ExgenError("exactly one of `through`, `H` and `length` must fix its shape.")
    if not all(math.isfinite(float(number)) for number in cable.through or (cable.H or 0, cable.length or 0)):
        raise ExgenError("what fixes its shape must be a finite number.")
    if member.is_bar or member.arch or any((member.EI, member.EA, member.GA)):
        raise ExgenError("it is inextensible and has no stiffness, and it cannot be a bar or an arch as well.")
    for joint in (member.start, member.end):
        support = structure.supports.get(joint)
        if support is None or support.type not in ("pin", "fixed") or support.dx or support.dy:
            raise ExgenError(f"it needs a pinned support at {joint}, which does not settle.")


def check_load_on_cable(load: MemberLoad) -> None:
    if isinstance(load, LineLoad):
        if load.direction != "y" or load.per != "projection":
            raise ExgenError(f"a line load on cable {load.member} must be vertical, with `per: projection`.")
    elif load.fx or load.m:
        raise ExgenError(f"a load on cable {load.member} must be a vertical force.")
