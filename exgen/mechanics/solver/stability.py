"""Stability and the degrees of indeterminacy, from the rank of the equilibrium matrix."""

import numpy as np
from numpy.typing import NDArray

from exgen.errors import ExgenError
from exgen.mechanics.effort import spend
from exgen.mechanics.solver.assembly import Assembly

# The matrix is scaled to entries near 1. A mechanism typed to eight figures falls below this.
SINGULAR = 1e-7


class Unstable(ExgenError):
    """The structure is a mechanism."""


def rank(matrix: NDArray[np.float64]) -> int:
    if not matrix.size:
        return 0
    spend(matrix.size * min(matrix.shape) / 2500)
    return int(np.count_nonzero(np.linalg.svd(matrix, compute_uv=False) > SINGULAR))


def is_stable(assembly: Assembly) -> bool:
    return rank(assembly.matrix) == assembly.equations


def require_stable(assembly: Assembly, matrix: NDArray[np.float64], subject: str) -> None:
    found = rank(matrix)
    if found < assembly.equations:
        spend(max(matrix.shape) ** 3 / 5000)
        raise Unstable(f"{subject} is unstable: {_movement(assembly, np.linalg.svd(matrix)[0][:, found:])}.")


def _movement(assembly: Assembly, mechanisms: NDArray[np.float64]) -> str:
    """Describe the joint movements that strain nothing."""
    joints = list(assembly.rows)
    translations = mechanisms[: 2 * len(joints)].reshape(len(joints), 2, -1)
    sizes = np.linalg.norm(translations, axis=2)
    moves = sizes > 1e-5 * sizes.max()
    way = " vertically" if not moves[:, 0].any() else " horizontally" if not moves[:, 1].any() else ""
    if np.allclose(translations, translations[0], atol=1e-6):
        return f"the whole of it can slide{way}"
    moving = sorted(joint for joint, moved in zip(joints, moves, strict=True) if moved.any())
    named = ", ".join(moving[:12]) + (" and others" if len(moving) > 12 else "")
    return f"joint{'s' if len(moving) > 1 else ''} {named} can move{way} without straining any member"


def static_degree(assembly: Assembly, part: str = "") -> int:
    """Unknowns less equations.

    The internal degree of a truss is m - (2j - 3). Of anything else it is the number of redundants
    left when the supports are taken away. The external degree is the rest.
    """
    whole = assembly.unknowns - assembly.equations
    if not part:
        return whole
    if all(member.is_bar for member in assembly.structure.members):
        internal = assembly.member_unknowns - (assembly.equations - 3)
    else:
        internal = assembly.member_unknowns - rank(assembly.matrix[:, : assembly.member_unknowns])
    return internal if part == "internal" else whole - internal


def kinematic_degree(assembly: Assembly, members: str = "") -> int:
    """Independent joint displacements. At a hinge, each member's end turns by itself."""
    structure = assembly.structure
    constraints = [column for column in assembly.rigid_columns if not members or column >= assembly.member_unknowns]
    if members == "inextensible":
        constraints += [assembly.columns[member.name][0] for member in structure.members if not member.arch]
    hinged_ends = sum(assembly.columns[member.name].count(None) for member in structure.members if not member.is_bar)
    return assembly.equations + hinged_ends - rank(assembly.matrix[:, constraints])
