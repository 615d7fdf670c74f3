"""The intermediate results of hand methods: unit loads, primary structures and fixed-end moments."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, cast

from exgen.errors import ExgenError
from exgen.mechanics.loads import JointLoad, Load, PointLoad
from exgen.mechanics.model import Structure, Support
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.rounded_ends import is_rounding_of
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.solver.assembly import Assembly
from exgen.mechanics.solver.element import ALONG_X, ALONG_Y, TURNING
from exgen.mechanics.solver.solution import Solution, Solver
from exgen.mechanics.strains import Temperature
from exgen.mechanics.validation import on_member

_UNIT_LOADS = {"ux": ALONG_X, "uy": ALONG_Y, "rotation": TURNING}


def unit_load(assembly: Assembly, displacement: Quantity) -> Load:
    """The unit force or couple that does work on a displacement."""
    if displacement.name not in _UNIT_LOADS:
        raise ExgenError(f"a unit load goes with ux, uy or rotation, not {displacement}.")
    unit = _UNIT_LOADS[displacement.name]
    if not displacement.has_position:
        joint = displacement.joint
        if unit.moment and joint not in assembly.turning_rows:
            raise ExgenError(f"a unit couple cannot act on the hinge at {joint}. Name a member and position.")
        return JointLoad(joint, fx=unit.x, fy=unit.y, m=unit.moment)
    member = displacement.member
    if assembly.members[member].is_bar:
        raise ExgenError(f"{member} is a bar, which is loaded only at its joints.")
    position = on_member(displacement.position, assembly.axes[member], member)
    return PointLoad(member, position, fx=unit.x, fy=unit.y, m=unit.moment)


class _Release(NamedTuple):
    """The unknown that a redundant names, and the sign that turns one into the other."""

    column: int
    sign: float = 1


class PrimaryStructure:
    """A structure with some redundants released. They are numbered from 1, in the order given."""

    def __init__(self, assembly: Assembly, redundants: Sequence[Quantity]) -> None:
        self._assembly = assembly
        self._releases = [_release(assembly, redundant) for redundant in redundants]
        self._solver = Solver(assembly, released=[release.column for release in self._releases])
        self._unit_cases: dict[int, Solution] = {}

    def displacement(self, number: int, loads: Sequence[Load]) -> float:
        """The movement in the positive sense of a redundant, under these loads and the settlements and strains."""
        column, sign = self._releases[number - 1]
        solution = self._solver.solve(loads, is_real=True)
        # A released support's own settlement is what this movement is compared with, not a part of it.
        own = sum(restraint.settlement for restraint in self._assembly.all_restraints if restraint.column == column)
        return sign * (solution.gap(column) + own)

    def flexibility(self, moved_number: int, acting_number: int) -> float:
        """The movement in the positive sense of one redundant, under a unit value of another."""
        moved = self._releases[moved_number - 1]
        acting = self._releases[acting_number - 1]
        if acting.column not in self._unit_cases:
            self._unit_cases[acting.column] = self._solver.solve((), unit_column=acting.column)
        return moved.sign * acting.sign * self._unit_cases[acting.column].gap(moved.column)


def _release(assembly: Assembly, redundant: Quantity) -> _Release:
    release = None
    if redundant.name == "R":
        # A roller's or guide's own reaction comes before its springs.
        release = _Release(assembly.restraints[redundant.joint][0].column)
    elif redundant.name in ("Rx", "Ry", "Rm"):
        release = _reaction_release(assembly, redundant)
    elif redundant.name == "N" and assembly.members[redundant.member].is_bar:
        release = _Release(cast(int, assembly.columns[redundant.member].axial))
    elif redundant.name == "M":
        release = _end_moment_release(assembly, redundant.member, redundant.position)
    if release is None:
        raise ExgenError(f"{redundant} cannot be a redundant. Use a reaction, a bar's N, or M at a member's rigid end.")
    return release


def _reaction_release(assembly: Assembly, reaction: Quantity) -> _Release | None:
    """The restraint that acts wholly along Rx, Ry or Rm, either way, if there is one."""
    for restraint in assembly.restraints[reaction.joint]:
        unit = restraint.direction
        components = {"Rx": unit.x, "Ry": unit.y, "Rm": unit.moment}
        component = components[reaction.name]
        if abs(float(component)) == 1:
            return _Release(restraint.column, sign=component)
    return None


def _end_moment_release(assembly: Assembly, member: str, position: float) -> _Release | None:
    """The basic moment at that position, if a rigid end is there."""
    span = assembly.axes[member].span
    columns = assembly.columns[member]
    if is_rounding_of(position, span):
        position = span
    if columns.start_moment is not None and is_zero(position, span):
        return _Release(columns.start_moment)
    if columns.end_moment is not None and is_zero(position - span, span):
        return _Release(columns.end_moment)
    return None


def clamped(structure: Structure, name: str) -> Structure:
    """One member under its own loads, with both ends fixed. Of its strains, only a gradient causes moments."""
    member = structure.member(name)
    if not member.bends or member.arch:
        raise ExgenError(f"only a straight bending member has fixed-end moments, and {name} is not one.")
    ends = (member.start, member.end)
    halves = [each.difference / 2 for each in structure.temperatures_on(name)]
    return replace(
        structure,
        joints={joint: structure.joints[joint] for joint in ends},
        members=[replace(member, pinned=())],
        supports=dict.fromkeys(ends, Support("fixed")),
        loads=structure.loads_on(name),
        strains=[Temperature(name, top=-half, bottom=half) for half in halves],
        hinges=(),
        deck=(),
        moving={},
    )
