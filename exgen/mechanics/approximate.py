"""The forces that the portal and cantilever methods give to a rectangular frame under sideways loads.

Both put a hinge in every member. With no load along it, a member then has two unknowns: its axial force N and its
shear V. A storey of n columns has 4n − 2 of them, and the joints at their heads give 3n equations of equilibrium.
The method's assumption gives the other n − 2:

    portal        V over the number of bays beside a column is the same for each column
    cantilever    the stress N/A lies on one straight line across the storey

So each storey is one linear system, once the storey above it is known.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from exgen.mechanics.effort import spend
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero, solve_linear
from exgen.mechanics.storeys import Limb, Storey, sideways_loads, storeys_of
from exgen.mechanics.validation import on_member

# Elimination does about this many multiplications in one step of effort.
_PRODUCTS_IN_A_STEP = 50


class _Force(NamedTuple):
    """The N or the V of a member. Both are the same whichever way it is named."""

    field: str
    member: str


class _Equation(NamedTuple):
    """The forces times their `shares`, and the `load`, add up to zero."""

    shares: dict[_Force, float]
    load: float = 0


class HingedFrame:
    """`method` is "portal" or "cantilever"."""

    def __init__(self, structure: Structure, method: str) -> None:
        self._structure = structure
        storeys = storeys_of(structure)
        self._columns = {column.name: column for storey in storeys for column in storey.columns}
        self._limbs = self._columns | {girder.name: girder for storey in storeys for girder in storey.girders}
        self._forces: dict[_Force, float] = {}
        for storey in storeys:
            assumed = _equal_bays(storey) if method == "portal" else self._plane_sections(storey)
            balances = [equation for joint in storey.joints for equation in self._balance(joint).values()]
            self._solve(storey, [*balances, *assumed])

    def value(self, quantity: Quantity) -> float:
        """A reaction, N, V, M or an end moment."""
        if quantity.name in ("Rx", "Ry", "Rm"):
            return 0 - self._known_part(self._balance(quantity.joint)[quantity.name])
        limb = self._limbs[quantity.member]
        shear = self._forces[_Force("V", limb.name)]
        if quantity.name == "end_moment":
            return 0 - shear * limb.arm(quantity.joint)
        if quantity.has_position:
            position = on_member(quantity.position, self._structure.axis(limb.member), limb.name)
            if quantity.name == "M":
                return shear * (position - limb.arm(limb.member.start)) + 0
        return self._forces[_Force(quantity.name, limb.name)]

    def _balance(self, joint: str) -> dict[str, _Equation]:
        """What the members and loads put on a joint, each by the name of the reaction that would resist it."""
        along_x: dict[_Force, float] = {}
        along_y: dict[_Force, float] = {}
        moments: dict[_Force, float] = {}
        for member in self._structure.members_at(joint):
            limb = self._limbs[member.name]
            axial = _Force("N", limb.name)
            shear = _Force("V", limb.name)
            # Tension pulls the joint toward the hinge, and a positive shear there turns it clockwise.
            outward = 1 if joint == limb.first else -1
            if limb.name in self._columns:
                along_y[axial] = outward
                along_x[shear] = outward
            else:
                along_x[axial] = outward
                along_y[shear] = -outward
            moments[shear] = -limb.arm(joint)
        push = sum(load.fx for load in sideways_loads(self._structure, joint))
        return {"Rx": _Equation(along_x, push), "Ry": _Equation(along_y), "Rm": _Equation(moments)}

    def _plane_sections(self, storey: Storey) -> Iterator[_Equation]:
        """The stress has the same gradient in each bay as in the next."""
        areas = dict(zip(storey.columns, storey.areas(), strict=True))
        for index, (left_bay, right_bay) in enumerate(pairwise(storey.girders)):
            left, middle, right = storey.columns[index : index + 3]
            yield _Equation(
                {
                    _Force("N", left.name): right_bay.span / areas[left],
                    _Force("N", middle.name): -(left_bay.span + right_bay.span) / areas[middle],
                    _Force("N", right.name): left_bay.span / areas[right],
                }
            )

    def _solve(self, storey: Storey, equations: list[_Equation]) -> None:
        limbs: list[Limb] = [*storey.columns, *storey.girders]
        unknowns = [_Force(field, limb.name) for limb in limbs for field in "NV"]
        spend(len(unknowns) ** 3 / _PRODUCTS_IN_A_STEP)
        # With symbols, every entry must be a formula, or the quotient of two whole numbers would be a float.
        zero = 0 * limbs[0].span
        matrix = [[zero + equation.shares.get(unknown, 0) for unknown in unknowns] for equation in equations]
        found = solve_linear(matrix, [zero - self._known_part(equation) for equation in equations])
        largest = max(abs(float(size)) for size in found)
        for unknown, size in zip(unknowns, found, strict=True):
            self._forces[unknown] = zero if is_zero(size, largest) else size

    def _known_part(self, equation: _Equation) -> float:
        known = [share * self._forces[force] for force, share in equation.shares.items() if force in self._forces]
        return equation.load + sum(known)


def _equal_bays(storey: Storey) -> Iterator[_Equation]:
    """The last column needs no equation, since the moments on the joints leave it just its share."""
    for left, right in pairwise(storey.columns[:-1]):
        yield _Equation(
            {_Force("V", left.name): storey.bays_beside(right), _Force("V", right.name): -storey.bays_beside(left)}
        )
