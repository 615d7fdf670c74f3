"""Refusing a model that means nothing, with the place and the cause."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import Any, assert_never, cast

from exgen.errors import ExgenError, suggest
from exgen.mechanics.axes import Axis, Circle, Straight
from exgen.mechanics.loads import AxleTrain, JointLoad, LineLoad, Load, MemberLoad, MovingLoad, MovingUniform, PointLoad
from exgen.mechanics.member_checks import check_cable, check_load_on_cable, check_section, check_strain
from exgen.mechanics.model import Arch, Member, Structure, Support
from exgen.mechanics.rounded_ends import end_if_rounded
from exgen.mechanics.scalars import SAME_PLACE, direction, format_number, is_formula, is_zero

LIMITS = {"joints": 300, "members": 600, "loads": 1000, "axles": 40, "members in a structure with symbols": 30}
# An arch is flat if its rise is only rounding error beside this many times its span.
_FLATNESS_SCALE = 1000


class ModelError(ExgenError):
    """`where` is the path to the fault, such as ("loads", 2), so that a file reader can find its line."""

    def __init__(self, message: str, where: tuple[str | int, ...] = ()) -> None:
        super().__init__(message)
        self.where = where


def check_limit(things: str, count: int, where: tuple[str | int, ...] = ()) -> None:
    """Refuse too many `things`, which is a key of `LIMITS`."""
    if count > LIMITS[things]:
        raise ModelError(f"there are {count} {things}, and the limit is {LIMITS[things]}.", where)


def position_within(position: float, span: float) -> float | None:
    """The position if it lies from 0 to `span`, apart from the error of arithmetic. Symbols are assumed to fit."""
    if is_formula(span):
        # Adding the formula for zero makes a formula of a plain number.
        before: Any = 0 * span + position
        after: Any = span - position
        # Each call records its assumption for later comparisons, and is false only for a negative formula.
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
    found = position_within(end_if_rounded(position, axis.span), axis.span)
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
    check_limit("loads", len(structure.loads) + len(structure.strains), ("loads",))
    if not structure.members:
        raise ModelError("a structure needs at least one member, bar, arch or cable.")
    _check_connections(structure)
    _check_joints(structure)
    _check_listed_joints(structure, "supports", structure.supports)
    _check_listed_joints(structure, "hinges", structure.hinges)
    _check_listed_joints(structure, "deck", structure.deck)
    if structure.is_symbolic:
        from exgen.mechanics.symbolic.assumptions import assume_members_apart

        check_limit("members in a structure with symbols", len(structure.members), ("symbols",))
        assume_members_apart(structure)
    coordinates = map(float, chain.from_iterable(structure.joints.values()))
    size = max(map(abs, coordinates))
    axes = {member.name: _checked_axis(structure, member, size) for member in structure.members}
    for joint, support in structure.supports.items():
        _check_support(joint, support)
    check_loads(structure, axes)
    _check_strains(structure)
    _check_deck(structure)
    for name, moving in structure.moving.items():
        _check_moving(name, moving)
    return axes


def check_loads(structure: Structure, axes: dict[str, Axis]) -> None:
    """Raise `ModelError` at the first load that does not suit a structure which is otherwise sound."""
    for index, load in enumerate(structure.loads):
        try:
            _check_load(structure, load, axes)
        except ExgenError as error:
            raise _load_error(index, error) from None


def _load_error(index: int, cause: ExgenError) -> ModelError:
    return ModelError(f"load {index + 1}: {cause}", ("loads", index))


def _member_error(member: Member, message: str) -> ModelError:
    """An error placed where a structure file lists this member."""
    if member.arch:
        return ModelError(message, ("arches", member.arch.name))
    if member.cable:
        return ModelError(message, ("cables", member.name))
    return ModelError(message, ("bars" if member.is_bar else "members", member.name))


def _check_connections(structure: Structure) -> None:
    """Each member joins known joints, and has a name and a line of its own. A tie may join the ends of an arch."""
    joined = set()
    for member in structure.members:
        joints: tuple[str, ...] = (member.start, member.end)
        if member.arch:
            joints = (*joints, *member.arch.joints)
        for joint in joints:
            if joint not in structure.joints:
                raise _member_error(member, f"unknown joint '{joint}'. {suggest(joint, structure.joints)}")
        curve = member.arch or member.cable
        if (member.start, member.end, curve) in joined:
            raise _member_error(member, f"joints {member.start} and {member.end} are joined twice.")
        joined.add((member.start, member.end, curve))
        joined.add((member.end, member.start, curve))
    names = [member.name for member in structure.members]
    if len(set(names)) < len(names):
        repeated = max(names, key=names.count)
        raise ModelError(f"two members are named {repeated}.", ("members",))


def _check_joints(structure: Structure) -> None:
    connected = {member.start for member in structure.members} | {member.end for member in structure.members}
    for joint, (x, y) in structure.joints.items():
        if joint not in connected:
            raise ModelError(
                f"joint {joint} is not connected to any member. A member that passes through a joint "
                "must be split there.",
                ("joints", joint),
            )
        if not math.isfinite(float(x) + float(y)):
            raise ModelError(f"joint {joint} needs finite coordinates.", ("joints", joint))


def _check_listed_joints(structure: Structure, key: str, listed: Iterable[str]) -> None:
    for joint in listed:
        if joint not in structure.joints:
            raise ModelError(f"unknown joint '{joint}' in {key}. {suggest(joint, structure.joints)}", (key, joint))


def _checked_axis(structure: Structure, member: Member, size: float) -> Axis:
    """The axis of a member that is sound. `size` is the structure's largest coordinate, to judge rounding error by."""
    x1, y1 = structure.joints[member.start]
    x2, y2 = structure.joints[member.end]
    if is_zero(x2 - x1, size) and is_zero(y2 - y1, size):
        raise _member_error(member, f"member {member.name} has zero length: its joints coincide.")
    try:
        check_section(member)
    except ExgenError as error:
        raise _member_error(member, str(error)) from None
    if member.cable:
        return _checked_cable(structure, member, size)
    if member.arch is None:
        return structure.axis(member)
    _check_arch(structure, member.arch)
    axis = structure.axis(member)
    if isinstance(axis, Circle):
        _, centre_y = axis.centre
        # `bulge` is 1 for an arch that rises, and -1 for one that hangs.
        least_rise_from_centre = min(float(y - centre_y) * axis.bulge for y in (y1, y2))
        if least_rise_from_centre < -SAME_PLACE * size:
            raise _member_error(member, f"arch {member.arch.name} is more than a semicircle, so it overhangs.")
    return axis


