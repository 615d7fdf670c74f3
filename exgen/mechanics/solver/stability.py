"""Stability and the degrees of indeterminacy, from the rank of the equilibrium matrix B.

A structure is stable if B q = p can be solved for every load, which is when B has full row rank. Otherwise some
movements u have Bᵀ u = 0: they strain nothing, and are its mechanisms.
"""

from typing import Literal

import numpy as np

from exgen.errors import ExgenError
from exgen.mechanics.effort import spend
from exgen.mechanics.model import is_rigid
from exgen.mechanics.solver.assembly import Array, Assembly

# The matrix is scaled to entries near 1. A mechanism typed to eight figures falls below this.
SINGULAR = 1e-7
# A message lists this many joints or members at most.
MAX_NAMES = 12

# In a mechanism, a joint is said to move if it has this share of the largest movement.
_NOTICEABLE_MOVEMENT = 1e-5
# Joints move as one if their movements differ by less than this.
_SAME_MOVEMENT = 1e-6
_RIGID_BODY_MOVEMENTS = 3


class Unstable(ExgenError):
    """The structure is a mechanism."""


def _rank(matrix: Array) -> int:
    if not matrix.size:
        return 0
    spend(matrix.size * min(matrix.shape) / 2500)
    return int(np.count_nonzero(np.linalg.svd(matrix, compute_uv=False) > SINGULAR))


def is_stable(assembly: Assembly) -> bool:
    return _rank(assembly.matrix) == assembly.equation_count


def require_stable(assembly: Assembly, matrix: Array, subject: str) -> None:
    """`matrix` is some or all of the columns of B. `subject` names what they make, for the message."""
    rank = _rank(matrix)
    if rank < assembly.equation_count:
        spend(max(matrix.shape) ** 3 / 5000)
        left_vectors, _, _ = np.linalg.svd(matrix)
        raise Unstable(f"{subject} is unstable: {_describe(assembly, mechanisms=left_vectors[:, rank:])}.")


def _describe(assembly: Assembly, mechanisms: Array) -> str:
    """Say which joints the mechanisms move, and which way."""
    joints = list(assembly.rows)
    # By joint, then x or y, then mechanism.
    translations = mechanisms[: assembly.translation_count].reshape(len(joints), 2, -1)
    sizes = np.linalg.norm(translations, axis=2)
    moves = sizes > _NOTICEABLE_MOVEMENT * sizes.max()
    moves_in_x, moves_in_y = moves.any(axis=0)
    if not moves_in_x:
        way = " vertically"
    elif not moves_in_y:
        way = " horizontally"
    else:
        way = ""
    if np.allclose(translations, translations[0], atol=_SAME_MOVEMENT):
        return f"the whole of it can slide{way}"
    moving = sorted(joint for joint, moved in zip(joints, moves, strict=True) if moved.any())
    return f"{_named(moving)} can move{way} without straining any member"


def _named(joints: list[str]) -> str:
    names = ", ".join(joints[:MAX_NAMES])
    if len(joints) > MAX_NAMES:
        return f"joints {names} and others"
    return f"joints {names}" if len(joints) > 1 else f"joint {names}"


def static_degree(assembly: Assembly) -> int:
    """Unknowns less equations."""
    return assembly.unknown_count - assembly.equation_count


def internal_static_degree(assembly: Assembly) -> int:
    """For a truss, m - (2j - 3). For anything else, the redundants left when the supports are taken away."""
    count = assembly.basic_force_count
    if all(member.is_bar for member in assembly.structure.members):
        return count - (assembly.equation_count - _RIGID_BODY_MOVEMENTS)
    return count - _rank(assembly.matrix[:, :count])


def kinematic_degree(assembly: Assembly, members: Literal["as given", "extensible", "inextensible"]) -> int:
    """The joint displacements that rigid supports and inextensible members leave free.

    At a hinge, each member's end turns by itself, unless the member is rigid.
    """
    constraints = sorted(assembly.rigid_columns()) if members == "as given" else assembly.rigid_reactions()
    if members == "inextensible":
        axial = [assembly.columns[name].axial for name, member in assembly.members.items() if not member.arch]
        constraints += [column for column in axial if column is not None]
    if members != "as given":
        constraints += _rigid_moments(assembly)
    bending = [name for name, member in assembly.members.items() if member.bends and not is_rigid(member.EI)]
    hinged_ends = sum(assembly.columns[name].count(None) for name in bending)
    return assembly.equation_count + hinged_ends - _rank(assembly.matrix[:, constraints])


def _rigid_moments(assembly: Assembly) -> list[int]:
    """A rigid member does not bend, whatever is assumed of its length."""
    rigid = assembly.columns_of_rigid_members.values()
    return [column for columns in rigid for column in columns if assembly.is_moment[column]]


def self_stresses(matrix: Array, columns: list[int]) -> Array:
    """Orthonormal rows that span the null space of these columns of B. They are zero in the other columns."""
    equations, unknowns = matrix.shape
    spend(max(len(columns), equations) ** 3 / 2000)
    _, singular_values, right_vectors = np.linalg.svd(matrix.take(columns, axis=1))
    rank = np.count_nonzero(singular_values > SINGULAR)
    states = np.zeros((len(columns) - rank, unknowns))
    if len(states):
        states[:, columns] = right_vectors[rank:]
    return states
