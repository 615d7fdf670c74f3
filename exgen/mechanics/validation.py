"""Refusing a model that means nothing, with the place and the cause."""

import math
from collections import Counter
from itertools import pairwise
from typing import Any, cast

from exgen.errors import ExgenError, suggest
from exgen.mechanics.axes import Axis, Circle
from exgen.mechanics.loads import AxleTrain, JointLoad, LineLoad, Load, MovingLoad
from exgen.mechanics.model import Arch, Member, Structure, Support
from exgen.mechanics.rounded_ends import end_if_rounded
from exgen.mechanics.scalars import SAME_PLACE, direction, format_number, is_formula, is_zero

LIMITS = {"joints": 300, "members": 600, "loads": 1000, "axles": 40, "members in a structure with symbols": 30}


class ModelError(ExgenError):
    """`where` is the path to the fault, such as ("loads", 2), so that a file reader can find its line."""

    def __init__(self, message: str, where: tuple[str | int, ...] = ()) -> None:
        super().__init__(message)
        self.where = where


def check_limit(things: str, count: int, where: tuple[str | int, ...] = ()) -> None:
    if count > LIMITS[things]:
        raise ModelError(f"there are {count} {things}, and the limit is {LIMITS[things]}.", where)


def within(position: float, span: float) -> float | None:
    """The position if it lies from 0 to `span`, apart from the error of arithmetic. Symbols are assumed to fit."""
    if is_formula(span):
        before: Any = 0 * span + position
        after: Any = span - position
        if before.assume_positive() and after.assume_positive():
            return cast(float, before)
        return None
    if not -SAME_PLACE * span <= position <= (1 + SAME_PLACE) * span:
        return None
    if position < SAME_PLACE * span:
        return 0.0
    if position > (1 - SAME_PLACE) * span:
        return span
    return position


def on_member(position: float, axis: Axis, member: str) -> float:
    """The position, moved onto an end that it passes only by rounding. One that is off the member is refused."""
    found = within(end_if_rounded(position, axis.span), axis.span)
    if found is None:
        raise ExgenError(
            f"the position {format_number(position, 6)} is off member {member}, "
            f"which runs from 0 to {format_number(axis.span, 6)}."
        )
    return found


def validate(structure: Structure) -> dict[str, Axis]:
    """Raise `ModelError` at the first fault. Gives each member's axis, which the checks have to find."""
    check_limit("joints", len(structure.joints), ("joints",))
    check_limit("members", len(structure.members), ("members",))
    check_limit("loads", len(structure.loads), ("loads",))
    if not structure.members:
        raise ModelError("a structure needs at least one member, bar or arch.")
    _check_connections(structure)
    if structure.is_symbolic:
        from exgen.mechanics.symbolic.assumptions import assume_members_apart

        check_limit("members in a structure with symbols", len(structure.members), ("symbols",))
        assume_members_apart(structure)
    size = max(abs(float(value)) for point in structure.joints.values() for value in point)
    axes = {member.name: _checked_axis(structure, member, size) for member in structure.members}
    for joint, support in structure.supports.items():
        _check_support(joint, support)
    for index, load in enumerate(structure.loads):
        try:
            _check_load(structure, load, axes)
        except ExgenError as error:
            raise ModelError(f"load {index + 1}: {error}", ("loads", index)) from None
    _check_deck(structure)
    for name, moving in structure.moving.items():
        _check_moving(name, moving)
    return axes


def _place(member: Member) -> tuple[str, str]:
    if member.arch:
        return "arches", "".join(member.arch.joints)
    return "bars" if member.is_bar else "members", member.name


def _check_connections(structure: Structure) -> None:
    joints, pairs = structure.joints, set()
    for member in structure.members:
        for joint in (member.start, member.end, *(member.arch.joints if member.arch else ())):
            if joint not in joints:
                raise ModelError(f"unknown joint '{joint}'. {suggest(joint, joints)}", _place(member))
        if (member.start, member.end, member.arch) in pairs:
            raise ModelError(f"joints {member.start} and {member.end} are joined twice.", _place(member))
        pairs |= {(member.start, member.end, member.arch), (member.end, member.start, member.arch)}
    names = [member.name for member in structure.members]
    if len(set(names)) < len(names):
        raise ModelError(f"two members are named {Counter(names).most_common(1)[0][0]}.", ("members",))
    used = {pair[0] for pair in pairs}
    for joint, (x, y) in joints.items():
        if joint not in used:
            raise ModelError(
                f"joint {joint} is not connected to any member. A member that passes through a joint "
                "must be split there.",
                ("joints", joint),
            )
        if not math.isfinite(float(x) + float(y)):
            raise ModelError(f"joint {joint} needs finite coordinates.", ("joints", joint))
    for key, listed in (("supports", structure.supports), ("hinges", structure.hinges), ("deck", structure.deck)):
        for joint in listed:
            if joint not in joints:
                raise ModelError(f"unknown joint '{joint}' in {key}. {suggest(joint, joints)}", (key, joint))


