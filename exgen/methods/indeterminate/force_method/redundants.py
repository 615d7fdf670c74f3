"""Choosing the redundants, or making sure that those given will do."""

import numpy as np

from exgen.derivation.working import Working
from exgen.mechanics.model import Structure, is_rigid
from exgen.mechanics.quantities import Quantity, inner_quantities
from exgen.methods.numeric.actions import resultants
from exgen.methods.numeric.equations import END_COUPLE, FORCE_X, FORCE_Y, START_COUPLE, Array, Statics, null_space
from exgen.methods.numeric.typical import in_floats
from exgen.methods.statics.bodies import is_level_beam
from exgen.methods.unsuitable import Unsuitable
from exgen.sentences import counted

MAX_REDUNDANTS = 12

# In self-stresses of size 1, smaller entries than these are rounding error.
_INDEPENDENT = 1e-6
_UNTOUCHED = 1e-7
_ORDER_AT_A_SUPPORT = ("Rx", "Ry", "R", "Rm")


def choose_redundants(working: Working) -> list[Quantity]:
    """Each must measure a new self-stress, and none that strains nothing, since no equation could fix that."""
    statics = Statics(in_floats(working.structure))
    states = statics.self_stresses
    given = _given(working)
    ignores_stretching = _has_idle_thrust(statics.structure) and len(states) > max(len(given), 1)
    locked = _straining_nothing(statics, ignores_stretching=ignores_stretching)
    needed = len(states) - len(locked)
    if not 0 < needed <= MAX_REDUNDANTS:
        raise Unsuitable(
            f"it has {needed} redundants that deform it, and the force method takes 1 to {MAX_REDUNDANTS}."
        )
    chosen: list[Quantity] = []
    rows: list[Array] = []
    for quantity in given or _candidates(working, statics):
        if len(chosen) == needed and not given:
            break
        row = statics.reading(quantity).row
        is_new = np.linalg.matrix_rank(np.array([*rows, row]) @ states.T, tol=_INDEPENDENT) > len(chosen)
        if is_new and np.abs(locked @ row).max(initial=0) < _UNTOUCHED:
            chosen.append(quantity)
            rows.append(row)
    if len(chosen) != needed or (given and len(given) != needed):
        raise Unsuitable(f"it needs {counted(needed, 'independent redundant')} and a stable primary structure.")
    return chosen


def _given(working: Working) -> list[Quantity]:
    """By the problem, or else by a part that asks about the primary structure."""
    if working.request.redundants:
        return list(working.request.redundants)
    asked = working.open("primary_displacement", "flexibility")
    return inner_quantities(asked[0]) if asked else []


def _straining_nothing(statics: Statics, *, ignores_stretching: bool) -> Array:
    """The self-stresses that act only where nothing gives, as along an inextensible beam between two pins."""
    structure = statics.structure
    states = statics.self_stresses
    if not len(states):
        return states
    picking = np.eye(statics.size)
    straining = []
    for member in structure.members:
        first = statics.first[member.name]
        start_couple, end_couple = picking[first + START_COUPLE], picking[first + END_COUPLE]
        along_x, along_y = picking[first + FORCE_X], picking[first + FORCE_Y]
        bends = not member.is_bar and not is_rigid(member.EI)
        stretches = (member.is_bar or member.EA) and not is_rigid(member.EA) and not ignores_stretching
        if bends:
            straining += [start_couple, end_couple]
        if member.GA:
            straining.append(start_couple + end_couple)
        if member.arch and (bends or stretches):
            straining += [along_x, along_y]
        elif stretches:
            cos, sin = structure.axis(member).tangent(0)
            straining.append(cos * along_x + sin * along_y)
    for reaction, column in statics.column.items():
        support = structure.supports[reaction.joint]
        if {"Rx": support.kx, "Ry": support.ky, "Rm": support.kr}.get(reaction.name):
            straining.append(picking[column])
    if not straining:
        return states
    return null_space(np.array(straining) @ states.T) @ states


def _is_built_in(structure: Structure) -> bool:
    """Whether it is a level beam whose only supports are walls at its two ends."""
    walls = [joint for joint, support in structure.supports.items() if support.type == "fixed"]
    are_at_ends = all(len(structure.members_at(joint)) == 1 for joint in walls)
    return is_level_beam(structure) and len(walls) == len(structure.supports) == 2 and are_at_ends


def _has_idle_thrust(structure: Structure) -> bool:
    """Whether it is a built-in beam with nothing to push along it, so that its horizontal reactions are zero."""
    if not _is_built_in(structure) or structure.strains or any(each.dx for each in structure.supports.values()):
        return False
    return not any(action.fx for action in resultants(structure, structure.loads))


def _candidates(working: Working, statics: Statics) -> list[Quantity]:
    """Reactions, then bars, then end moments.

    The weakest supports go first, and inner ones before outer ones. So a beam is left as a cantilever or a simple span.
    One that is built in at both ends loses its two fixing moments.
    """
    structure = working.structure
    at_joints = [reaction.joint for reaction in statics.reactions]

    def turn(reaction: Quantity) -> tuple[int, bool, int, int]:
        joint = reaction.joint
        is_outer = len(structure.members_at(joint)) == 1
        return at_joints.count(joint), is_outer, -at_joints.index(joint), _ORDER_AT_A_SUPPORT.index(reaction.name)

    candidates = sorted(statics.reactions, key=turn)
    if _is_built_in(structure):
        candidates = [reaction for reaction in statics.reactions if reaction.name == "Rm"] + candidates
    candidates += [Quantity("N", (member.name,)) for member in reversed(structure.members) if member.is_bar]
    for member in structure.members:
        candidates += [Quantity("M", (member.name, end)) for end in (0.0, structure.axis(member).span)]
    return candidates
