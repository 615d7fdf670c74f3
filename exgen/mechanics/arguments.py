"""Checking that a quantity's arguments name things that the structure has."""

from exgen.errors import ExgenError, suggest
from exgen.mechanics.effort import spend
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import SIGNATURES, Argument, Quantity, Role, Signature, inner_quantities


def forms_for(name: str, count: int) -> list[tuple[Role, ...]]:
    """The ways to call a quantity with this many arguments."""
    if name not in SIGNATURES:
        raise ExgenError(f"unknown quantity '{name}'. {suggest(name, SIGNATURES)}")
    signature = SIGNATURES[name]
    padded = [form + form[-1:] * (count - len(form)) if signature.repeats else form for form in signature.forms]
    if forms := [form for form in padded if len(form) == count]:
        return forms
    usages = (", ".join(_describe(role, signature) for role in form) for form in signature.forms)
    raise ExgenError(f"write {' or '.join(f'{name}({usage})' for usage in usages)}.")


def _describe(role: Role, signature: Signature) -> str:
    return "|".join(signature.words) if role is Role.WORD else role.value


def check_quantity(structure: Structure, quantity: Quantity) -> None:
    spend(30 + len(structure.members) / 4)
    name, arguments = quantity.name, quantity.arguments
    faults = [
        next(filter(None, (_fault(structure, name, *pair) for pair in zip(form, arguments, strict=True))), "")
        for form in forms_for(name, len(arguments))
    ]
    if all(faults):
        raise ExgenError(f"in {quantity}: {faults[0]}")
    for inner in inner_quantities(quantity):
        check_quantity(structure, inner)
    if fault := _conflict(structure, quantity):
        raise ExgenError(f"in {quantity}: {fault}")


def _fault(structure: Structure, name: str, role: Role, argument: Argument) -> str:
    if role is Role.QUANTITY:
        return "" if isinstance(argument, Quantity) else "it needs a quantity such as Ry(B) or M(AB, 4)."
    if role in (Role.POSITION, Role.INDEX):
        if isinstance(argument, str | Quantity):
            return f"'{argument}' is not a number."
        return "a count starts at 1." if role is Role.INDEX and (float(argument) < 1 or float(argument) % 1) else ""
    if role is Role.MEMBER:
        known = [member.name for member in structure.members]
        if argument not in known and (turned := [m.name for m in structure.members if m.end + m.start == argument]):
            return f"the member is named {turned[0]}, and its positions and signs follow that order."
    else:
        known = list({Role.JOINT: structure.joints, Role.WORD: SIGNATURES[name].words}.get(role, structure.moving))
    return "" if argument in known else f"unknown {role.value} '{argument}'. {suggest(str(argument), known)}"


def _conflict(structure: Structure, quantity: Quantity) -> str:
    name, arguments = quantity.name, quantity.arguments
    if name in ("Rx", "Ry", "Rm", "R"):
        support = structure.supports.get(str(arguments[0]))
        if support is None:
            return f"there is no support at {arguments[0]}."
        if name == "R" and support.type not in ("roller", "guided"):
            return "R is for a roller or a guide. Use Rx and Ry."
    if name in ("end_moment", "fixed_end_moment"):
        member = structure.member(str(arguments[0]))
        if arguments[1] not in (member.start, member.end):
            return f"{arguments[1]} is not an end of {member.name}."
    if name in ("primary_displacement", "flexibility"):
        redundants = inner_quantities(quantity)
        if any(not isinstance(index, str | Quantity) and float(index) > len(redundants) for index in arguments):
            return f"only {len(redundants)} redundant(s) are listed."
    return ""
