"""Entries of the stiffness matrix, from the same B and F that solve the structure.

A movement u of the joints deforms the members by Bᵀu, which takes the basic forces F⁻¹Bᵀu. By virtual work, the force
along another movement v is then (Bᵀv)ᵀ F⁻¹ (Bᵀu). F has one small block for each member and each spring.
"""

from exgen.errors import ExgenError
from exgen.mechanics.model import Member
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero, solve_linear
from exgen.mechanics.solver.assembly import Assembly


def stiffness_entry(assembly: Assembly, along: Quantity, moved: Quantity) -> float:
    """The force `along` one movement of a joint, when the `moved` one is 1 and every other is held."""
    if assembly.structure.cables:
        raise ExgenError("a structure with a cable has no stiffness matrix.")
    virtual = _deformations(assembly, along)
    real = _deformations(assembly, moved)
    rigid = assembly.rigid_columns()
    blocks = [[restraint.column] for restraint in assembly.all_restraints]
    blocks += [[column for column in columns if column is not None] for columns in assembly.columns.values()]
    entry: float = 0
    for block in blocks:
        flexible = [column for column in block if column not in rigid]
        flexibility = [[assembly.flexibility[row].get(column, 0) for column in flexible] for row in flexible]
        forces = solve_linear(flexibility, [real[column] for column in flexible])
        for column, force in zip(flexible, forces, strict=True):
            term = virtual[column] * force
            # Members that cancel one another, as two equal spans do, leave a true zero.
            entry = 0 * entry if term and is_zero(entry + term, abs(float(term))) else entry + term
    return entry


def _deformations(assembly: Assembly, movement: Quantity) -> list[float]:
    """Bᵀu for a unit movement, by column."""
    rows = _rows_moved(assembly, movement)
    deformations = [sum(entries.get(row, 0) for row in rows) for entries in assembly.equilibrium]
    for name, columns in assembly.columns.items():
        locked = [column for column in columns if column in assembly.locked_weights]
        if not all(is_zero(deformations[column]) for column in locked):
            raise ExgenError(
                f"{movement} cannot be 1 while the other joints are held, since the member {name} would have to "
                "deform in a way that it cannot. Give it a finite EI and EA."
            )
    return deformations


def _rows_moved(assembly: Assembly, movement: Quantity) -> set[int]:
    """A joint takes with it all those that are tied to it, along its movement, by members that keep their length."""
    joint = movement.joint
    if movement.name == "rotation":
        if joint not in assembly.turning_rows:
            raise ExgenError(f"every member is pinned at {joint}, so that joint has no rotation.")
        return {assembly.turning_rows[joint]}
    axis = 0 if movement.name == "ux" else 1
    ties = [member for member in assembly.members.values() if _is_tie(assembly, member, axis)]
    joints = {joint}
    while reaching := [tie for tie in ties if (tie.start in joints) != (tie.end in joints)]:
        joints.update(end for tie in reaching for end in (tie.start, tie.end))
    return {assembly.rows[each] + axis for each in joints}


def _is_tie(assembly: Assembly, member: Member, axis: int) -> bool:
    if assembly.columns[member.name].axial not in assembly.locked_weights:
        return False
    chord = assembly.elements[member.name].chord
    return is_zero(chord.sin if axis == 0 else chord.cos)