def _checked_cable(structure: Structure, cable: Member, size: float) -> Axis:
    """Its shape follows from its loads, so those are checked first."""
    run = structure.joints[cable.end][0] - structure.joints[cable.start][0]
    if is_zero(run, size):
        raise _member_error(cable, f"cable {cable.name} is vertical, so it has no span. Make it a bar.")
    level = Straight((0, 0), abs(run), cos=1, sin=0)
    for index, load in enumerate(structure.loads):
        if not isinstance(load, JointLoad) and load.member == cable.name:
            try:
                check_load_on_cable(load)
                _check_load(structure, load, {cable.name: level})
            except ExgenError as error:
                raise _load_error(index, error) from None
    try:
        check_cable(structure, cable)
        return structure.axis(cable)
    except ExgenError as error:
        raise _member_error(cable, f"cable {cable.name}: {error}") from None


def _check_strains(structure: Structure) -> None:
    for index, strain in enumerate(structure.strains):
        try:
            check_strain(structure, strain)
        except ExgenError as error:
            raise ModelError(str(error), ("strains", index)) from None


def _check_arch(structure: Structure, arch: Arch) -> None:
    where = ("arches", arch.name)
    (x1, y1), (x2, y2), (x3, y3) = [structure.joints[joint] for joint in arch.joints]
    if float(x2 - x1) * float(x3 - x2) <= 0:
        raise ModelError(f"the middle joint of arch {arch.name} must lie between the other two in x.", where)
    rise_times_span = (x2 - x1) * (y3 - y1) - (x3 - x1) * (y2 - y1)
    if is_zero(rise_times_span, _FLATNESS_SCALE * (x3 - x1) * (x3 - x1)):
        raise ModelError(f"the joints of arch {arch.name} are in line, so it has no rise.", where)


@dataclass(frozen=True)
class _Freedom:
    """One way in which a supported joint might move: along x, along y or by turning.

    `spring` and `settlement` name the fields of `Support` that act that way. The rest describes the support apart
    from its springs. An inclined roller holds its joint along both x and y, but is rigid along neither.
    """

    spring: str
    settlement: str
    is_held: bool
    is_rigid: bool


def _check_support(joint: str, support: Support) -> None:
    def refusal(cause: str) -> ModelError:
        return ModelError(f"support {joint}: {cause}", ("supports", joint))

    if support.type not in ("pin", "roller", "fixed", "guided", "spring"):
        raise refusal(f"'{support.type}' is not pin, roller, fixed, guided or spring.")
    has_values_to_check = support.has_spring or support.settles or support.type == "spring"
    if not has_values_to_check:
        return
    if min(float(support.kx), float(support.ky), float(support.kr)) < 0:
        raise refusal("a spring's stiffness must be positive.")
    if support.type == "spring" and not support.has_spring:
        raise refusal("a spring needs a positive stiffness kx, ky or kr.")
    for freedom in _freedoms(support):
        has_spring = bool(getattr(support, freedom.spring))
        settles = bool(getattr(support, freedom.settlement))
        if has_spring and freedom.is_rigid:
            raise refusal(f"a {support.type} support is already rigid where {freedom.spring} acts. Use type: spring.")
        if settles and not (freedom.is_held or has_spring):
            raise refusal(f"a {support.type} support does not hold {freedom.settlement}, so it cannot settle that way.")


