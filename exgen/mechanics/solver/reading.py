"""Reading a quantity off one solved load case."""

from collections.abc import Callable
from typing import Any

from exgen.errors import ExgenError
from exgen.mechanics.curves.piecewise import Piecewise
from exgen.mechanics.effort import spend
from exgen.mechanics.quantities import Kind, Quantity, kind_of
from exgen.mechanics.scalars import direction, format_number, is_formula, is_zero
from exgen.mechanics.solver.solution import Solution
from exgen.mechanics.validation import on_member

_ROUNDING = 1e-11


def read(solution: Solution, quantity: Quantity) -> float:
    """The value, with rounding error beside the solution's own sizes read as zero."""
    spend(15)
    value, kind = _read(solution, quantity), kind_of(quantity)
    if is_formula(value) or kind in (Kind.POSITION, Kind.ENERGY):
        return value
    return 0.0 if abs(value) <= _ROUNDING * scale(solution, kind) else value


def scale(solution: Solution, kind: Kind | None) -> float:
    length = solution.assembly.length
    if kind in (Kind.FORCE, Kind.MOMENT):
        return solution.force_scale * (length if kind is Kind.MOMENT else 1)
    return solution.displacement_scale / (length if kind is Kind.ROTATION else 1)


def _read(solution: Solution, quantity: Quantity) -> float:
    name = quantity.name
    arguments: tuple[Any, ...] = quantity.arguments
    if name in _READERS:
        return _READERS[name](solution, *arguments)
    if "_" in name:
        return _extreme(solution, name, *arguments)
    if len(arguments) > 1:
        return _at_section(solution, quantity, *arguments)
    if name == "N":
        return _constant_axial(solution, *arguments)
    if name == "rotation":
        return _joint_rotation(solution, *arguments)
    return solution.translation(*arguments)[name == "uy"]


def either_side(curve: Piecewise, position: float, side: Any, size: float, quantity: Quantity) -> float:
    """The value at a position, which must say which side it means if the curve jumps there."""
    if side:
        return curve(position, side)
    before, after = curve(position, "before"), curve(position, "after")
    if not is_zero(before - after, size):
        raise jump_error(quantity)
    return after


def jump_error(quantity: Quantity) -> ExgenError:
    return ExgenError(f"{quantity} jumps there. Add `before` or `after`, as in {str(quantity)[:-1]}, before).")


def _at_section(solution: Solution, quantity: Quantity, member: str, position: float, side: str = "") -> float:
    position = on_member(position, solution.assembly.axes[member], member)
    curve = solution.field(member, quantity.name)
    return either_side(curve, position, side, scale(solution, kind_of(quantity)), quantity)


def _constant_axial(solution: Solution, member: str) -> float:
    if solution.assembly.members[member].is_bar:
        return solution.bar_force(member)
    axial = solution.field(member, "N")
    values = [value for _, value in axial.key_ordinates()]
    if not all(is_zero(value - values[0], solution.force_scale) for value in values):
        raise ExgenError(f"N varies along {member}, so say where, as in N({member}, 0).")
    return values[0]


def _joint_rotation(solution: Solution, joint: str) -> float:
    assembly = solution.assembly
    if joint in assembly.turning_rows:
        return solution.displacements[assembly.turning_rows[joint]]
    bending = [member for member in assembly.structure.members_at(joint) if not member.is_bar]
    if len(bending) != 1:
        example = assembly.structure.members_at(joint)[0].name
        raise ExgenError(
            f"the members at the hinge {joint} turn separately. Ask for one, as in rotation({example}, 0)."
        )
    curve = solution.field(bending[0].name, "rotation")
    return curve(curve.start if bending[0].start == joint else curve.end)


def _extreme(solution: Solution, name: str, member: str) -> float:
    *asks_position, end, field = name.split("_")
    curve = solution.field(member, field)
    position, value = curve.maximum() if end == "max" else curve.minimum()
    if not asks_position:
        return value
    size = scale(solution, kind_of(Quantity(field)))
    return 0.0 if size and curve.peak() <= _ROUNDING * size else position


def _end_moment(solution: Solution, member: str, joint: str) -> float:
    moment = solution.field(member, "M")
    return moment(moment.start) if joint == solution.assembly.members[member].start else -moment(moment.end)


def _along_roller(solution: Solution, joint: str) -> float:
    (cos, sin), reaction = (direction(solution.assembly.structure.supports[joint].angle), solution.reaction(joint))
    return reaction.x * cos + reaction.y * sin


def _contraflexure(solution: Solution, member: str, index: float) -> float:
    points = solution.field(member, "M").sign_changes(scale(solution, Kind.MOMENT))
    if float(index) > len(points):
        raise ExgenError(
            f"M changes sign {len(points)} time(s) inside {member}, so it has no point of contraflexure "
            f"number {format_number(index)}."
        )
    return points[int(float(index)) - 1]


def _strain_energy(solution: Solution, *selectors: str) -> float:
    names = solution.assembly.members
    members = [name for name in selectors if name in names]
    parts = [name for name in selectors if name not in names]
    stored = sum(
        energy
        for name in members or names
        for part, energy in solution.energy(name).items()
        if part in parts or not parts
    )
    return stored + (solution.spring_energy() if selectors in ((), ("springs",)) else 0)


_READERS: dict[str, Callable[..., float]] = {
    "Rx": lambda solution, joint: solution.reaction(joint).x,
    "Ry": lambda solution, joint: solution.reaction(joint).y,
    "Rm": lambda solution, joint: solution.reaction(joint).moment,
    "R": _along_roller,
    "end_moment": _end_moment,
    "contraflexure": _contraflexure,
    "strain_energy": _strain_energy,
}
