"""The first rows of a table of moment distribution: the factors, and the first balancing moments.

Both are taken with any sway prevented. A span is a member that is no part of an overhang.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from exgen.errors import ExgenError
from exgen.mechanics.axes import Point
from exgen.mechanics.model import Member, Structure, Support, is_rigid
from exgen.mechanics.quantities import Quantity
from exgen.mechanics.scalars import is_zero
from exgen.mechanics.strains import Strain, Temperature

# Gives the values of a structure's quantities.
Solve = Callable[[Structure], Callable[[Quantity], float]]


def distribution_factor(structure: Structure, quantity: Quantity) -> float:
    """A member's share of a moment at one of its joints."""
    return _Joints(structure, quantity).factor()


def first_balance(structure: Structure, quantity: Quantity, solve: Solve) -> float:
    """The clockwise moment that the first balance adds to an end, with every other joint still locked.

    A lock's anticlockwise reaction is the opposite of the joint's unbalanced moment, so it is what gets shared out.
    """
    joints = _Joints(structure, quantity)
    factor = joints.factor()
    if not factor:
        return factor
    locked = joints.locked(solve)
    return factor * solve(locked)(Quantity("Rm", (quantity.joint,)))


def _far_joint(member: Member, joint: str) -> str:
    return member.end if joint == member.start else member.start


class _Joints:
    """The joints of a structure, as they bear on one quantity."""

    def __init__(self, structure: Structure, quantity: Quantity) -> None:
        self._structure = structure
        self._quantity = quantity
        self._is_unmodified = "unmodified" in quantity.arguments[2:]

    def _refusal(self, reason: str) -> ExgenError:
        return ExgenError(f"{self._quantity} has no meaning here: {reason}")

    @cached_property
    def _spans(self) -> list[Member]:
        """What is left when every member with a free, unsupported tip has been taken off in turn."""
        spans = list(self._structure.members)
        while True:
            ends = [joint for member in spans for joint in (member.start, member.end)]
            tips = {joint for joint in ends if ends.count(joint) == 1 and joint not in self._structure.supports}
            if not tips:
                return spans
            spans = [member for member in spans if tips.isdisjoint((member.start, member.end))]

    def _spans_at(self, joint: str) -> list[Member]:
        return [member for member in self._spans if joint in (member.start, member.end)]

    def _sharing(self, joint: str) -> list[Member]:
        """The spans that turn with the joint."""
        return [member for member in self._spans_at(joint) if not self._structure.is_pinned(member, joint)]

    def _is_clamped(self, joint: str) -> bool:
        support = self._structure.supports.get(joint)
        return support is not None and support.type in ("fixed", "guided")

    def _is_free_to_turn(self, member: Member, joint: str) -> bool:
        if self._structure.is_pinned(member, joint):
            return True
        return not self._is_clamped(joint) and self._sharing(joint) == [member]

    def factor(self) -> float:
        member = self._structure.member(self._quantity.member)
        joint = self._quantity.joint
        if not member.bends:
            raise self._refusal(f"{member.name} does not bend, so it takes no moment.")
        sharing = self._sharing(joint)
        if member not in sharing or self._is_clamped(joint):
            return 0.0
        support = self._structure.supports.get(joint)
        if support and support.kr:
            raise self._refusal(f"the spring at {joint} takes a share of the moment.")
        if sharing == [member]:
            return 1.0
        stiffnesses = [self._stiffness(each, joint) for each in sharing]
        return self._stiffness(member, joint) / sum(stiffnesses)

    def _stiffness(self, member: Member, joint: str) -> float:
        if member.arch or member.GA or is_rigid(member.EI):
            raise self._refusal(f"{member.name} is curved, rigid or flexible in shear, so its stiffness is not 4EI/L.")
        far = _far_joint(member, joint)
        support = self._structure.supports.get(far)
        if support and (support.has_spring or support.type == "guided"):
            raise self._refusal(f"{member.name} ends on a spring or a guide at {far}, so its stiffness is not 4EI/L.")
        is_free = self._is_free_to_turn(member, far)
        if is_free and not support and self._is_in_line(far):
            raise self._refusal(f"{member.name} ends at a hinge that nothing holds in place, at {far}.")
        multiple = 3 if is_free and not self._is_unmodified else 4
        return multiple * (member.EI or 1) / self._structure.axis(member).span

    def _is_in_line(self, joint: str) -> bool:
        """Whether all the spans there lie along one straight line."""
        (first_x, first_y), *others = (self._structure.axis(member).tangent(0) for member in self._spans_at(joint))
        return all(is_zero(first_x * y - first_y * x) for x, y in others)

    def locked(self, solve: Solve) -> Structure:
        """Each joint of a span is held where it has moved to, and is clamped unless it is a pinned end."""
        structure = self._structure
        joint = self._quantity.joint
        has_release = any(structure.is_pinned(span, end) for span in self._bending for end in (span.start, span.end))
        if self._is_unmodified and has_release:
            raise self._refusal("the structure has a released end, so leave out `unmodified`.")
        if any(support.has_spring for support in structure.supports.values()):
            raise self._refusal("the structure has a spring support.")
        if self._is_pinned_end(joint):
            raise self._refusal(f"{joint} is a pinned end, which is released before the first balance.")
        supports = {}
        for name, (dx, dy) in self._translations(solve).items():
            if self._is_pinned_end(name) or structure.is_pin(name):
                supports[name] = Support("pin", dx=dx, dy=dy)
            else:
                turn = structure.supports[name].rotation if self._is_clamped(name) else 0
                supports[name] = Support("fixed", dx=dx, dy=dy, rotation=turn)
        # With both its ends held, a member's EA changes no moment, and any will do.
        members = [replace(member, EA=1) for member in structure.members]
        return replace(structure, members=members, supports=supports)

    @property
    def _bending(self) -> list[Member]:
        return [member for member in self._spans if member.bends]

    def _is_pinned_end(self, joint: str) -> bool:
        return not self._is_unmodified and not self._is_clamped(joint) and len(self._sharing(joint)) == 1

    def _translations(self, solve: Solve) -> dict[str, Point]:
        """Of the spans' joints, by settlement and growth: those of a truss with the same members and no load."""
        structure = self._structure
        joints = {joint: point for joint, point in structure.joints.items() if self._spans_at(joint)}
        names = [member.name for member in self._spans]
        growing: list[Strain] = [each for each in structure.misfits if each.member in names]
        for each in structure.temperatures:
            if each.mean and each.member in names:
                growing.append(Temperature(each.member, top=each.mean, bottom=each.mean))
        if not growing and not any(support.dx or support.dy for support in structure.supports.values()):
            return dict.fromkeys(joints, (0, 0))
        truss = Structure(
            joints,
            members=[Member(each.start, each.end, is_bar=True, alpha=each.alpha) for each in self._spans],
            supports={joint: _free_to_turn(support) for joint, support in structure.supports.items()},
            units=structure.units,
            strains=growing,
        )
        value_of = solve(truss)
        if not value_of(Quantity("stable")):
            raise self._refusal(
                "the joints move, and the structure can also sway, so it depends on where that is held."
            )
        return {joint: (value_of(Quantity("ux", (joint,))), value_of(Quantity("uy", (joint,)))) for joint in joints}


def _free_to_turn(support: Support) -> Support:
    if support.type == "fixed":
        return replace(support, type="pin", rotation=0)
    if support.type == "guided":
        return replace(support, type="roller", rotation=0)
    return support