def _freedoms(support: Support) -> list[_Freedom]:
    if support.type in ("roller", "guided"):
        cos, sin = direction(support.angle)
        holds_x = bool(cos)
        holds_y = bool(sin)
    else:
        holds_x = holds_y = support.type in ("pin", "fixed")
    slides_aslant = support.type in ("roller", "guided") and holds_x and holds_y
    holds_rotation = support.type in ("fixed", "guided")
    return [
        _Freedom(spring="kx", settlement="dx", is_held=holds_x, is_rigid=holds_x and not slides_aslant),
        _Freedom(spring="ky", settlement="dy", is_held=holds_y, is_rigid=holds_y and not slides_aslant),
        _Freedom(spring="kr", settlement="rotation", is_held=holds_rotation, is_rigid=holds_rotation),
    ]


def _check_load(structure: Structure, load: Load, axes: dict[str, Axis]) -> None:
    if not math.isfinite(sum(map(float, load.sizes))):
        raise ExgenError("its size must be a finite number.")
    match load:
        case JointLoad():
            _check_joint_load(structure, load)
        case PointLoad():
            on_member(load.at, _loaded_axis(structure, load, axes), load.member)
        case LineLoad():
            _check_line_load(load, _loaded_axis(structure, load, axes))
        case _:
            assert_never(load)


def _check_joint_load(structure: Structure, load: JointLoad) -> None:
    if load.joint not in structure.joints:
        raise ExgenError(f"unknown joint '{load.joint}'. {suggest(load.joint, structure.joints)}")
    if not load.m:
        return
    if structure.is_pin(load.joint):
        raise ExgenError(
            f"a couple cannot act on the hinge at {load.joint}. Put it on the end of one member, "
            "with `member` and `at`."
        )


def _loaded_axis(structure: Structure, load: MemberLoad, axes: dict[str, Axis]) -> Axis:
    """The axis of the load's member, which must exist and be able to carry it."""
    if load.member not in axes:
        raise ExgenError(f"unknown member '{load.member}'. {suggest(load.member, axes)}")
    if structure.member(load.member).is_bar:
        raise ExgenError(f"{load.member} is a bar, which is loaded only at its joints.")
    return axes[load.member]


def _check_line_load(load: LineLoad, axis: Axis) -> None:
    start, end = load.extent(axis.span)
    start = on_member(start, axis, load.member)
    end = on_member(end, axis, load.member)
    if not _is_a_length(end - start, axis.span):
        raise ExgenError(f"on member {load.member}, `from` must be less than `to`.")
    if load.per != "projection":
        return
    if load.direction not in ("x", "y"):
        raise ExgenError("only a load in the x or y direction can be per projection.")
    if _lies_along(axis, start, load.direction) and _lies_along(axis, end, load.direction):
        raise ExgenError(f"member {load.member} lies along this load, so it has no projection to act on.")


def _is_a_length(distance: float, span: float) -> bool:
    """Whether it is positive by more than rounding error. A formula that can be positive is assumed to be."""
    if is_zero(distance, span):
        return False
    if is_formula(distance):
        return bool(cast(Any, distance).assume_positive())
    return distance > 0


def _lies_along(axis: Axis, position: float, x_or_y: str) -> bool:
    cos, sin = axis.tangent(position)
    return is_zero(sin if x_or_y == "x" else cos)


def _check_deck(structure: Structure) -> None:
    if len(structure.deck) == 1 or (structure.moving and not structure.deck):
        raise ModelError("a moving load needs a `deck` of at least two joints.", ("deck",))
    for left, right in pairwise(structure.deck):
        left_x, _ = structure.joints[left]
        right_x, _ = structure.joints[right]
        if not float(right_x - left_x) > 0:
            raise ModelError(f"the deck must run left to right, but {right} is not right of {left}.", ("deck",))
        joining = [member for member in structure.members if {member.start, member.end} == {left, right}]
        if not joining:
            raise ModelError(f"no member joins {left} to {right}. List every joint along the deck.", ("deck",))
        if joining[0].cable:
            raise ModelError("a cable changes shape under a moving load, so it cannot be a deck.", ("deck",))


def _check_moving(name: str, load: MovingLoad) -> None:
    where = ("moving", name)
    match load:
        case AxleTrain():
            check_limit("axles", len(load.axles), where)
            if len(load.spacing) != len(load.axles) - 1:
                raise ModelError(f"moving load {name} needs one spacing fewer than it has axles.", where)
            sizes = [*load.axles, *load.spacing]
        case MovingUniform():
            sizes = [load.w] if load.length is None else [load.w, load.length]
        case _:
            assert_never(load)
    if not all(0 < float(size) < math.inf for size in sizes):
        raise ModelError(f"moving load {name} acts downward, so its sizes and lengths must be positive.", where)
