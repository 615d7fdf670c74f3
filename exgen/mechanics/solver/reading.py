"""Reading a quantity off one solved load case."""

from collections.abc import Callable
from typing import cast

from exgen.errors import ExgenError
from exgen.mechanics.curves.piecewise import ROUNDING, Ordinate, Piecewise, Side
from exgen.mechanics.effort import spend
from exgen.mechanics.quantities import FIELDS, Kind, Quantity, kind_of
from exgen.mechanics.scalars import direction, format_number, is_formula, is_zero
from exgen.mechanics.solver.solution import Solution
from exgen.mechanics.validation import on_member
from exgen.sentences import counted


def read(solution: Solution, quantity: Quantity) -> float:
    """The value, with rounding error beside the solution's own sizes read as zero."""
    spend(15)
    solution.undetermined.refuse(quantity)
    value = _READERS[quantity.name](solution, quantity)
    kind = kind_of(quantity)
    if is_formula(value) or kind in (Kind.POSITION, Kind.ENERGY):
        return value
    return without_rounding_error(value, scale(solution, kind))


def without_rounding_error(value: float, size: float) -> float:
    """Zero in place of a number that is only rounding error beside `size`."""
    if not is_formula(value) and abs(value) <= ROUNDING * size:
        return 0.0
    return value


def scale(solution: Solution, kind: Kind | None) -> float:
    """A value of this kind beside which to judge rounding error."""
    length = solution.assembly.typical_length
    if kind is Kind.FORCE:
        return solution.force_scale
    if kind is Kind.MOMENT:
        return solution.force_scale * length
    if kind is Kind.ROTATION:
        return solution.displacement_scale / length
    return solution.displacement_scale


def either_side(curve: Piecewise, position: float, side: str | None, size: float, quantity: Quantity) -> float:
    """The value at a position, which must say which side it means if the curve jumps there."""
    if side:
        return curve(position, cast(Side, side))
    before = curve(position, "before")
    after = curve(position, "after")
    if not is_zero(before - after, size):
        raise jump_error(quantity)
    return after


def jump_error(quantity: Quantity) -> ExgenError:
    unclosed = str(quantity).removesuffix(")")
    return ExgenError(f"{quantity} jumps there. Add `before` or `after`, as in {unclosed}, before).")


def _field(solution: Solution, quantity: Quantity) -> float:
    """N, V, M, ux, uy or rotation: at a section, of a whole member, or of a joint."""
    if quantity.has_position:
        return _at_section(solution, quantity)
    if quantity.name == "N":
        return _constant_axial(solution, quantity.member)
    if quantity.name == "rotation":
        return _joint_rotation(solution, quantity.joint)
    ux, uy = solution.translation(quantity.joint)
    return ux if quantity.name == "ux" else uy


def _at_section(solution: Solution, quantity: Quantity) -> float:
    member = quantity.member
    position = on_member(quantity.position, solution.assembly.axes[member], member)
    curve = solution.field(member, quantity.name)
    return either_side(curve, position, quantity.side, scale(solution, kind_of(quantity)), quantity)


def _constant_axial(solution: Solution, member: str) -> float:
    if solution.assembly.members[member].is_bar:
        return solution.bar_force(member)
    values = [ordinate.value for ordinate in solution.field(member, "N").key_ordinates()]
    if not all(is_zero(value - values[0], solution.force_scale) for value in values):
        raise ExgenError(f"N varies along {member}, so say where, as in N({member}, 0).")
    return values[0]


def _joint_rotation(solution: Solution, joint: str) -> float:
    """A pinned joint has a rotation only if just one bending member ends there."""
    assembly = solution.assembly
    if joint in assembly.turning_rows:
        return solution.displacements[assembly.turning_rows[joint]]
    members = assembly.structure.members_at(joint)
    bending = [member for member in members if member.bends]
    if len(bending) != 1:
        raise ExgenError(
            f"the members at the hinge {joint} turn separately. Ask for one, as in rotation({members[0].name}, 0)."
        )
    (member,) = bending
    curve = solution.field(member.name, "rotation")
    return curve(curve.start if member.start == joint else curve.end)


def _extreme(curve: Piecewise, extreme: str) -> Ordinate:
    return curve.maximum() if extreme == "max" else curve.minimum()


def _extreme_value(solution: Solution, quantity: Quantity) -> float:
    """As in `max_M(AB)`."""
    extreme, field = quantity.name.split("_")
    return _extreme(solution.field(quantity.member, field), extreme).value


def _extreme_position(solution: Solution, quantity: Quantity) -> float:
    """As in `at_max_M(AB)`. A curve that is only rounding error has its extreme at the start, as zero does."""
    _, extreme, field = quantity.name.split("_")
    curve = solution.field(quantity.member, field)
    position = _extreme(curve, extreme).position
    size = scale(solution, kind_of(Quantity(field)))
    if size and curve.peak() <= ROUNDING * size:
        return 0.0
    return position


def _end_moment(solution: Solution, quantity: Quantity) -> float:
    """The clockwise couple that a joint puts on a member: M at its first end, and -M at its second."""
    member = solution.assembly.members[quantity.member]
    moment = solution.field(member.name, "M")
    if quantity.joint == member.start:
        return moment(moment.start)
    return -moment(moment.end)


def _along_roller(solution: Solution, quantity: Quantity) -> float:
    cos, sin = direction(solution.assembly.structure.supports[quantity.joint].angle)
    reaction = solution.reaction(quantity.joint)
    return reaction.x * cos + reaction.y * sin


def _contraflexure(solution: Solution, quantity: Quantity) -> float:
    (number,) = quantity.indices
    points = solution.field(quantity.member, "M").sign_changes(scale(solution, Kind.MOMENT))
    if number > len(points):
        raise ExgenError(
            f"M changes sign {counted(len(points), 'time')} inside {quantity.member}, "
            "so it has no point of contraflexure "
            f"number {format_number(number)}."
        )
    return points[number - 1]


def _strain_energy(solution: Solution, quantity: Quantity) -> float:
    """Of the member that is named, or of all; and the part that is named, or all. Springs belong to no member."""
    all_members = solution.assembly.members
    named_members = [name for name in all_members if name in quantity.arguments]
    named_parts = [word for word in quantity.arguments if word not in all_members]
    energies: list[float] = []
    for member in named_members or all_members:
        for part, energy in solution.energy(member)._asdict().items():
            if part in named_parts or not named_parts:
                energies.append(energy)
    if quantity.arguments in ((), ("springs",)):
        return sum(energies) + solution.spring_energy()
    return sum(energies)


_READERS: dict[str, Callable[[Solution, Quantity], float]] = {
    "Rx": lambda solution, quantity: solution.reaction(quantity.joint).x,
    "Ry": lambda solution, quantity: solution.reaction(quantity.joint).y,
    "Rm": lambda solution, quantity: solution.reaction(quantity.joint).moment,
    "R": _along_roller,
    "end_moment": _end_moment,
    "contraflexure": _contraflexure,
    "strain_energy": _strain_energy,
    **dict.fromkeys(FIELDS, _field),
    **{f"max_{field}": _extreme_value for field in FIELDS},
    **{f"min_{field}": _extreme_value for field in FIELDS},
    **{f"at_max_{field}": _extreme_position for field in FIELDS},
    **{f"at_min_{field}": _extreme_position for field in FIELDS},
}
