"""Whether a result rests on a stiffness that was never given."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property

from exgen.errors import ExgenError
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import Member, Structure, is_flexible
from exgen.mechanics.quantities import Kind, Quantity, kind_of
from exgen.mechanics.solver.stability import static_degree

_FACTOR = 2
# Two results that differ by less than this share are the same.
_SAME = 1e-6
# Two results this small are both zero.
_NOTHING = 1e-300
_OF_AN_EFFECT = ("influence", "unit_load", "critical_section")


def defaulted(structure: Structure) -> list[str]:
    """The stiffnesses that some member leaves at the default of 1."""
    names = []
    if any(member.bends and member.EI is None for member in structure.members):
        names.append("EI")
    if any(member.is_bar and member.EA is None for member in structure.members):
        names.append("EA")
    return names


class StiffnessCheck:
    """Solves again with each unstated stiffness doubled.

    A result that stays put does not need it, and one that halves is a multiple of 1/EI or 1/EA. One that doubles
    is a multiple of EI or EA. Anything else would be a number with no meaning.
    """

    def __init__(self, analysis: Analysis, unstated: list[str]) -> None:
        self.analysis = analysis
        self.unstated = unstated

    @cached_property
    def _stiffened(self) -> dict[str, Analysis]:
        return {name: Analysis(_with_stiffer(self.analysis.structure, name)) for name in self.unstated}

    @cached_property
    def _forces_are_safe(self) -> bool:
        """Whether the forces are known to need no stiffness, without solving again.

        A determinate structure's need none. Nor do those of a structure with one kind of stiffness, since scaling it
        everywhere together changes no force, unless a support moves or a member is strained.
        """
        if static_degree(self.analysis.assembly) == 0:
            return True
        structure = self.analysis.structure
        if any(support.settles or support.has_spring for support in structure.supports.values()):
            return False
        if structure.strains or any(member.GA for member in structure.members):
            return False
        only_stretches = all(member.is_bar for member in structure.members)
        only_bends = not any(member.is_bar or is_flexible(member.EA) for member in structure.members)
        return only_stretches or only_bends

    def per(self, result: Callable[[Analysis], float], quantities: Iterable[Quantity]) -> str | None:
        """The stiffness by which a result, made of these quantities, is divided."""
        if self._forces_are_safe and all(map(_follows_from_forces, quantities)):
            return None
        return self._in_proportion(result, 1 / _FACTOR)

    def times(self, result: Callable[[Analysis], float]) -> str | None:
        """The stiffness of which a result, such as an entry of the stiffness matrix, is a multiple."""
        return self._in_proportion(result, _FACTOR)

    def _in_proportion(self, result: Callable[[Analysis], float], ratio: float) -> str | None:
        """The stiffness whose doubling multiplies the result by this ratio."""
        value = float(result(self.analysis))
        names = []
        for name, stiffened in self._stiffened.items():
            changed = float(result(stiffened))
            if math.isclose(changed, value, rel_tol=_SAME, abs_tol=_NOTHING):
                continue
            if not math.isclose(changed, ratio * value, rel_tol=_SAME):
                owner = "member" if name == "EI" else "bar"
                raise ExgenError(
                    f"it depends on the real stiffness, and {name} is not given for every {owner}. "
                    f"Add it, as in `section: {{{name}: ...}}`."
                )
            names.append(name)
        return names[0] if names else None


def has_stiffness_entry(quantities: Iterable[Quantity]) -> bool:
    return any(quantity.name == "stiffness" for quantity in quantities)


def _follows_from_forces(quantity: Quantity) -> bool:
    """Whether the geometry and the forces fix it, as they do the place of a peak moment."""
    if quantity.name in _OF_AN_EFFECT:
        return _follows_from_forces(quantity.effect)
    if quantity.name in ("length", "cable_length", "height", "contraflexure"):
        return True
    placed = Quantity(quantity.name.removeprefix("at_"), quantity.arguments)
    return kind_of(placed) in (Kind.FORCE, Kind.MOMENT)


def _with_stiffer(structure: Structure, name: str) -> Structure:
    return replace(structure, members=[_stiffer(member, name) for member in structure.members])


def _stiffer(member: Member, name: str) -> Member:
    """With EI or EA doubled, if the member deforms in that way."""
    if name == "EI" and member.bends:
        return replace(member, EI=_FACTOR * (member.EI or 1))
    if name == "EA" and (member.is_bar or member.EA):
        return replace(member, EA=_FACTOR * (member.EA or 1))
    return member
