"""Whether a result rests on a stiffness that was never given."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property

from exgen.errors import ExgenError
from exgen.mechanics.analysis import Analysis
from exgen.mechanics.model import Member, Structure
from exgen.mechanics.quantities import Kind, Quantity, kind_of

_FACTOR = 2


def defaulted(structure: Structure) -> list[str]:
    """The stiffnesses that some member leaves at the default of 1."""
    missing = {"EA" if m.is_bar else "EI" for m in structure.members if (m.EA if m.is_bar else m.EI) is None}
    return sorted(missing, reverse=True)


class StiffnessCheck:
    """Solves again with each unstated stiffness doubled.

    A result that stays put does not need it, and one that halves is a multiple of 1/EI or 1/EA.
    Anything else would be a number with no meaning.
    """

    def __init__(self, analysis: Analysis, unstated: list[str]) -> None:
        self.analysis = analysis
        self.unstated = unstated

    @cached_property
    def _stiffened(self) -> dict[str, Analysis]:
        structure = self.analysis.structure
        return {
            name: Analysis(replace(structure, members=[_stiffen(member, name) for member in structure.members]))
            for name in self.unstated
        }

    @cached_property
    def _forces_are_safe(self) -> bool:
        """Scaling every stiffness of a structure together changes no force, unless a support moves."""
        structure = self.analysis.structure
        kinds = {(m.is_bar, bool(m.EA) and not m.is_bar, bool(m.GA)) for m in structure.members}
        yields = any(support.settles or support.has_spring for support in structure.supports.values())
        is_determinate = self.analysis.assembly.unknowns == self.analysis.assembly.equations
        return is_determinate or (not yields and kinds in ({(True, False, False)}, {(False, False, False)}))

    def per(self, result: Callable[[Analysis], float], quantities: Iterable[Quantity]) -> str | None:
        """The stiffness by which a result, made of these quantities, is divided."""
        if self._forces_are_safe and all(kind_of(q) in (Kind.FORCE, Kind.MOMENT) for q in quantities):
            return None
        value, per = float(result(self.analysis)), []
        for name, stiffened in self._stiffened.items():
            changed = float(result(stiffened))
            if math.isclose(changed, value, rel_tol=1e-6, abs_tol=1e-300):
                continue
            if not math.isclose(changed * _FACTOR, value, rel_tol=1e-6):
                raise ExgenError(
                    f"it depends on the real stiffness, and {name} is not given for every "
                    f"{'member' if name == 'EI' else 'bar'}. Add it, as in `section: {{{name}: ...}}`."
                )
            per.append(name)
        return per[0] if per else None


def _stiffen(member: Member, name: str) -> Member:
    if name == "EI":
        return member if member.is_bar else replace(member, EI=_FACTOR * (member.EI or 1))
    return replace(member, EA=_FACTOR * (member.EA or 1)) if member.is_bar or member.EA else member
