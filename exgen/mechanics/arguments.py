"""Checking that a quantity's arguments name things that the structure has."""

from collections.abc import Collection
from functools import lru_cache
from typing import assert_never

from exgen.errors import ExgenError, suggest
from exgen.mechanics.effort import spend
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import SIGNATURES, Argument, Form, Quantity, Role, Signature, inner_quantities
from exgen.mechanics.separate import place_named
from exgen.sentences import counted, listed

_APPROXIMATED = ("Rx", "Ry", "Rm", "N", "V", "M", "end_moment")
_STEPS_PER_CHECK = 30
_MEMBERS_SEARCHED_IN_A_STEP = 4


@lru_cache(maxsize=256)
def forms_for(name: str, count: int) -> list[Form]:
    """The ways to call a quantity with this many arguments. If there is none, the error shows how to call it."""
    if name not in SIGNATURES:
        raise ExgenError(f"unknown quantity '{name}'. {suggest(name, SIGNATURES)}")
    signature = SIGNATURES[name]
    fitting = []
    for form in signature.forms:
        extra = count - len(form)
        if extra == 0:
            fitting.append(form)
        elif extra > 0 and signature.repeats:
            fitting.append(form + (form[-1],) * extra)
    if not fitting:
        usages = [_usage(name, form, signature) for form in signature.forms]
        raise ExgenError(f"write {' or '.join(usages)}.")
    return fitting


def _usage(name: str, form: Form, signature: Signature) -> str:
    """As in M(member, position, before|after)."""
    arguments = ["|".join(signature.words) if role is Role.WORD else role.value for role in form]
    return f"{name}({', '.join(arguments)})"


def check_quantity(structure: Structure, quantity: Quantity) -> None:
    """Refuse a quantity that cannot be asked of this structure. It is enough that one of its forms fits."""
    spend(_STEPS_PER_CHECK + len(structure.members) / _MEMBERS_SEARCHED_IN_A_STEP)
    forms = forms_for(quantity.name, len(quantity.arguments))
    faults = [_first_fault(structure, quantity, form) for form in forms]
    if all(faults):
        raise ExgenError(f"in {quantity}: {_fault_of_count(structure, quantity) or faults[0]}")
    for inner in inner_quantities(quantity):
        check_quantity(structure, inner)
    if conflict := _conflict(structure, quantity):
        raise ExgenError(f"in {quantity}: {conflict}")


def _fault_of_count(structure: Structure, quantity: Quantity) -> str | None:
    """For a count that seems to name a place, as a name with a capital does."""
    place = place_named(quantity)
    if place is None or not place[:1].isupper():
        return None
    places = [*structure.joints, *(member.name for member in structure.members)]
    if place not in places:
        return f"unknown joint or member '{place}'. {suggest(place, places)}"
    return _name_fault(Role.WORD, quantity.arguments[-1], SIGNATURES[quantity.name].words)


def _first_fault(structure: Structure, quantity: Quantity, form: Form) -> str | None:
    for role, argument in zip(form, quantity.arguments, strict=True):
        if fault := _fault(structure, SIGNATURES[quantity.name], role, argument):
            return fault
    return None


def _fault(structure: Structure, signature: Signature, role: Role, argument: Argument) -> str | None:
    """Why the argument cannot play this role, if it cannot."""
    match role:
        case Role.MEMBER:
            return _member_fault(structure, argument)
        case Role.JOINT:
            return _name_fault(role, argument, structure.joints)
        case Role.WORD:
            return _name_fault(role, argument, signature.words)
        case Role.MOVING_LOAD:
            return _name_fault(role, argument, structure.moving)
        case Role.POSITION | Role.INDEX:
            return _number_fault(role, argument)
        case Role.QUANTITY:
            return None if isinstance(argument, Quantity) else "it needs a quantity such as Ry(B) or M(AB, 4)."
        case _:
            assert_never(role)


def _member_fault(structure: Structure, argument: Argument) -> str | None:
    names = [member.name for member in structure.members]
    if argument in names:
        return None
    for member in structure.members:
        if argument == member.end + member.start:
            return f"the member is named {member.name}, and its positions and signs follow that order."
    return _name_fault(Role.MEMBER, argument, names)


def _name_fault(role: Role, argument: Argument, names: Collection[str]) -> str | None:
    if isinstance(argument, str) and argument in names:
        return None
    return f"unknown {role.value} '{argument}'. {suggest(str(argument), names)}"


def _number_fault(role: Role, argument: Argument) -> str | None:
    if isinstance(argument, str | Quantity):
        return f"'{argument}' is not a number."
    if role is Role.INDEX and (float(argument) < 1 or not float(argument).is_integer()):
        return "a count starts at 1."
    return None


def _conflict(structure: Structure, quantity: Quantity) -> str | None:
    """What is wrong with arguments that each name something real, but do not suit the quantity or one another."""
    if quantity.name in ("Rx", "Ry", "Rm", "R"):
        support = structure.supports.get(quantity.joint)
        if support is None:
            return f"there is no support at {quantity.joint}."
        if quantity.name == "R" and support.type not in ("roller", "guided"):
            return "R is for a roller or a guide. Use Rx and Ry."
    if quantity.name in ("end_moment", "fixed_end_moment", "distribution_factor", "first_balance"):
        member = structure.member(quantity.member)
        if quantity.joint not in (member.start, member.end):
            return f"{quantity.joint} is not an end of {member.name}."
    if quantity.name == "cable_length" and not structure.member(quantity.member).cable:
        return f"{quantity.member} is not a cable. Use length({quantity.member})."
    if _is_movement_within_member(quantity) and structure.member(quantity.member).cable:
        return f"a cable is given in its loaded shape, so it has no movement. Use height({quantity.member}, position)."
    if quantity.name == "approximate" and quantity.effect.name not in _APPROXIMATED:
        return f"the {quantity.approximation} method gives only {listed(_APPROXIMATED)}."
    if quantity.name == "stiffness":
        for movement in inner_quantities(quantity):
            if movement.name not in ("ux", "uy", "rotation") or movement.has_position:
                return f"{movement} is not the movement of a joint. Write ux(B), uy(B) or rotation(B)."
    if quantity.name in ("primary_displacement", "flexibility"):
        count = len(inner_quantities(quantity))
        if max(quantity.indices) > count:
            return f"the list has only {counted(count, 'redundant')}."
    return None


def _is_movement_within_member(quantity: Quantity) -> bool:
    """As uy(AB, 4) and at_max_uy(AB) are, and uy(B) is not."""
    extreme, _, field = quantity.name.rpartition("_")
    return field in ("ux", "uy", "rotation") and (bool(extreme) or quantity.has_position)
