"""Loadings that have a unit load and no other.

Each is made from a `base` loading, whose structure it shares. Redundants that are `released` are zero in it, so
that it acts on the primary structure. A base whose structure has already lost its redundants releases none.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from exgen.derivation.expressions import ZERO, Expr, Given
from exgen.derivation.tags import Role, Source
from exgen.derivation.wording import Sentence
from exgen.mechanics.loads import ConcentratedLoad, JointLoad, Load, PointLoad
from exgen.mechanics.model import Structure
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.units import FORCE, MOMENT
from exgen.methods.deflections.energy import wording
from exgen.methods.numeric.equations import is_rigid
from exgen.methods.statics.equilibrium_terms import Action
from exgen.methods.statics.loading import Case, Loading
from exgen.methods.unsuitable import Unsuitable

# The component of a load that does work on each displacement, or that stands for each reaction.
COMPONENTS = {"ux": "fx", "uy": "fy", "rotation": "m", "Rx": "fx", "Ry": "fy", "Rm": "m"}


@dataclass(eq=False)
class UnitLoading(Loading):
    """`index` tells it from the others: its moment is m₁ and its reactions are such as A_y1."""

    index: str = ""

    def reaction_symbol(self, reaction: Quantity) -> str:
        return super().reaction_symbol(reaction).removesuffix("}") + f"{self.index or 1}}}"

    def load_actions(self, loads: Iterable[Load]) -> list[Action]:
        return [named(action, wording.THE_UNIT_LOAD) for action in super().load_actions(loads)]


def named(action: Action, words: Sentence) -> Action:
    """For a load that the student's figure does not show."""
    return replace(action, source=Source(action.source.thing, words))


def load_at(structure: Structure, displacement: Quantity, sign: int, label: str) -> ConcentratedLoad:
    """The force or couple of size 1 that does work on a displacement."""
    size: dict[str, Any] = {COMPONENTS[displacement.name]: sign, "label": label}
    if displacement.has_position:
        if structure.member(displacement.member).is_bar:
            raise Unsuitable(f"{displacement.member} is a bar, which is loaded only at its joints.")
        return PointLoad(displacement.member, displacement.position, **size)
    if displacement.name == "rotation" and not is_rigid(structure, displacement.joint):
        raise Unsuitable(f"a couple cannot act on the hinge at {displacement.joint}. Name a member and a position.")
    return JointLoad(displacement.joint, **size)


def unit_for_displacement(
    base: Loading, displacement: Quantity, sign: int = 1, released: Sequence[Quantity] = (), index: str = ""
) -> UnitLoading:
    """With a `sign` of −1 the load acts downward, to the left or clockwise."""
    load = load_at(base.structure, displacement, sign, "1")
    return _unit_loading(base, [load], released, index, is_couple=displacement.name == "rotation")


def unit_for_redundant(base: Loading, redundant: Quantity, released: Sequence[Quantity], index: str) -> UnitLoading:
    """The redundant is 1 in the solver's positive sense: a reaction, a bar's N, or M at a member's end."""
    is_couple = redundant.name in ("Rm", "M")
    if redundant.name in COMPONENTS and redundant not in base.restraints:
        size: dict[str, Any] = {COMPONENTS[redundant.name]: 1, "label": "1"}
        return _unit_loading(base, [JointLoad(redundant.joint, **size)], released, index, is_couple=is_couple)
    unit = _unit_loading(base, [], released, index, is_couple=is_couple)
    _prescribe(unit, redundant, Given(1, Role.UNIT_LOAD))
    return unit


def release(loading: Loading, redundants: Sequence[Quantity]) -> None:
    """Makes them zero."""
    for redundant in redundants:
        _prescribe(loading, redundant, ZERO)


def _prescribe(loading: Loading, redundant: Quantity, size: Expr) -> None:
    if redundant in loading.restraints:
        loading.reactions[redundant] = size
    elif redundant.name in ("N", "M"):
        loading.internal[redundant] = size


def _unit_loading(
    base: Loading, loads: Sequence[Load], released: Sequence[Quantity], index: str, *, is_couple: bool
) -> UnitLoading:
    unit = UnitLoading(
        working=base.working,
        structure=replace(base.structure, loads=loads, strains=()),
        geometry=base.geometry,
        case=Case(MOMENT if is_couple else FORCE, is_unit=True),
        sizes={load: Given(1, Role.UNIT_LOAD) for load in loads},
        index=index,
    )
    release(unit, released)
    return unit
