"""The columns of the table: which ends share the moment at a joint, and which are pinned."""

from dataclasses import dataclass
from functools import cached_property

from exgen.mechanics.quantities import Quantity
from exgen.methods.indeterminate.spans.assembly import Assembly
from exgen.methods.indeterminate.spans.span import End, Span


@dataclass(frozen=True, eq=False)
class Layout:
    """A pinned end is released once and for all, and its member has the stiffness 3EI/L.

    If the table `is_unmodified`, a simple end support is a joint like any other, and is balanced in every cycle.
    """

    assembly: Assembly
    is_unmodified: bool = False

    @cached_property
    def fixed(self) -> list[str]:
        """The joints that a support stops from turning."""
        restraints = self.assembly.loading.restraints
        return [joint for joint in self.assembly.joints if Quantity("Rm", (joint,)) in restraints]

    def is_simple_end(self, end: End) -> bool:
        """Whether it is the one span that is rigidly joined to a joint which is free to turn."""
        return end.joint not in self.fixed and self.assembly.rigid_ends_at(end.joint) == [end]

    @cached_property
    def pinned(self) -> list[End]:
        ends = self.assembly.ends
        if self.is_unmodified:
            return []
        return [end for end in ends if end.is_released or self.is_simple_end(end)]

    @cached_property
    def sharing(self) -> dict[str, list[End]]:
        """The ends at each joint that is locked, and balanced in every cycle."""
        sharing: dict[str, list[End]] = {}
        for end in self.assembly.ends:
            if not (end.joint in self.fixed or end.is_released or end in self.pinned):
                sharing.setdefault(end.joint, []).append(end)
        return sharing

    @cached_property
    def balanced(self) -> list[End]:
        return [end for ends in self.sharing.values() for end in ends]

    def is_propped(self, span: Span) -> bool:
        return any(end in self.pinned for end in span.ends)

    def receives(self, end: End) -> bool:
        """Whether a moment is carried over to it in each cycle."""
        return end.far in self.balanced and end not in self.pinned