def _checked_axis(structure: Structure, member: Member, size: float) -> Axis:
    (x1, y1), (x2, y2) = structure.joints[member.start], structure.joints[member.end]
    if is_zero(x2 - x1, size) and is_zero(y2 - y1, size):
        raise ModelError(f"member {member.name} has zero length: its joints coincide.", _place(member))
    for name, stiffness in (("EI", member.EI), ("EA", member.EA), ("GA", member.GA)):
        if stiffness is not None and not 0 < float(stiffness) < math.inf:
            raise ModelError(f"the stiffness {name} of {member.name} must be positive.", _place(member))
    if member.arch is None:
        return structure.axis(member)
    _check_arch(structure, member.arch, _place(member))
    axis = structure.axis(member)
    lowest = min(float(y - axis.centre[1]) * axis.bulge for y in (y1, y2)) if isinstance(axis, Circle) else 0
    if lowest < -SAME_PLACE * size:
        raise ModelError(f"arch {_place(member)[1]} is more than a semicircle, so it overhangs.", _place(member))
    return axis


def _check_arch(structure: Structure, arch: Arch, where: tuple[str, str]) -> None:
    (x1, y1), (x2, y2), (x3, y3) = (structure.joints[joint] for joint in arch.joints)
    if float(x2 - x1) * float(x3 - x2) <= 0:
        raise ModelError(f"the middle joint of arch {where[1]} must lie between the other two in x.", where)
    if is_zero((x2 - x1) * (y3 - y1) - (x3 - x1) * (y2 - y1), 1000 * (x3 - x1) * (x3 - x1)):
        raise ModelError(f"the joints of arch {where[1]} are in line, so it has no rise.", where)


def _check_support(joint: str, support: Support) -> None:
    def refuse(cause: str) -> ModelError:
        return ModelError(f"support {joint}: {cause}", ("supports", joint))

    if support.type not in ("pin", "roller", "fixed", "guided", "spring"):
        raise refuse(f"'{support.type}' is not pin, roller, fixed, guided or spring.")
    if not support.has_spring and not support.settles and support.type != "spring":
        return
    if min(float(support.kx), float(support.ky), float(support.kr)) < 0:
        raise refuse("a spring's stiffness must be positive.")
    if support.type == "spring" and not support.has_spring:
        raise refuse("a spring needs a positive stiffness kx, ky or kr.")
    cos, sin = direction(support.angle) if support.type in ("roller", "guided") else (0, 0)
    both = support.type in ("pin", "fixed")
    turning = support.type in ("fixed", "guided")
    for spring, movement, rigid, held in (
        ("kx", "dx", both or (cos and not sin), both or cos),
        ("ky", "dy", both or (sin and not cos), both or sin),
        ("kr", "rotation", turning, turning),
    ):
        if getattr(support, spring) and rigid:
            raise refuse(f"a {support.type} support is already rigid where {spring} acts. Use type: spring.")
        if getattr(support, movement) and not (held or getattr(support, spring)):
            raise refuse(f"a {support.type} support does not hold {movement}, so it cannot settle that way.")


def _check_load(structure: Structure, load: Load, axes: dict[str, Axis]) -> None:
    sizes = load.w if isinstance(load, LineLoad) else (load.fx, load.fy, load.m)
    if not math.isfinite(sum(map(float, sizes))):
        raise ExgenError("its size must be a finite number.")
    if isinstance(load, JointLoad):
        if load.joint not in structure.joints:
            raise ExgenError(f"unknown joint '{load.joint}'. {suggest(load.joint, structure.joints)}")
        if load.m and (load.joint in structure.hinges or all(m.is_bar for m in structure.members_at(load.joint))):
            raise ExgenError(
                f"a couple cannot act on the hinge at {load.joint}. Put it on the end of one member, "
                "with `member` and `at`."
            )
        return
    if load.member not in axes:
        raise ExgenError(f"unknown member '{load.member}'. {suggest(load.member, axes)}")
    if structure.member(load.member).is_bar:
        raise ExgenError(f"{load.member} is a bar, which is loaded only at its joints.")
    axis = axes[load.member]
    if not isinstance(load, LineLoad):
        on_member(load.at, axis, load.member)
        return
    start, end = (on_member(position, axis, load.member) for position in load.extent(axis.span))
    covered: Any = end - start
    if is_zero(covered, axis.span) or not (covered.assume_positive() if is_formula(covered) else covered > 0):
        raise ExgenError(f"on member {load.member}, `from` must be less than `to`.")
    if load.per == "projection":
        if load.direction not in ("x", "y"):
            raise ExgenError("only a load in the x or y direction can be per projection.")
        across = 1 if load.direction == "x" else 0
        if all(is_zero(axis.tangent(position)[across]) for position in (start, end)):
            raise ExgenError(f"member {load.member} lies along this load, so it has no projection to act on.")


def _check_deck(structure: Structure) -> None:
    if len(structure.deck) == 1 or (structure.moving and not structure.deck):
        raise ModelError("a moving load needs a `deck` of at least two joints.", ("deck",))
    for left, right in pairwise(structure.deck):
        if not float(structure.joints[right][0] - structure.joints[left][0]) > 0:
            raise ModelError(f"the deck must run left to right, but {right} is not right of {left}.", ("deck",))
        if not any({member.start, member.end} == {left, right} for member in structure.members):
            raise ModelError(f"no member joins {left} to {right}. List every joint along the deck.", ("deck",))


def _check_moving(name: str, load: MovingLoad) -> None:
    where = ("moving", name)
    if isinstance(load, AxleTrain):
        check_limit("axles", len(load.axles), where)
        if len(load.spacing) != len(load.axles) - 1:
            raise ModelError(f"moving load {name} needs one spacing fewer than it has axles.", where)
        sizes = (*load.axles, *load.spacing)
    else:
        sizes = (load.w, 1 if load.length is None else load.length)
    if not all(0 < float(size) < math.inf for size in sizes):
        raise ModelError(f"moving load {name} acts downward, so its sizes and lengths must be positive.", where)
